package dev.dervish.formats.meter;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a table says of all its readings, in the lines above its headings or in a column that repeats it. */
record Preamble(Layout layout, List<List<String>> rows) {
    private static final Pattern AMOUNT = Pattern.compile("(?i)\\d ?[km]?(?:w|var)h?\\b");
    private static final Pattern ZONE = Pattern.compile(
            "(?i)time ?zone|zeitzone|tijdzone|fuseau(?: horaire)?|\\btz\\b|\\btime(?:stamp)?s (?:are )?in\\b");
    /** With more words, as in "(UTC-05:00) Eastern Time", an offset is only the zone's winter one. */
    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:utc|gmt) ?(?:([-+])(1[0-4]|0?\\d)(?::?([0-5]\\d))?)?");

    private static final Pattern MULTIPLIER =
            Pattern.compile("(?i)multiplier|meter constant|wandlerfaktor|\\bct ratio");

    /** The unit that it names, if just one. A contract's or a rate's "50 kW" is no unit of the readings. */
    Unit unit() {
        List<Unit> units = rows.stream().flatMap(Preamble::units).distinct().toList();
        return units.size() == 1 ? units.get(0) : Unit.UNSTATED;
    }

    private static Stream<Unit> units(List<String> cells) {
        boolean hasNumber = cells.stream().anyMatch(Numbers::isNumber);
        return IntStream.range(0, cells.size())
                .mapToObj(index -> {
                    String cell = cells.get(index);
                    Unit unit = Unit.in(cell);
                    boolean alone = cell.equalsIgnoreCase(unit.symbol())
                            && IntStream.of(index - 1, index + 1)
                                    .noneMatch(beside -> beside >= 0
                                            && beside < cells.size()
                                            && Numbers.isNumber(cells.get(beside)));
                    return alone
                                    || (!hasNumber
                                            && unit.symbol().length() > 1
                                            && !AMOUNT.matcher(cell).find())
                            ? unit
                            : Unit.UNSTATED;
                })
                .filter(Unit::isStated);
    }

    /** What follows a label, in its cell or the next; and the one value of a column that is headed by it. */
    private Stream<String> valuesOf(Pattern label) {
        Stream<String> above = rows.stream()
                .flatMap(cells -> IntStream.range(0, cells.size()).boxed().flatMap(index -> {
                    Matcher found = label.matcher(cells.get(index));
                    return found.find()
                            ? Stream.concat(
                                    Stream.of(cells.get(index).substring(found.end())),
                                    cells.stream().skip(index + 1L).limit(1))
                            : Stream.empty();
                }));
        Stream<String> beside = layout.columns()
                .filter(column ->
                        label.matcher(layout.headings.get(column).words()).find())
                .mapToObj(column -> layout.cells(column).stream().distinct().toList())
                .filter(values -> values.size() == 1)
                .map(values -> values.get(0));
        return Stream.concat(above, beside)
                .filter(value -> value.length() < 80)
                .map(value -> value.replaceAll("^[:= ]+|[. ]+$", ""));
    }

    /** The clock of stamps that do not name their own. */
    Clock clock(Clock own, Context context) {
        return !own.equals(Clock.WALL)
                ? own
                : valuesOf(ZONE)
                        .flatMap(name -> named(name).stream()
                                .peek(clock -> context.note("its stamps were read as " + name + ", as it says")))
                        .findFirst()
                        .orElse(own);
    }

    private static Optional<Clock> named(String name) {
        Matcher offset = OFFSET.matcher(name);
        if (!offset.matches()) {
            return Optional.of(name)
                    .filter(id ->
                            id.contains("/") && ZoneId.getAvailableZoneIds().contains(id))
                    .map(id -> new Clock(Clock.Kind.WALL, Optional.of(ZoneId.of(id))));
        }
        int minutes = offset.group(1) == null
                ? 0
                : (offset.group(1).equals("-") ? -1 : 1)
                        * (60 * Integer.parseInt(offset.group(2))
                                + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3))));
        return Optional.of(
                minutes == 0
                        ? new Clock(Clock.Kind.UTC, Optional.empty())
                        : new Clock(Clock.Kind.WALL, Optional.of(ZoneOffset.ofTotalSeconds(60 * minutes))));
    }

    /** Says what was taken from it, and what was not. */
    void report(List<Track> tracks, Context context) {
        Unit unit = unit();
        if (unit.isStated()
                && tracks.stream()
                        .anyMatch(track -> track.label.unit().equals(unit)
                                && !track.label.heading().unit().isStated())) {
            context.note("the lines above its headings give the unit as " + unit.symbol());
        }
        valuesOf(MULTIPLIER)
                .filter(value -> Numbers.isNumber(value) && !value.matches("1([.,]0*)?"))
                .findFirst()
                .ifPresent(
                        value -> context.warn(
                                "names a meter multiplier of " + value
                                        + ", which was not applied, since most utilities' values include it. Check the total against a bill"));
    }
}
