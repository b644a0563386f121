package dev.dervish.formats.meter;

import dev.dervish.formats.meter.Heading.Sense;
import dev.dervish.formats.meter.MeterOptions.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks, from a file's tracks, the one run of values that plays a role. */
final class Choice {
    private static final int MOST_ADDED = 64;

    /** Sorted values, scaled to kW, kWh or a price per kWh as far as their unit is known. */
    record Run(Label label, Unit unit, Channel values, boolean differenced) {
        Run plus(Run other) {
            return new Run(label, unit, values.plus(other.values), differenced);
        }
    }

    /** A track under the role that it has once the user has chosen. */
    private record Offer(Label label, Track track) {}

    private record Group(int column, String heading, String source, Unit.Basis basis) {}

    private final Context context;
    private final Optional<Unit> givenUnit;
    private final boolean dated;
    private final Cumulative cumulative = new Cumulative();
    private final List<Offer> offers;

    /** The roles that headings promise. An unexplained column is no stand-in for one of them that is empty. */
    private final Set<Role> headed;

    /** @param wanted the role of a column that the user names */
    Choice(Contents contents, Role wanted, Context context) {
        this.context = context;
        dated = contents.clock().kind() != Clock.Kind.NONE;
        givenUnit = context.choice(
                        Option.UNIT, context.options().unit(), wanted == Role.PRICE ? Unit.OF_PRICES : Unit.OF_LOADS)
                .map(Unit::in);
        headed = contents.tracks().stream().map(track -> track.label.role()).collect(Collectors.toSet());
        List<Offer> all = contents.tracks().stream()
                .filter(track -> !track.isEmpty())
                .map(track -> new Offer(track.label, track))
                .toList();
        offers = context.options()
                .column()
                .map(name -> named(all, name.strip(), wanted))
                .orElse(all);
    }

    private List<Offer> named(List<Offer> all, String name, Role wanted) {
        List<Offer> column =
                all.stream().filter(offer -> offer.label.isColumn(name)).toList();
        List<Offer> source =
                all.stream().filter(offer -> offer.label.isSource(name)).toList();
        if (column.isEmpty() && source.isEmpty()) {
            throw new Refusal(
                    "has no column of numbers, meter or node called " + Context.quoted(name),
                    "Set " + context.spelled(Option.COLUMN) + " to one of "
                            + Context.listed(
                                    names(all.stream().map(Offer::label).toList())));
        } else if (column.isEmpty()) {
            return source;
        }
        Set<Role> own = wanted == Role.PRICE ? Set.of(Role.PRICE) : Set.of(Role.IMPORT, Role.USAGE, Role.NET);
        if (column.stream().noneMatch(offer -> own.contains(offer.label.role()))) {
            return column.stream()
                    .map(offer -> new Offer(offer.label.with(wanted), offer.track))
                    .toList();
        }
        return all.stream()
                .filter(offer -> offer.label.isColumn(name)
                        || offer.label.role() == Role.EXPORT
                        || offer.label.role().isReactive())
                .toList();
    }

    /** What tells the labels apart: their columns, or else their meters or nodes. */
    private static List<String> names(List<Label> labels) {
        List<String> columns = labels.stream().map(Label::columnName).distinct().toList();
        List<String> sources = labels.stream().map(Label::source).distinct().toList();
        if (sources.size() > 1) {
            List<String> other = sources.get(1).lines().toList();
            List<String> first = sources.get(0).lines().toList();
            int part = IntStream.range(0, Math.min(first.size(), other.size()))
                    .filter(index -> !first.get(index).equals(other.get(index)))
                    .reduce(0, Math::max);
            return sources.stream()
                    .map(source -> source.lines().skip(part).findFirst().orElse(source))
                    .distinct()
                    .toList();
        }
        return columns.size() == labels.stream().map(Label::column).distinct().count()
                        || labels.get(0).column() == 0
                ? columns
                : labels.stream()
                        .map(label -> String.valueOf(label.column()))
                        .distinct()
                        .toList();
    }

    /** The run for the first of the roles that the file has. */
    Optional<Run> first(Role... roles) {
        return Stream.of(roles)
                .filter(role -> role != Role.UNKNOWN
                        || Stream.of(roles).noneMatch(other -> other != role && headed.contains(other)))
                .flatMap(role -> of(role, false).stream())
                .findFirst();
    }

