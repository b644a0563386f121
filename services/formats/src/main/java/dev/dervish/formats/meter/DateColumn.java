package dev.dervish.formats.meter;

import dev.dervish.formats.meter.Heading.Sense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The source of each row's date, which may bring its time too.
 *
 * @param columns one, or those of the year, the month and the day
 * @param counted whether the dates are counts of days or seconds
 */
record DateColumn(Layout layout, List<Integer> columns, boolean counted, boolean dashIsRange) {

    /** Every source of dates in a table, best first: starts before ends, and instants before local times. */
    static List<DateColumn> all(Layout layout) {
        List<DateColumn> found = new ArrayList<>();
        layout.columns().limit(40).forEach(column -> {
            long offsets = layout.cells(column).stream()
                    .map(cell -> Stamp.parse(cell, false))
                    .filter(Objects::nonNull)
                    .map(Stamp::offsetMinutes)
                    .distinct()
                    .count();
            DateColumn spelled = new DateColumn(layout, List.of(column), false, offsets > 3);
            if (layout.mostly(column, cell -> spelled.parse(cell) != null)) {
                found.add(spelled);
            }
        });
        if (found.isEmpty()) {
            layout.columns()
                    .filter(column -> (layout.says(column, Sense.TIME)
                                    && !layout.headings.get(column).unit().isStated())
                            || (column == 0
                                    && layout.headings.size() > 1
                                    && layout.mostly(column, cell -> cell.matches("1\\d{9}(000)?"))))
                    .filter(column -> layout.cells(column).stream().allMatch(cell -> Stamp.parseCount(cell) != null)
                            && !layout.cells(column).isEmpty())
                    .forEach(column -> found.add(new DateColumn(layout, List.of(column), true, false)));
        }
        List<Integer> parts = Stream.of(
                        "year|jahr|jaar|annee|ann?o", "month|monat|maand|mois|mese?", "day|tag|dag|jour|giorno|dia")
                .flatMap(word -> layout.columns()
                        .filter(column -> layout.headings.get(column).words().matches(word))
                        .limit(1)
                        .boxed())
                .toList();
        if (found.isEmpty() && parts.size() == 3) {
            found.add(new DateColumn(layout, parts, false, false));
        }
        // A date that never changes is that of the download, or of the bill.
        found.sort(Comparator.comparing((DateColumn date) -> date.variety() == 1)
                .thenComparing(date -> date.variety() <= 31 && !date.hasTimes())
                .thenComparing(date -> date.heading().marksEnd())
                .thenComparing(date -> !date.isAbsolute()));
        return found;
    }

    Heading heading() {
        return layout.headings.get(columns.get(0));
    }

    String text(int row) {
        return columns.size() == 1
                ? layout.table.cell(row, columns.get(0))
                : columns.stream().map(column -> layout.table.cell(row, column)).collect(Collectors.joining("-"));
    }

    @Nullable
    Stamp parse(String text) {
        Stamp stamp = counted ? Stamp.parseCount(text) : Stamp.parse(text, dashIsRange);
        return stamp != null && stamp.hasDate() ? stamp : null;
    }

    private Stream<Stamp> sampled() {
        return Arrays.stream(layout.sample).mapToObj(row -> parse(text(row))).filter(Objects::nonNull);
    }

    private long variety() {
        return Arrays.stream(layout.sample).mapToObj(this::text).distinct().count();
    }

    boolean hasTimes() {
        return sampled().map(stamp -> Math.max(0, stamp.minute())).distinct().count() > 2;
    }

    boolean isAbsolute() {
        return heading().has(Sense.UTC) || sampled().anyMatch(stamp -> stamp.offsetMinutes() != Stamp.ABSENT);
    }
}
