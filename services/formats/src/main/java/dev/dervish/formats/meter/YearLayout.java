package dev.dervish.formats.meter;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which moment of a file stands for each step of a study's year. A step that the file has keeps its own; any other takes
 * the same time on the same weekday, as near to its date as may be, in another year.
 */
final class YearLayout {
    /** Less than this share of a year is too little to fill honestly. */
    static final double LEAST_SHARE = 0.9;

    private static final int WEEK_DAYS = 7;

    private final TimeAxis axis;
    private final ZoneId zone;
    private final Timeline main;
    private final int[] sourceMinutes;
    private int moved;

    /** @param zone the clock of an axis that has none */
    YearLayout(Timeline main, TimeAxis axis, ZoneId zone) {
        this.main = main;
        this.axis = axis;
        this.zone = zone;
        requireEnough(main.known(0, main.size()));
        sourceMinutes = new int[axis.steps()];
        LocalDate day = LocalDate.MIN;
        List<LocalDate> standIns = List.of();
        for (int step = 0; step < axis.steps(); step++) {
            LocalDateTime start = axis.start(step);
            int own = Clock.minute(axis.zone().isPresent() ? axis.zonedStart(step) : start.atZone(zone));
            sourceMinutes[step] = own;
            if (spans(own)) {
                continue;
            } else if (!start.toLocalDate().equals(day)) {
                day = start.toLocalDate();
                standIns = standIns(day);
            }
            sourceMinutes[step] = standIns.stream()
                    .mapToInt(other ->
                            Clock.minute(other.atTime(start.toLocalTime()).atZone(zone)))
                    .filter(minute -> !Double.isNaN(main.at(minute)))
                    .findFirst()
                    .orElse(own);
            moved += sourceMinutes[step] == own ? 0 : 1;
        }
    }

    private boolean spans(int minute) {
        return main.slot(minute) >= 0 && main.slot(minute) < main.size();
    }

    private List<LocalDate> standIns(LocalDate day) {
        List<LocalDate> nearest = IntStream.rangeClosed(main.year(0, zone), main.year(main.size() - 1, zone))
                .boxed()
                .sorted(Comparator.comparingInt(year -> Math.abs(year - day.getYear())))
                .map(day::withYear)
                .map(same -> same.plusDays(Math.floorMod(
                                day.getDayOfWeek().getValue()
                                        - same.getDayOfWeek().getValue()
                                        + 3,
                                WEEK_DAYS)
                        - 3))
                .toList();
        return IntStream.of(0, WEEK_DAYS, -WEEK_DAYS)
                .boxed()
                .flatMap(days -> nearest.stream().map(date -> date.plusDays(days)))
                .toList();
    }

    /** A timeline's value for each step, NaN where it has none. */
    double[] values(Timeline timeline) {
        return Arrays.stream(sourceMinutes).mapToDouble(timeline::at).toArray();
    }

    /** Refuses too little of a year, and reports how the rest was laid out. Returns that in brief. */
    String report(Context context) {
        int[] sources = Arrays.stream(sourceMinutes)
                .filter(minute -> !Double.isNaN(main.at(minute)))
                .toArray();
        BitSet used = new BitSet();
        Arrays.stream(sources).map(main::slot).forEach(used::set);
        int distinct = used.cardinality();
        requireEnough(distinct);
        List<String> done = new ArrayList<>();
        if (moved > 0) {
            done.add(span(moved) + " of " + axis.year()
                    + " came from other dates in the file, on the same weekday and within ten days in the season"
                    + (sources.length > distinct ? ", with " + span(sources.length - distinct) + " used twice" : ""));
        }
        long unused = IntStream.range(0, main.size())
                .filter(slot -> !used.get(slot) && !Double.isNaN(main.at(main.minute(slot))))
                .count();
        if (unused > 0) {
            done.add("left out " + span(unused) + " that the " + axis.hours() / 24 + " days of " + axis.year()
                    + " do not need");
        }
        done.forEach(context::warn);
        return done.stream().map(text -> "; " + text).collect(Collectors.joining());
    }

    private void requireEnough(long steps) {
        if (steps < LEAST_SHARE * axis.steps()) {
            throw new Refusal(
                    "covers only " + span(steps) + " of a year, and at least " + Words.percent(LEAST_SHARE)
                            + " of one is needed to fill the rest",
                    "Download twelve months");
        }
    }

    private String span(long steps) {
        long minutes = steps * axis.minutesPerStep();
        return minutes >= 2 * Stamp.DAY_MINUTES || minutes % Stamp.DAY_MINUTES == 0
                ? Context.count(Math.round((double) minutes / Stamp.DAY_MINUTES), "day")
                : minutes % 60 == 0 ? Context.count(minutes / 60, "hour") : Context.count(minutes, "minute");
    }
}