    /** Reports rows of the chosen column whose labels left them out. */
    void reportLeftOut(Label chosen) {
        int rows = offers.stream()
                .filter(offer -> chosen.column() > 0
                        && offer.label.column() == chosen.column()
                        && offer.label.role() != chosen.role())
                .filter(offer ->
                        Set.of(Role.UNKNOWN, Role.USAGE, Role.NET, Role.OTHER).contains(offer.label.role()))
                .mapToInt(offer -> offer.track.size())
                .sum();
        if (rows > 0) {
            context.warn("left out " + Context.count(rows, "value")
                    + " not labelled as the import or export of electricity");
        }
    }

    Optional<Run> of(Role role, boolean superseded) {
        Map<Group, List<Offer>> groups = new LinkedHashMap<>();
        offers.stream()
                .filter(offer -> offer.label.role() == role && offer.label.superseded() == superseded)
                .forEach(offer -> groups.computeIfAbsent(
                                new Group(
                                        offer.label.column(),
                                        offer.label.columnName(),
                                        offer.label.source(),
                                        offer.label.unit().basis()),
                                group -> new ArrayList<>())
                        .add(offer));
        return groups.keySet().stream()
                .map(Group::basis)
                .min(Comparator.naturalOrder())
                .map(best -> one(groups.entrySet().stream()
                        .filter(group -> group.getKey().basis == best)
                        .map(group -> registersAdded(group.getValue()))
                        .toList()));
    }

    private Run registersAdded(List<Offer> registers) {
        Limits.require(registers.size(), MOST_ADDED, "register");
        List<Offer> totals = registers.stream()
                .filter(offer -> Heading.of(offer.label.register()).has(Sense.TOTAL))
                .toList();
        return (totals.isEmpty() ? registers : totals)
                .stream().map(this::run).reduce(Run::plus).orElseThrow();
    }

    private Run run(Offer offer) {
        Label label = offer.label;
        Unit unit =
                label.role().isReactive() && label.unit().isStated() ? label.unit() : givenUnit.orElse(label.unit());
        if (label.unit().isStated() && !unit.equals(label.unit())) {
            context.warn("says " + label.unit().symbol() + ", but was read as " + unit.symbol() + " because of "
                    + context.spelled(Option.UNIT));
        }
        Channel listed = offer.track.listed();
        if (listed.isNewestFirst()) {
            context.note("lists the newest reading first, and was turned round");
            listed = listed.reversed();
        }
        Channel values = dated && label.role() != Role.PRICE && unit.basis() != Unit.Basis.POWER
                ? cumulative.differenced(listed, label, context)
                : listed;
        return new Run(
                label,
                unit,
                values.withValues(index -> values.value(index) * unit.factor()).sorted(),
                !values.equals(listed));
    }

    private Run one(List<Run> runs) {
        if (runs.size() == 1) {
            return runs.get(0);
        }
        List<Label> labels = runs.stream().map(Run::label).toList();
        boolean oneSource = labels.stream().map(Label::source).distinct().count() == 1;
        boolean price = labels.get(0).role() == Role.PRICE;
        List<Run> byTime = runs.stream()
                .sorted(Comparator.comparingInt(run -> run.values.minute(0)))
                .toList();
        boolean inTurn = IntStream.range(1, runs.size())
                .allMatch(index -> byTime.get(index - 1).values.lastMinute()
                        < byTime.get(index).values.minute(0));
        boolean bands = oneSource
                && !price
                && labels.stream()
                        .allMatch(label -> label.heading().has(Sense.BAND)
                                && !label.heading().has(Sense.TOTAL));
        if ((inTurn || bands) && runs.size() <= MOST_ADDED) {
            context.note((inTurn ? "joined in turn: " : "added together: ") + Context.listed(names(labels)));
            return byTime.stream().reduce(Run::plus).orElseThrow();
        }
        List<Run> totals = runs.stream()
                .filter(run -> run.label.heading().has(Sense.TOTAL))
                .toList();
        List<Run> byStep = runs.stream()
                .sorted(Comparator.comparingInt(Choice::stepMinutes))
                .toList();
        if (oneSource && (totals.size() == 1 || stepMinutes(byStep.get(0)) < stepMinutes(byStep.get(1)))) {
            Run best = totals.size() == 1 ? totals.get(0) : byStep.get(0);
            context.note("of " + Context.listed(names(labels)) + ", only the "
                    + (totals.size() == 1 ? "total" : "finest") + " was read");
            return best;
        }
        throw new Refusal(
                "has " + names(labels).size()
                        + (oneSource
                                ? " columns that could be the " + (price ? "price" : "reading")
                                : price ? " nodes" : " meters")
                        + ": " + Context.listed(names(labels)),
                "Name one with " + context.spelled(Option.COLUMN));
    }

    private static int stepMinutes(Run run) {
        int step = run.values.pick(run.values.read()).stepMinutes();
        return step == 0 ? Integer.MAX_VALUE : step;
    }
}
