package dev.dervish.tariff;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One rate structure of a URDB record, and the schedules that say when each of its periods holds. */
final class UrdbStructure {
    private final UrdbFields fields;
    private final String name;
    private final Optional<UrdbUnit> demandUnit;
    private final boolean removeTiers;
    private final List<Value> written;

    /** Read when a schedule asks: a period that none uses cannot affect the bill. */
    private final Map<Integer, UrdbPeriod> periods = new TreeMap<>();

    /** @param unitName the field that holds the unit, if the structure prices demand */
    UrdbStructure(UrdbFields fields, String name, Optional<String> unitName, boolean removeTiers) {
        this.fields = fields;
        this.name = name;
        this.removeTiers = removeTiers;
        Value structure = fields.get(name);
        written = structure.elements();
        demandUnit = unitName.map(unit -> UrdbUnit.ofDemand(
                written.isEmpty() ? new Value.Null() : fields.get(unit), fields.path(unit), fields.messages()));
        if (!structure.isBlank() && !structure.isList()) {
            fields.messages()
                    .reject(
                            fields.path(name),
                            structure,
                            "is not a list",
                            "Give a list of periods, each a list of tiers");
        }
    }

    boolean isEmpty() {
        return written.isEmpty();
    }

    UrdbPeriod period(int index) {
        return periods.computeIfAbsent(
                index,
                unread -> new UrdbPeriod(
                        written.get(index), fields.path(name) + "[" + index + "]", demandUnit, fields.messages()));
    }

    boolean hasAnyRate() {
        return IntStream.range(0, written.size())
                .anyMatch(index -> period(index).priced());
    }

    Tiers tiers(int index, int days) {
        Tiers tiers = period(index).tiers(days);
        if (!removeTiers || tiers.size() == 1) {
            return tiers;
        }
        fields.messages()
                .warn(
                        fields.path(name),
                        "only the " + (demandUnit.isEmpty() ? "first" : "last")
                                + " tier is used, as remove_tiers asks");
        return Tiers.flat(tiers.rate(demandUnit.isEmpty() ? 0 : tiers.size() - 1));
    }

    /** The steps of one month in which one period holds. */
    record Spell(int month, int period, Steps steps) {}

    /** None if there is no structure, or its schedules are faulty. */
    List<Spell> spells(String weekdayName, String weekendName, TimeAxis axis, IntPredicate isDayOff) {
        if (isEmpty()) {
            requireUnused(weekdayName);
            requireUnused(weekendName);
            return List.of();
        }
        List<int[]> weekdays = table(weekdayName);
        List<int[]> weekends = table(weekendName);
        List<Spell> spells = new ArrayList<>();
        for (int index = 0; index < TimeAxis.MONTHS && !weekdays.isEmpty() && !weekends.isEmpty(); index++) {
            int month = index;
            Map<Integer, IntStream.Builder> byPeriod = new TreeMap<>();
            axis.stepsOf(month)
                    .forEach(step -> byPeriod.computeIfAbsent(
                                    (isDayOff.test(step) ? weekends : weekdays).get(month)[axis.hourOfDay(step)],
                                    period -> IntStream.builder())
                            .add(step));
            byPeriod.forEach((period, steps) -> spells.add(new Spell(month, period, new Steps(steps.build()))));
        }
        return spells;
    }

    private void requireUnused(String schedule) {
        if (fields.get(schedule).hasNonZero()) {
            fields.messages()
                    .error(
                            fields.path(name),
                            "missing, although " + schedule + " refers to it",
                            "Give the rates, or remove the schedule");
        }
    }

    Optional<int[]> byMonth(String listName) {
        if (isEmpty()) {
            requireUnused(listName);
        }
        return isEmpty() ? Optional.empty() : periodList(fields.get(listName), fields.path(listName), TimeAxis.MONTHS);
    }

    private List<int[]> table(String tableName) {
        List<Value> months = fields.get(tableName).elements();
        if (months.size() != TimeAxis.MONTHS) {
            wrongShape(
                    fields.get(tableName),
                    fields.path(tableName),
                    "Give 12 lists, one a month, of 24 period numbers each");
            return List.of();
        }
        List<int[]> table = new ArrayList<>();
        // The first faulty month speaks for the rest.
        for (int month = 0; month < TimeAxis.MONTHS && table.size() == month; month++) {
            periodList(months.get(month), fields.path(tableName) + "[" + month + "]", TimeAxis.HOURS_PER_DAY)
                    .ifPresent(table::add);
        }
        return table.size() == TimeAxis.MONTHS ? table : List.of();
    }

    private Optional<int[]> periodList(Value list, String at, int length) {
        List<Value> elements = list.elements();
        if (elements.size() != length) {
            wrongShape(list, at, "Give " + length + " period numbers");
            return Optional.empty();
        }
        int[] chosen = new int[length];
        for (int index = 0; index < length; index++) {
            double period = Kind.Real.number(elements.get(index));
            if (!(period == Math.rint(period) && period >= 0 && period < written.size())) {
                fields.messages()
                        .reject(
                                at + "[" + index + "]",
                                elements.get(index),
                                "is not a period of the rate structure, which has " + written.size(),
                                "Number the periods from 0, or add the missing rates");
                return Optional.empty();
            }
            chosen[index] = (int) period;
        }
        return Optional.of(chosen);
    }

    private void wrongShape(Value found, String at, String advice) {
        fields.messages().error(at, found.isBlank() ? "missing" : found.brief() + " has the wrong length", advice);
    }
}
