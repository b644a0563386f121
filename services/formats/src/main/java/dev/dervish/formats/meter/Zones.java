package dev.dervish.formats.meter;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Time zones, from the traces that files have of them. */
final class Zones {
    /** One zone for each set of daylight-saving rules in wide use. */
    private static final List<ZoneId> SAVING = Stream.of(
                    "America/New_York",
                    "America/Chicago",
                    "America/Denver",
                    "America/Los_Angeles",
                    "America/Anchorage",
                    "America/Halifax",
                    "America/St_Johns",
                    "Europe/London",
                    "Europe/Brussels",
                    "Europe/Helsinki",
                    "Australia/Sydney",
                    "Australia/Adelaide",
                    "Pacific/Auckland")
            .map(ZoneId::of)
            .toList();

    private Zones() {}

    /** The offset that an abbreviation stands for, or {@link Stamp#ABSENT}. */
    static int offsetMinutes(String abbreviation) {
        return switch (abbreviation) {
            case "z", "utc", "gmt" -> 0;
            case "bst", "cet", "mez" -> 60;
            case "cest", "mesz", "eet" -> 120;
            case "eest" -> 180;
            case "aest" -> 600;
            case "aedt" -> 660;
            case "edt" -> -240;
            case "est", "cdt" -> -300;
            case "cst", "mdt" -> -360;
            case "mst", "pdt" -> -420;
            case "pst" -> -480;
            default -> Stamp.ABSENT;
        };
    }

    /** The prevailing time that a heading names. */
    static Optional<ZoneId> prevailing(Heading heading) {
        return Stream.of(heading.words().split(" ", -1))
                .flatMap(word -> switch (word) {
                    case "ept" -> saving(-300).stream();
                    case "cpt" -> saving(-360).stream();
                    case "mpt" -> saving(-420).stream();
                    case "ppt" -> saving(-480).stream();
                    case "cet", "cest" -> saving(60).stream();
                    case "eet", "eest" -> saving(120).stream();
                    default -> Stream.<ZoneId>empty();
                })
                .findFirst();
    }

    /** The usual zone with daylight saving at a standard offset. */
    static Optional<ZoneId> saving(int standardMinutes) {
        Instant recently = Instant.parse("2020-01-01T00:00:00Z");
        return SAVING.stream()
                .filter(zone -> zone.getRules().getStandardOffset(recently).getTotalSeconds() == 60 * standardMinutes)
                .findFirst();
    }

    /** The zone that has these offsets at these instants. Stamps all in UTC say nothing of where the site is. */
    static Optional<ZoneId> fitting(int[] utcMinutes, int[] offsetMinutes) {
        int first = offsetMinutes[0];
        if (Arrays.stream(offsetMinutes).allMatch(offset -> offset == first)) {
            return first == 0 || Math.abs(first) > 14 * 60
                    ? Optional.empty()
                    : Optional.of(ZoneOffset.ofTotalSeconds(60 * first));
        }
        // The end of an interval may carry the offset of its start.
        return SAVING.stream()
                .filter(zone -> IntStream.range(0, utcMinutes.length)
                        .allMatch(index -> offset(zone, utcMinutes[index]) == offsetMinutes[index]
                                || offset(zone, utcMinutes[index] - 1) == offsetMinutes[index]))
                .findFirst();
    }

    static int offset(ZoneId zone, int utcMinute) {
        return zone.getRules().getOffset(Clock.instant(utcMinute)).getTotalSeconds() / 60;
    }

    static ZoneOffset standard(ZoneId zone, int utcMinute) {
        return zone.getRules().getStandardOffset(Clock.instant(utcMinute));
    }
}
