package dev.dervish.formats.meter;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays up to twelve months of a feed on a study's year.
 *
 * @param firstMinute where the values begin, as a {@link Reading} counts
 * @param values on the axis's steps, with NaN where there are none
 */
public record MeteredYear(TimeAxis axis, int firstMinute, Series values) {
    /** Whole weeks that are nearest to a year. */
    private static final List<Integer> YEAR_DAYS = List.of(364, 371, 357);

    private ZoneId zone() {
        return axis.zone().orElse(ZoneOffset.UTC);
    }

    private double at(ZonedDateTime time) {
        int index = Math.floorDiv(Clock.minute(time) - firstMinute, axis.minutesPerStep());
        return index >= 0 && index < values.size() ? values.get(index) : Double.NaN;
    }

    /** The whole year. Months without readings come from {@code otherMonths}, or else repeat the nearest week that has some. */
    public Series filled(Optional<Series> otherMonths, String path, String what, Messages messages) {
        Map<Month, Integer> yearOfMonth = new EnumMap<>(Month.class);
        IntStream.range(0, values.size())
                .filter(index -> !Double.isNaN(values.get(index)))
                .mapToObj(index -> Clock.instant(firstMinute + (long) index * axis.minutesPerStep())
                        .atZone(zone()))
                .forEach(time -> yearOfMonth.put(time.getMonth(), time.getYear()));

        double[] year = new double[axis.steps()];
        Arrays.setAll(year, step -> {
            LocalDateTime start = axis.start(step);
            Integer read = yearOfMonth.get(start.getMonth());
            if (read == null) {
                return Double.NaN;
            } else if (read == axis.year()) {
                return at(axis.zone().isPresent() ? axis.zonedStart(step) : start.atZone(zone()));
            }
            return YEAR_DAYS.stream()
                    .map(days -> start.plusDays((long) days * (read - axis.year())))
                    .filter(same -> same.getMonth() == start.getMonth())
                    .mapToDouble(same -> at(same.atZone(zone())))
                    .filter(value -> !Double.isNaN(value))
                    .findFirst()
                    .orElse(Double.NaN);
        });
        messages.source(
                path,
                "the site's readings of "
                        + yearOfMonth.entrySet().stream()
                                .map(month -> YearMonth.of(month.getValue(), month.getKey()))
                                .sorted()
                                .map(YearMonth::toString)
                                .collect(Collectors.joining(", "))
                        + (yearOfMonth.values().stream().allMatch(read -> read == axis.year())
                                ? ""
                                : ", moved onto the weekdays of " + axis.year()));
        IntPredicate fed = step -> otherMonths.isEmpty() || yearOfMonth.containsKey(Month.of(axis.month(step) + 1));
        Gaps.fill(year, fed, axis, what, new Context(path, MeterOptions.NONE, messages));
        return Series.of(
                year.length,
                step -> fed.test(step) ? year[step] : otherMonths.orElseThrow().get(step));
    }

    /** A series of another year with the same steps, moved to the nearest dates that are the same weekdays. */
    public static Series moved(Series series, TimeAxis from, TimeAxis to) {
        Map<LocalDateTime, Integer> stepAt = new HashMap<>();
        IntStream.range(0, from.steps()).forEach(step -> stepAt.putIfAbsent(from.start(step), step));
        int shiftDays = Math.floorMod(to.daysAfterSunday() - from.daysAfterSunday() + 3, 7) - 3;
        return Series.of(to.steps(), step -> {
            LocalDateTime start = to.start(step);
            LocalDateTime same = LocalDate.of(from.year(), 1, 1)
                    .plusDays(start.getDayOfYear() - 1L + shiftDays)
                    .atTime(start.toLocalTime());
            return series.get(Stream.of(same, same.plusWeeks(1), same.minusWeeks(1))
                    .map(stepAt::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow());
        });
    }
}
