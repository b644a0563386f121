package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.Arrays;
import java.util.Optional;

/** Loads that are either on or off, by shift. */
enum FlatShape {
    ALWAYS("FlatLoad", 0, 24, true),
    WEEKDAYS("FlatLoad_24_5", 0, 24, false),
    TWO_SHIFTS("FlatLoad_16_7", 6, 22, true),
    TWO_SHIFTS_ON_WEEKDAYS("FlatLoad_16_5", 6, 22, false),
    ONE_SHIFT("FlatLoad_8_7", 9, 17, true),
    ONE_SHIFT_ON_WEEKDAYS("FlatLoad_8_5", 9, 17, false);

    private final String label;
    private final int fromHour;
    private final int untilHour;
    private final boolean weekends;

    FlatShape(String label, int fromHour, int untilHour, boolean weekends) {
        this.label = label;
        this.fromHour = fromHour;
        this.untilHour = untilHour;
        this.weekends = weekends;
    }

    String label() {
        return label;
    }

    static Optional<FlatShape> labelled(String label) {
        return Arrays.stream(values())
                .filter(shape -> shape.label.equals(label))
                .findFirst();
    }

    Series on(TimeAxis axis) {
        return Series.of(axis.steps(), step -> {
            int hour = axis.hourOfDay(step);
            return hour >= fromHour && hour < untilHour && (weekends || !axis.isWeekend(step)) ? 1 : 0;
        });
    }
}
