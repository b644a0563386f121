package dev.dervish.cli;

import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.meter.FileReport;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reports a meter or price file. */
@Command(name = "meter", description = "Reads a meter or price file, and reports its totals and its faults.")
final class MeterCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Green Button XML, NEM12, CSV or xlsx; - for standard input.")
    Path file = Path.of("-");

    @Mixin
    MeterFlags flags = new MeterFlags();

    @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Messages messages = new Messages();
        Optional<Value.Members> report = flags.options(Optional.empty(), messages)
                .flatMap(options -> MeterFlags.content(file, messages)
                        .flatMap(content -> FileReport.of(content, UserFile.name(file), options, messages)));
        Result outcome = new Result(Status.INVALID, Value.Members.NONE, Value.Members.NONE, messages.list());
        if (report.isEmpty()) {
            System.err.print(Summary.ofFailure(outcome));
        }
        if (json) {
            JsonWriter.write(
                    report.map(figures -> figures.with("messages", Result.grouped(messages.list())))
                            .orElseGet(outcome::toValue),
                    System.out);
        } else {
            report.ifPresent(figures -> System.out.print(table(figures) + Summary.ofMessages(outcome)));
        }
        return StudyOptions.ifWritten(report.isPresent() ? Dervish.OK : Dervish.BAD_INPUT);
    }

    private static String table(Value.Members figures) {
        StringBuilder text = new StringBuilder();
        figures.values()
                .forEach((name, value) -> text.append(String.format(
                        Locale.ROOT,
                        "%-22s%s\n",
                        name,
                        value instanceof Value.Text words ? words.value() : value.brief())));
        return text.toString();
    }
}
