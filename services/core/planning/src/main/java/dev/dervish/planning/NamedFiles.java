package dev.dervish.planning;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.tariff.Tariffs;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files that a request names and needs. */
public final class NamedFiles {
    private NamedFiles() {}

    /** Each file's name, by the path of the input that holds it. The request's faults are added to the messages. */
    public static Map<String, String> in(Value.Members raw, Messages messages) {
        Request request = new Request(raw, messages);
        Map<String, String> names = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(request.inputs(LoadInputs.SECTION), request.inputs(SiteInputs.SECTION)),
                        request.thermal().sections().values().stream(),
                        Tariffs.sections(request.inputs(TariffInputs.SECTION)).stream(),
                        request.candidates().stream().map(Request.Candidate::inputs))
                .flatMap(Function.identity())
                .forEach(section -> names.putAll(section.neededFiles()));
        return names;
    }
}
