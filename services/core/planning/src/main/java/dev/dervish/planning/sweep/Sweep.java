package dev.dervish.planning.sweep;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Kind;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.SiteInputs;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of a sweep, each as changes to the request.
 *
 * @param axisTitle what their values are
 */
public record Sweep(SweepKind kind, String axisTitle, List<Point> points) {
    public static final int MOST_POINTS = 400;

    private static final String KW = "ElectricStorage.size_kw";
    private static final String KWH = "ElectricStorage.size_kwh";
    private static final int GRID = 10;
    private static final Pattern PATH = Pattern.compile("(\\w+)(?:\\[(\\d{1,2})])?\\.(\\w+)");

    /** One run. Points that share a line are drawn as one curve. */
    public record Point(String line, double value, Value.Members set) {
        Point and(String path, Value other) {
            return new Point(line, value, set.with(path, other));
        }

        Point and(String path, double other) {
            return and(path, new Value.Quantity(other));
        }

        /** The request for it, which is no sweep. */
        public Value.Members request(Value.Members swept) {
            Value.Members changed = swept.with(SweepInputs.SECTION.name(), new Value.Null());
            for (Map.Entry<String, Value> change : set.values().entrySet()) {
                changed = changed.withAt(change.getKey(), change.getValue());
            }
            return changed;
        }
    }

    /** It means nothing if an error was reported. {@code settled} is the request with its defaults. */
    public static Sweep read(Inputs own, Value.Members raw, Value.Members settled, List<Section> sections) {
        own.assumeUnlessGiven(
                SweepInputs.KIND, (own.given(SweepInputs.INPUT) ? SweepKind.INPUT : SweepKind.SIZE_GRID).word());
        SweepKind kind = SweepKind.valueOf(
                own.find(SweepInputs.KIND).orElse(SweepKind.INPUT.word()).toUpperCase(Locale.ROOT));
        String needed = kind == SweepKind.SOLAR_SHARE || kind == SweepKind.BLOCKED_HOURS ? "PV" : "ElectricStorage";
        if (kind != SweepKind.INPUT
                && Stream.of(DispatchInputs.SECTION.name(), needed)
                        .anyMatch(section -> raw.at(section) instanceof Value.Null)) {
            own.messages()
                    .error(
                            own.path(SweepInputs.KIND),
                            kind.word() + " needs a Dispatch section and " + needed,
                            "Add them, or name an input to vary");
            return new Sweep(kind, "", List.of());
        }
        if (kind != SweepKind.INPUT && own.given(SweepInputs.INPUT)) {
            own.reject(SweepInputs.INPUT, "conflicts with the kind " + kind.word(), "Give only one of them");
        } else if (kind != SweepKind.SIZE_GRID && own.given(SweepInputs.KW_VALUES)) {
            own.reject(SweepInputs.KW_VALUES, "applies to size_grid alone", "Leave it out");
        }
        int lines = kind == SweepKind.BLOCKED_HOURS
                ? 3
                : kind == SweepKind.NO_BATTERY
                        ? 2
                        : own.find(SweepInputs.KW_VALUES)
                                .map(Series::size)
                                .orElse(kind == SweepKind.SIZE_GRID ? GRID : 1);
        if ((long) lines * own.find(SweepInputs.VALUES).map(Series::size).orElse(GRID) > MOST_POINTS) {
            own.messages()
                    .error(own.path(SweepInputs.VALUES), "makes more than " + MOST_POINTS + " points", "Give fewer");
            return new Sweep(kind, "", List.of());
        }
        return kind == SweepKind.INPUT
                ? new Sweep(kind, own.find(SweepInputs.INPUT).orElse(""), ofInput(own, raw, sections))
                : new Sweep(kind, kind.axisTitle, ofDispatch(kind, own, settled.at("ElectricStorage")));
    }

    private static List<Point> along(String line, String path, Series values) {
        return values.stream()
                .mapToObj(value -> new Point(line, value, Value.Members.NONE).and(path, value))
                .toList();
    }

