package dev.dervish.gateway.store;

import dev.dervish.formats.meter.Reading;
import dev.dervish.proto.v1.ReadingColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Readings as columns, and back. */
public final class ReadingWire {
    private ReadingWire() {}

    public static ReadingColumns encode(List<Reading> readings) {
        ReadingColumns.Builder columns = ReadingColumns.newBuilder();
        int last = 0;
        for (Reading reading : readings) {
            columns.addStartMinuteStep(reading.startMinute() - last).addKw(reading.kw());
            last = reading.startMinute();
        }
        return columns.addAllMinutes(column(readings, Reading::minutes, 0))
                .addAllKvar(column(readings, Reading::kvar, Double.NaN))
                .addAllGridKw(column(readings, Reading::gridKw, Double.NaN))
                .addAllSocFraction(column(readings, Reading::socFraction, Double.NaN))
                .addAllRevision(column(readings, Reading::revision, 0L))
                .build();
    }

    private static <T> List<T> column(List<Reading> readings, Function<Reading, T> value, T unsaid) {
        return readings.stream().map(value).allMatch(unsaid::equals)
                ? List.of()
                : readings.stream().map(value).toList();
    }

    static boolean isWhole(ReadingColumns columns) {
        return columns.getKwCount() == columns.getStartMinuteStepCount();
    }

    static List<Reading> decode(ReadingColumns columns) {
        List<Reading> readings = new ArrayList<>(columns.getKwCount());
        int start = 0;
        for (int index = 0; index < columns.getKwCount(); index++) {
            start += columns.getStartMinuteStep(index);
            readings.add(new Reading(
                    start,
                    at(columns.getMinutesList(), index, 0),
                    columns.getKw(index),
                    at(columns.getKvarList(), index, Double.NaN),
                    at(columns.getGridKwList(), index, Double.NaN),
                    at(columns.getSocFractionList(), index, Double.NaN),
                    at(columns.getRevisionList(), index, 0L)));
        }
        return readings;
    }

    private static <T> T at(List<T> column, int index, T unsaid) {
        return index < column.size() ? column.get(index) : unsaid;
    }
}
