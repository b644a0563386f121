package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Puts readings at their instants, one at each: settles daylight saving and repeats, and reports what it did. */
final class Placement {
    /** More clashes than this share, and than the clock changes explain, are a second meter. */
    private static final double MOST_CLASHES = 0.05;

    private static final int[] NEARBY_MINUTES = {60, -60, 120};

    private final Channel read;
    private final ZoneId zone;
    private final Channel.Builder placed = new Channel.Builder();
    private final BitSet taken = new BitSet();
    private final int origin;
    private int repeatedHour;
    private int skippedHour;
    private int dropped;
    private int copies;
    private int clashes;

    private Placement(Channel read, ZoneId zone) {
        this.read = read;
        this.zone = zone;
        origin = read.size() == 0 ? 0 : read.minute(0) - 2 * Stamp.DAY_MINUTES;
    }

    /**
     * @param local the zone of a wall clock that the file does not name; without one it stands in for UTC
     * @param what the readings' name, for messages
     */
    static Channel of(Channel channel, Clock clock, Optional<ZoneId> local, String what, Context context) {
        return beside(channel, channel, clock, local, what, context);
    }

    /** The same, on the clock that the main channel is found to keep. */
    static Channel beside(
            Channel channel, Channel main, Clock clock, Optional<ZoneId> local, String what, Context context) {
        ZoneId zone =
                clock.kind() == Clock.Kind.WALL ? clock.zone().or(() -> local).orElse(ZoneOffset.UTC) : ZoneOffset.UTC;
        if (ignoresDaylightSaving(main.pick(main.read()), zone)) {
            context.warn("its clock runs straight through the hour that " + zone
                    + " skips in spring, so it was read as standard time all year");
            zone = Zones.standard(zone, main.minute(0));
        }
        Placement placement = new Placement(channel.pick(channel.read()), zone);
        placement.place();
        placement.report(what, context);
        return placement.placed.build().sorted();
    }

    /** Portals that follow the clock may still pad the skipped hour with zeros, or put the next hour's readings in it. */
    private static boolean ignoresDaylightSaving(Channel read, ZoneId zone) {
        if (zone.getRules().isFixedOffset()) {
            return false;
        }
        int[] minutes = read.read().map(read::minute).toArray();
        int surplusMinutes = read.read()
                .filter(index -> read.value(index) != 0 && isSkipped(minutes[index], zone))
                .filter(index -> Arrays.binarySearch(minutes, minutes[index] + 60) >= 0
                        && Arrays.binarySearch(minutes, minutes[index] - 60) >= 0)
                .map(read::lengthMinutes)
                .sum();
        return surplusMinutes >= 60;
    }

    private static boolean isSkipped(int minute, ZoneId zone) {
        return zone.getRules().getValidOffsets(Clock.shown(minute)).isEmpty();
    }

    private int instant(int index) {
        return Clock.minute(Clock.shown(read.minute(index)).atZone(zone));
    }

    private void place() {
        List<Integer> displaced = new ArrayList<>();
        for (int from = 0, to = 0; from < read.size(); from = to) {
            while (to < read.size() && read.minute(to) == read.minute(from)) {
                to++;
            }
            int instant = instant(from);
            if (isSkipped(read.minute(from), zone) || taken.get(instant - origin)) {
                IntStream.range(from, to).forEach(displaced::add);
            } else if (to - from == 2 && isRepeatedButListedOnce(read.minute(from) + 60, to)) {
                // Where stamps are ends, the repeat shows one interval early.
                put(from, instant);
                put(from + 1, instant + 60);
            } else if (to - from > 1 && Zones.offset(zone, instant - 120) > Zones.offset(zone, instant + 120)) {
                put(from, instant);
                IntStream.range(from + 1, to).forEach(displaced::add);
            } else {
                // The last of several is the likeliest to be a correction.
                put(to - 1, instant);
                for (int index = from; index < to - 1; index++) {
                    copies += read.value(index) == read.value(to - 1) ? 1 : 0;
                    clashes += read.value(index) == read.value(to - 1) ? 0 : 1;
                }
            }
        }
        displaced.forEach(this::placeNearby);
    }

    private boolean isRepeatedButListedOnce(int minute, int from) {
        return zone.getRules().getValidOffsets(Clock.shown(minute)).size() == 2
                && IntStream.range(from, read.size())
                                .takeWhile(index -> read.minute(index) <= minute)
                                .filter(index -> read.minute(index) == minute)
                                .count()
                        == 1;
    }

    private void placeNearby(int index) {
        boolean skipped = isSkipped(read.minute(index), zone);
        int from = instant(index) - (skipped ? 60 : 0);
        OptionalInt free = (skipped ? IntStream.of(60, 0) : Arrays.stream(NEARBY_MINUTES))
                .map(shift -> from + shift)
                .filter(instant -> !taken.get(instant - origin))
                .findFirst();
        free.ifPresent(instant -> put(index, instant));
        dropped += free.isEmpty() ? 1 : 0;
        skippedHour += free.isPresent() && skipped ? 1 : 0;
        repeatedHour += free.isPresent() && !skipped ? 1 : 0;
    }

    private void put(int index, int instant) {
        taken.set(instant - origin);
        placed.add(instant, read.lengthMinutes(index), read.value(index));
    }

    private void report(String what, Context context) {
        if (clashes > Math.max(MOST_CLASHES * read.size(), 60.0 / Math.max(1, read.usualLengthMinutes()))) {
            throw new Refusal(
                    "has " + Context.count(clashes, what)
                            + " for times that already have a different one, as if from several meters, nodes or halves of a 12-hour clock",
                    "Export one series alone, or head the column that tells them apart \"Meter\" and name one with "
                            + context.spelled(Option.COLUMN));
        }
        if (repeatedHour > 0) {
            context.note("placed " + Context.count(repeatedHour, what)
                    + " in the hour that repeats when daylight saving ends");
        }
        if (skippedHour > 0) {
            context.warn("moved " + Context.count(skippedHour, what)
                    + " out of the hour that daylight saving skips, into the empty one beside it");
        }
        if (dropped > 0) {
            context.warn("dropped " + Context.count(dropped, what) + " for which a change of the clock leaves no room");
        }
        if (copies > 0) {
            context.warn("dropped " + Context.count(copies, "duplicate " + what));
        }
        if (clashes > 0) {
            context.warn("dropped " + Context.count(clashes, what)
                    + " whose stamp comes again with another value; the later is kept");
        }
    }
}