    private static List<Point> ofDispatch(SweepKind kind, Inputs own, Value battery) {
        double kwh = battery.at("max_kwh").number();
        UnaryOperator<Series> values = usual -> own.find(SweepInputs.VALUES).orElse(usual);
        DoubleFunction<Series> upToTwice = size -> Series.of(GRID, index -> 2 * size * (index + 1) / GRID);
        DoubleFunction<Series> tenthsDownTo =
                least -> Series.of((int) (GRID * (1 - least) + 1e-9) + 1, index -> (GRID - index) / (double) GRID);
        return switch (kind) {
            case SIZE_GRID ->
                own
                        .find(SweepInputs.KW_VALUES)
                        .orElse(upToTwice.apply(battery.at("max_kw").number()))
                        .stream()
                        .sorted()
                        .boxed()
                        .flatMap(kw -> along(
                                        Words.rounded(kw) + " kW",
                                        KWH,
                                        Series.of(values.apply(upToTwice.apply(kwh)).stream()
                                                .sorted()
                                                .toArray()))
                                .stream()
                                .map(point -> point.and(KW, kw)))
                        .toList();
            case BATTERY_SIZE ->
                along(
                        "",
                        KWH,
                        values.apply(
                                Series.of(0, 0.25, 0.5, 1, 1.5, 2, 2.5, 3, 4).times(kwh)));
            case NO_BATTERY ->
                Stream.of(true, false)
                        .flatMap(sells ->
                                along(sells ? "With sell-back" : "Without", KWH, values.apply(Series.of(0, kwh)))
                                        .stream()
                                        .map(point -> (point.value == 0 ? point.and(KW, 0) : point)
                                                .and(DispatchInputs.SELL_BACK.path(), new Value.Flag(sells))))
                        .toList();
            case SOLAR_SHARE -> along("", DispatchInputs.SOLAR_FRACTION.path(), values.apply(tenthsDownTo.apply(0)));
            case BLOCKED_HOURS ->
                Stream.of(1, 2, 3)
                        .flatMap(hours -> along(
                                        hours + " h",
                                        DispatchInputs.BLOCKED_FROM.path(),
                                        values.apply(Series.of(13, index -> 6 + index)))
                                .stream()
                                .map(point -> point.and(DispatchInputs.BLOCKED_HOURS.path(), hours)))
                        .toList();
            // The end stays as it is, so that a low start has to be made up.
            case START_CHARGE ->
                along(
                                "",
                                "ElectricStorage.soc_init_fraction",
                                values.apply(tenthsDownTo.apply(
                                        battery.at("soc_min_fraction").number())))
                        .stream()
                        .map(point -> point.and("ElectricStorage.optimize_soc_init_fraction", new Value.Flag(false))
                                .and(
                                        "ElectricStorage.soc_end_fraction",
                                        battery.at(
                                                battery.at("soc_end_fraction").isBlank()
                                                        ? "soc_init_fraction"
                                                        : "soc_end_fraction")))
                        .toList();
            case START_HOUR, INPUT ->
                along(
                        "",
                        DispatchInputs.START_HOUR.path(),
                        values.apply(Series.of(TimeAxis.HOURS_PER_DAY, hour -> hour)));
        };
    }

    private static List<Point> ofInput(Inputs own, Value.Members raw, List<Section> sections) {
        Stream.<Field<?>>of(SweepInputs.INPUT, SweepInputs.VALUES)
                .filter(field -> !own.given(field))
                .forEach(field -> own.missing(field, "Give an input and its values"));
        Optional<String> path = own.find(SweepInputs.INPUT).filter(named -> isNumeric(own, named, raw, sections));
        List<Point> points = path.map(
                        named -> along("", named, own.find(SweepInputs.VALUES).orElse(Series.EMPTY)))
                .orElse(List.of());
        List<Value> supplied =
                own.find(SweepInputs.SUPPLIED).map(Value::elements).orElse(List.of());
        if (supplied.isEmpty()) {
            return points;
        } else if (supplied.size() != points.size()
                || !supplied.stream()
                        .allMatch(changes -> changes instanceof Value.Members members
                                && members.values().keySet().stream().allMatch(name -> isThere(name, raw)))) {
            own.reject(SweepInputs.SUPPLIED, "does not match the values", "Leave it out");
            return List.of();
        }
        return IntStream.range(0, points.size())
                .mapToObj(index -> {
                    Point point = points.get(index);
                    for (Map.Entry<String, Value> change :
                            ((Value.Members) supplied.get(index)).values().entrySet()) {
                        point = point.and(change.getKey(), change.getValue());
                    }
                    return point;
                })
                .toList();
    }

    private static boolean isThere(String path, Value.Members raw) {
        Matcher parts = PATH.matcher(path);
        return parts.matches()
                && (parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)))
                        < raw.at(parts.group(1)).oneOrMany().size();
    }

    private static boolean isNumeric(Inputs own, String path, Value.Members raw, List<Section> sections) {
        Matcher parts = PATH.matcher(path);
        boolean dispatches = !(raw.at(DispatchInputs.SECTION.name()) instanceof Value.Null);
        List<String> known = sections.stream()
                .filter(section -> !section.equals(SweepInputs.SECTION))
                .flatMap(section -> section.fields().stream())
                .filter(field -> field.kind() instanceof Kind.Real
                        || field.kind() instanceof Kind.Whole
                        || field.kind() instanceof Kind.Reals)
                .map(field -> dispatches ? field.path().replaceFirst("\\.max(_kwh?)$", ".size$1") : field.path())
                .toList();
        String plain = path.replaceFirst("\\[\\d+]", "");
        if (!parts.matches() || !known.contains(plain)) {
            own.reject(SweepInputs.INPUT, "is not a numeric input", "Maybe you mean " + Words.nearest(plain, known));
        } else if (!isThere(path, raw)
                || (parts.group(2) == null && raw.at(parts.group(1)).oneOrMany().size() > 1)) {
            own.reject(
                    SweepInputs.INPUT,
                    "names no one system of the request",
                    "Give its index from 0, as " + parts.group(1) + "[0]");
        } else if (List.of(SiteInputs.LATITUDE.path(), SiteInputs.LONGITUDE.path())
                .contains(path)) {
            own.reject(
                    SweepInputs.INPUT,
                    "would change the site's reference data",
                    "Run each place as a study of its own");
        } else if (dispatches
                && (plain.startsWith(FinancialInputs.SECTION.name())
                        || parts.group(3).matches(DispatchInputs.SUNK))) {
            own.reject(
                    SweepInputs.INPUT,
                    "has no effect on a dispatch",
                    "Leave Dispatch out, to size the system at each value");
        } else {
            return true;
        }
        return false;
    }
}
