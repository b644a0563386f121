package dev.dervish.formats.meter;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Placed readings averaged onto even steps, with NaN where there are none. */
final class Timeline {
    private final int stepMinutes;
    private final int origin;
    private final double[] values;

    Timeline(Channel placed, int stepMinutes, ZoneId zone) {
        this.stepMinutes = stepMinutes;
        int first = placed.minute(0);
        origin = first - Math.floorMod(first + Zones.offset(zone, first), stepMinutes);
        int end = placed.read()
                .map(index -> placed.minute(index) + placed.lengthMinutes(index))
                .max()
                .orElse(first);
        values = new double[(end - origin + stepMinutes - 1) / stepMinutes];
        int[] covered = new int[values.length];
        int reached = first;
        for (int index = 0; index < placed.size(); index++) {
            int to = placed.minute(index) + placed.lengthMinutes(index);
            for (int from = Math.max(reached, placed.minute(index)); from < to; from = reached) {
                int slot = slot(from);
                reached = Math.min(to, origin + (slot + 1) * stepMinutes);
                covered[slot] += reached - from;
                // A running mean leaves a reading that fills its step exactly as it was.
                values[slot] += (placed.value(index) - values[slot]) * ((double) (reached - from) / covered[slot]);
            }
        }
        Arrays.setAll(values, slot -> covered[slot] == 0 ? Double.NaN : values[slot]);
    }

    /** The step of a study that loses least of the readings: 60, 30 or 15 minutes. */
    static int stepMinutes(Channel channel) {
        int usual = channel.usualLengthMinutes();
        if (usual > 60) {
            throw new Refusal(
                    "has a value every " + Context.count(usual, "minute") + ", which cannot show the shape of a day",
                    "Download values for every hour or less");
        }
        int shortest = channel.read().map(channel::lengthMinutes).min().orElse(usual);
        return shortest >= 60 ? 60 : shortest == 30 ? 30 : 15;
    }

    int slot(int utcMinute) {
        return Math.floorDiv(utcMinute - origin, stepMinutes);
    }

    int minute(int slot) {
        return origin + slot * stepMinutes;
    }

    int size() {
        return values.length;
    }

    /** NaN outside the readings too. */
    double at(int utcMinute) {
        int slot = slot(utcMinute);
        return slot < 0 || slot >= values.length ? Double.NaN : values[slot];
    }

    /** The calendar year that has most readings; the latest of those that are all but whole. */
    int fullestYear(ZoneId zone) {
        int best = 0;
        double most = -1;
        for (int year = year(0, zone); year <= year(size() - 1, zone); year++) {
            int from = slot(Clock.minute(LocalDate.of(year, 1, 1).atStartOfDay(zone)));
            int to = slot(Clock.minute(LocalDate.of(year + 1, 1, 1).atStartOfDay(zone)));

            double share = Math.min(0.99, (double) known(from, to) / (to - from));
            if (share >= most) {
                most = share;
                best = year;
            }
        }
        return best;
    }

    long known(int fromSlot, int toSlot) {
        return IntStream.range(Math.max(0, fromSlot), Math.min(size(), toSlot))
                .filter(slot -> !Double.isNaN(values[slot]))
                .count();
    }

    int year(int slot, ZoneId zone) {
        return Clock.instant(minute(slot)).atZone(zone).getYear();
    }
}
