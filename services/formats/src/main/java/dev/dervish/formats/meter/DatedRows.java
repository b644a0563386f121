package dev.dervish.formats.meter;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rows of a table that have a date, with their days. */
final class DatedRows {
    final Layout layout;
    final DateColumn source;
    final int[] rows;
    final List<Stamp> stamps = new ArrayList<>();
    final DateOrder order;

    DatedRows(DateColumn source, Context context) {
        this.source = source;
        layout = source.layout();
        IntStream.Builder dated = IntStream.builder();
        String last = "";
        Stamp stamp = null;
        for (int row = layout.body; row < layout.table.rows(); row++) {
            String text = source.text(row);
            stamp = text.equals(last) ? stamp : source.parse(text);
            last = text;
            if (stamp != null) {
                dated.add(row);
                stamps.add(stamp);
            } else if (!text.isEmpty()
                    && Character.isDigit(text.charAt(0))
                    && layout.table.cells(row).stream().anyMatch(Numbers::isNumber)) {
                throw notADate(row);
            }
        }
        rows = dated.build().toArray();
        if (rows.length == 0) {
            throw notADate(layout.body);
        }
        order = DateOrder.of(stamps, source.text(rows[0]), context);
    }

    /** The minute at which a row's day begins. */
    int midnight(int index) {
        int day = order.epochDay(stamps.get(index));
        if (day == Stamp.ABSENT) {
            throw notADate(rows[index]);
        }
        return day * Stamp.DAY_MINUTES;
    }

    private Refusal notADate(int row) {
        return Refusal.ofCell(
                source.text(row),
                layout.table.line(row),
                "is not a date from " + Limits.FIRST_YEAR + " to " + Limits.LAST_YEAR + " in the form of the others",
                "Correct it, or write every stamp as 2024-03-10 14:00");
    }

    /**
     * What the clock shows some time after midnight, on a day that has an hour more or less. Without a zone, the change
     * is taken to be at two.
     */
    static int afterElapsed(int midnight, int elapsedMinutes, int dayMinutes, Optional<ZoneId> zone) {
        if (Math.abs(dayMinutes - Stamp.DAY_MINUTES) != 60) {
            return midnight + elapsedMinutes;
        }
        LocalDateTime day = Clock.shown(midnight);
        if (zone.isPresent()) {
            return Clock.minute(
                    day.atZone(zone.get()).plusMinutes(elapsedMinutes).withZoneSameLocal(ZoneOffset.UTC));
        }
        boolean changed = day.getDayOfWeek() == DayOfWeek.SUNDAY
                && elapsedMinutes >= (dayMinutes < Stamp.DAY_MINUTES ? 120 : 180);
        return midnight + elapsedMinutes + (changed ? Stamp.DAY_MINUTES - dayMinutes : 0);
    }
}
