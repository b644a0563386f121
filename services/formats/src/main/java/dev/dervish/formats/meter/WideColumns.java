package dev.dervish.formats.meter;

import dev.dervish.study.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns of a table that has a row for each day and a column for each interval.
 *
 * @param minutes the time of day that heads each column
 */
record WideColumns(List<Integer> columns, List<Integer> minutes, int stepMinutes, Marks marks) {
    private static final int FEWEST = 23;
    private static final Pattern NUMBERED = Pattern.compile("(?:\\p{L}{1,12} ?){0,2}(\\d{1,4})(?: ?k?wh?)?");
    private static final Pattern TIME =
            Pattern.compile("(?i)\\d{1,2}[:h]\\d\\d(:\\d\\d)?( ?[ap]m)?( ?- ?\\d.*)?|\\d{1,2} ?[ap]m");

    static Optional<WideColumns> of(Layout layout) {
        List<Integer> columns = new ArrayList<>();
        List<Integer> minutes = new ArrayList<>();
        boolean ranges = false;
        for (int column = 0; column < layout.headings.size(); column++) {
            Matcher time =
                    TIME.matcher(Words.printable(layout.headings.get(column).text()));
            Stamp stamp = time.find() ? Stamp.parse(time.group(), true) : null;
            // A column of flags may follow each column of readings.
            if (stamp != null && (layout.cells(column).isEmpty() || layout.mostly(column, Numbers::isNumber))) {
                columns.add(column);
                minutes.add(stamp.minute() == 0 && !minutes.isEmpty() ? Stamp.DAY_MINUTES : stamp.minute());
                ranges |= stamp.range();
            }
        }
        if (columns.size() < FEWEST || minutes.get(1) <= minutes.get(0)) {
            return numbered(layout);
        }
        int step = minutes.get(1) - minutes.get(0);
        return Optional.of(new WideColumns(
                columns, minutes, step, ranges ? Marks.SETTLED : minutes.get(0) == step ? Marks.END : Marks.START));
    }

    private static Optional<WideColumns> numbered(Layout layout) {
        List<Integer> columns = new ArrayList<>();
        int last = -1;
        for (int column = 0; column < layout.headings.size(); column++) {
            Matcher number = NUMBERED.matcher(layout.headings.get(column).words());
            if (number.matches() && (columns.isEmpty() || Integer.parseInt(number.group(1)) == last + 1)) {
                columns.add(column);
                last = Integer.parseInt(number.group(1));
            }
        }
        if (layout.headings.stream().allMatch(heading -> heading.text().isEmpty())) {
            layout.columns()
                    .filter(column -> column > layout.dateColumn && layout.mostly(column, Numbers::isNumber))
                    .forEach(columns::add);
        }
        int step = stepMinutes(columns.size());
        return step == 0
                ? Optional.empty()
                : Optional.of(new WideColumns(
                        columns,
                        IntStream.range(0, columns.size())
                                .mapToObj(index -> index * step)
                                .toList(),
                        step,
                        Marks.SETTLED));
    }

    /** The step of which so many make a day of 24 or 25 hours, or 0. */
    static int stepMinutes(int count) {
        return IntStream.of(60, 30, 15, 10, 5)
                .filter(step -> count * step == Stamp.DAY_MINUTES || count * step == Stamp.DAY_MINUTES + 60)
                .findFirst()
                .orElse(0);
    }

    void read(DatedRows dated, int index, Numbers numbers, Track track, Context context) {
        Table table = dated.layout.table;
        int row = dated.rows[index];
        int midnight = dated.midnight(index);
        int first = columns.get(0);
        int end = columns.get(columns.size() - 1) + 1;
        int filled = 0;
        while ((first + filled < end
                        || end == dated.layout.headings.size()
                        || dated.layout.headings.get(end).text().isEmpty())
                && Numbers.isNumber(table.cell(row, first + filled))) {
            filled++;
        }
        // The day of a clock change may just run on for an hour, or stop an hour short, whatever the headings say.
        boolean runsOn = Math.abs(filled * stepMinutes - Stamp.DAY_MINUTES) == 60;
        for (int slot = 0; slot < (runsOn ? filled : columns.size()); slot++) {
            double value = numbers.reading(table, row, runsOn ? first + slot : columns.get(slot));
            if (runsOn) {
                track.add(
                        minutes.get(0)
                                + DatedRows.afterElapsed(
                                        midnight,
                                        slot * stepMinutes,
                                        filled * stepMinutes,
                                        context.options().zone()),
                        stepMinutes,
                        value);
            } else if (!Double.isNaN(value) || slot * stepMinutes < Stamp.DAY_MINUTES) {
                track.add(midnight + minutes.get(slot), stepMinutes, value);
            }
        }
    }
}
