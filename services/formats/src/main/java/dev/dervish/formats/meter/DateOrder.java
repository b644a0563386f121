package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The order of day, month and year in a column of dates. */
enum DateOrder {
    DMY,
    MDY,
    YMD;

    static final List<String> NAMES = List.of("dmy", "mdy", "ymd");

    /** Days from 1970, or {@link Stamp#ABSENT} if there is no such date. A full year that comes first overrides the order. */
    int epochDay(Stamp stamp) {
        boolean yearFirst = this == YMD || stamp.first() >= 100;
        int year = Stamp.fullYear(yearFirst ? stamp.first() : stamp.third());
        int month = yearFirst || this == DMY ? stamp.second() : stamp.first();
        int day = yearFirst ? stamp.third() : this == DMY ? stamp.first() : stamp.second();
        boolean real = year >= Limits.FIRST_YEAR
                && year <= Limits.LAST_YEAR
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return real ? (int) LocalDate.of(year, month, day).toEpochDay() : Stamp.ABSENT;
    }

    /** The order in which the dates exist and follow one another day by day. */
    static DateOrder of(List<Stamp> stamps, String example, Context context) {
        Optional<String> given =
                context.choice(Option.DATE_ORDER, context.options().dateOrder(), NAMES);
        if (given.isPresent()) {
            return valueOf(given.get().toUpperCase(Locale.ROOT));
        }
        List<Stamp> days = IntStream.range(0, stamps.size())
                .filter(index -> index == 0 || !stamps.get(index).isOnDayOf(stamps.get(index - 1)))
                .mapToObj(stamps::get)
                .toList();
        long dayFirst = DMY.fit(days);
        long monthFirst = MDY.fit(days);
        if (YMD.fit(days) > Math.max(dayFirst, monthFirst)) {
            return YMD;
        } else if (dayFirst != monthFirst) {
            return dayFirst > monthFirst ? DMY : MDY;
        } else if (example.matches("\\d+\\.\\d+\\..*")
                || days.stream().allMatch(day -> DMY.epochDay(day) == MDY.epochDay(day))) {
            // Nobody puts the month first between points.
            return DMY;
        }
        throw new Refusal(
                "dates such as " + Context.quoted(example) + " could have the day or the month first",
                "Set " + context.spelled(Option.DATE_ORDER) + " to dmy or mdy");
    }

    private long fit(List<Stamp> days) {
        int[] numbers = days.stream().mapToInt(this::epochDay).toArray();
        return IntStream.range(0, numbers.length)
                .map(index -> numbers[index] == Stamp.ABSENT
                        ? -1
                        : index > 0 && Math.abs((long) numbers[index] - numbers[index - 1]) == 1 ? 1 : 0)
                .sum();
    }
}
