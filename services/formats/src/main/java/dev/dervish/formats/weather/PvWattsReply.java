package dev.dervish.formats.weather;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.util.List;
import java.util.stream.IntStream;

/** A saved hourly reply of the PVWatts API, which repeats the weather that it used. */
final class PvWattsReply {
    private record Output(String name, Quantity quantity) {}

    private static final List<Output> OUTPUTS = List.of(
            new Output("dn", Quantity.DIRECT),
            new Output("df", Quantity.DIFFUSE),
            new Output("tamb", Quantity.TEMPERATURE),
            new Output("wspd", Quantity.SPEED),
            new Output("alb", Quantity.ALBEDO));

    private PvWattsReply() {}

    static Readings read(Value reply) throws Unreadable {
        List<List<Value>> series = OUTPUTS.stream()
                .map(output -> reply.at("outputs", output.name).elements())
                .toList();
        if (series.get(0).size() != TimeAxis.HOURS) {
            throw new Unreadable(
                    "is JSON, but not a PVWatts reply with a year of hourly weather",
                    "Ask PVWatts with timeframe=hourly, or give a weather file");
        }
        Value station = reply.at("station_info");
        return new Readings(
                "PVWatts reply",
                Station.of(
                        station.at("lat").number(),
                        station.at("lon").number(),
                        station.at("elev").number(),
                        station.at("tz").number()),
                Readings.Timing.UNSTAMPED,
                IntStream.range(0, OUTPUTS.size())
                        .mapToObj(index -> Column.of(OUTPUTS.get(index).quantity, index))
                        .toList(),
                IntStream.range(0, TimeAxis.HOURS)
                        .mapToObj(hour -> new Readings.Row(
                                hour + 1,
                                Readings.Stamp.NONE,
                                Series.of(
                                        series.size(),
                                        column -> hour < series.get(column).size()
                                                ? series.get(column).get(hour).number()
                                                : Double.NaN)))
                        .toList());
    }
}
