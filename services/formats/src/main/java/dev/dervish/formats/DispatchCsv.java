package dev.dervish.formats;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.site.Horizon;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A result's dispatch, a row for each step: every series of power or charge, and the energy price. */
public final class DispatchCsv {
    private static final Pattern COLUMN = Pattern.compile(
            ".*_series_(kw|kvar|fraction|ton|mmbtu_per_hour)|power_factor_series|energy_rate_average_series");
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private DispatchCsv() {}

    /** Writes a result that has a plan. Each stamp is the start of its step, on the request's own clock, with the offset if that has a zone. */
    public static void write(Result result, OutputStream target) throws IOException {
        TimeAxis axis = result.axis();
        Value dispatch = result.outputs().at("Dispatch");
        Horizon horizon = dispatch.isBlank()
                ? Horizon.year(axis)
                : new Horizon(
                        (int) dispatch.at("first_time_step").number() - 1,
                        (int) (dispatch.at("hours").number() * axis.stepsPerHour()),
                        axis.steps());
        Map<String, Series> columns = new LinkedHashMap<>();
        result.outputs().values().forEach((section, systems) -> {
            for (int index = 0; index < systems.oneOrMany().size(); index++) {
                // A system goes by its index, which keeps users' text out of the file.
                String label = section + (systems.isList() ? "[" + index + "]" : "");
                ((Value.Members) systems.oneOrMany().get(index)).values().forEach((name, value) -> {
                    if (value instanceof Value.Numbers series
                            && series.values().size() == horizon.length()
                            && COLUMN.matcher(name).matches()) {
                        columns.put(label + "." + name, series.values());
                    }
                });
            }
        });
        if (dispatch.at("rolling_controller", "net_discharge_series_kw") instanceof Value.Numbers rolling) {
            columns.put("Dispatch.rolling_controller.net_discharge_series_kw", rolling.values());
        }
        try (CsvWriter csv = CsvWriter.builder().build(target, StandardCharsets.UTF_8)) {
            csv.writeRecord(Stream.concat(Stream.of("timestamp"), columns.keySet().stream())
                    .toList());
            for (int offset = 0; offset < horizon.length(); offset++) {
                int step = horizon.step(offset);
                List<String> row = new ArrayList<>(List.of(STAMP.format(axis.start(step))
                        + (axis.zone().isPresent() ? axis.zonedStart(step).getOffset() : "")));
                for (Series column : columns.values()) {
                    row.add(NumberOutput.toString(column.get(offset), true));
                }
                csv.writeRecord(row);
            }
        }
    }
}
