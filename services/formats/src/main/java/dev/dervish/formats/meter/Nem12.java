package dev.dervish.formats.meter;

import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Australian market's interval format: a 200 record names a channel, and each 300 record holds one of its days. */
final class Nem12 {
    /** Market time has no daylight saving. */
    private static final int MARKET_OFFSET_MINUTES = 600;

    private Nem12() {}

    static boolean begins(Table table) {
        return IntStream.range(0, Math.min(10, table.rows() - 1))
                .anyMatch(row -> type(table, row) == 200 && table.width(row) >= 9 && type(table, row + 1) == 300);
    }

    private static int type(Table table, int row) {
        return (int) Numbers.POINT.parse(table.cell(row, 0));
    }

    static Contents read(Table table, Context context) {
        int[] days = IntStream.range(0, table.rows())
                .filter(row -> type(table, row) == 300)
                .toArray();
        Numbers numbers = Numbers.of(table, days, IntStream.range(2, 26).toArray(), context);
        Tracks tracks = new Tracks();
        Track track = null;
        int step = 0;
        int estimated = 0;
        for (int row = 0; row < table.rows(); row++) {
            if (type(table, row) == 200) {
                track = tracks.of(label(table, row));
                step = (int) Numbers.POINT.parse(table.cell(row, 8));
                if (step < 1 || 60 % step != 0) {
                    throw Refusal.ofCell(
                            table.cell(row, 8), table.line(row), "is not a NEM12 interval", "Give 5, 15 or 30");
                }
            } else if (type(table, row) == 300 && track != null) {
                int count = Stamp.DAY_MINUTES / step;
                int midnight = midnight(table, row);
                String quality = table.cell(row, 2 + count).toUpperCase(Locale.ROOT);
                if (table.width(row) < 2 + count || Numbers.isNumber(quality)) {
                    throw new Refusal(
                            "line " + table.line(row) + " does not have a day's " + count + " readings",
                            "Download the file again");
                }
                estimated += quality.matches("[EFSV].*") ? 1 : 0;
                tracks.count(count);
                for (int slot = 0; slot < count; slot++) {
                    track.add(
                            midnight + slot * step,
                            step,
                            quality.equals("N") ? Double.NaN : numbers.reading(table, row, 2 + slot));
                }
            } else if (table.width(row) > 24) {
                throw Refusal.ofCell(
                        table.cell(row, 0),
                        table.line(row),
                        "does not begin a day's readings",
                        "Give 300, after a 200 record");
            }
        }
        if (estimated > 0) {
            context.note("readings are marked as estimated, substituted or mixed in "
                    + Context.count(estimated, "daily record"));
        }
        return new Contents(
                "NEM12",
                new Clock(Clock.Kind.UTC, Optional.of(ZoneOffset.ofTotalSeconds(60 * MARKET_OFFSET_MINUTES))),
                Marks.SETTLED,
                tracks.list());
    }

    private static Label label(Table table, int row) {
        String suffix = table.cell(row, 4).toUpperCase(Locale.ROOT);
        Role role = switch (suffix.isEmpty() ? ' ' : suffix.charAt(0)) {
            case 'E' -> Role.IMPORT;
            case 'B' -> Role.EXPORT;
            case 'Q' -> Role.LAGGING;
            case 'K' -> Role.LEADING;
            default -> Role.OTHER;
        };
        return new Label(
                0,
                Heading.of(role.name().toLowerCase(Locale.ROOT)),
                role,
                Unit.in(table.cell(row, 7)),
                suffix,
                table.cell(row, 1),
                false);
    }

    private static int midnight(Table table, int row) {
        Stamp stamp = Stamp.parse(table.cell(row, 1), false);
        int day = stamp == null || stamp.first() < 100 ? Stamp.ABSENT : DateOrder.YMD.epochDay(stamp);
        if (day == Stamp.ABSENT) {
            throw Refusal.ofCell(table.cell(row, 1), table.line(row), "is not a date", "Write it as 20240310");
        }
        return day * Stamp.DAY_MINUTES - MARKET_OFFSET_MINUTES;
    }
}
