package dev.dervish.planning;

import dev.dervish.planning.formulation.Change;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.planning.search.Elastic;
import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.technology.model.Limit;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Where an infeasible study falls short, when it does as well as its limits allow. */
record Shortfalls(TimeAxis axis, List<Elastic.Miss> misses) {
    /** A step that misses one input both ways counts once, by the more. */
    Shortfalls {
        Map<List<Object>, Elastic.Miss> worst = new LinkedHashMap<>();
        misses.forEach(miss -> worst.merge(
                List.of(
                        miss.where().limit(),
                        miss.where().outage(),
                        miss.where().step()),
                miss,
                (one, other) -> one.kw() >= other.kw() ? one : other));
        misses = List.copyOf(worst.values());
    }

    private static final int SPELLS_TOLD = 4;
    private static final int SPELLS_KEPT = 1000;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);

    /**
     * Steps in a row at which one input is missed. Steps count from 1.
     *
     * @param outageStartTimeStep the outage that may come in which they lie
     */
    record Spell(
            String input,
            Optional<Integer> outageStartTimeStep,
            int firstTimeStep,
            int lastTimeStep,
            String start,
            String unit,
            double shortfallKwh,
            Series shortfallSeriesKw) {}

    double totalKwh() {
        return misses.stream().mapToDouble(Elastic.Miss::kw).sum() * axis.hoursPerStep();
    }

    private Map<Limit, List<Elastic.Miss>> byLimit() {
        return misses.stream()
                .collect(Collectors.groupingBy(miss -> miss.where().limit(), LinkedHashMap::new, Collectors.toList()));
    }

    List<Spell> spells() {
        return byLimit().values().stream()
                .flatMap(own -> spells(own).stream())
                .limit(SPELLS_KEPT)
                .toList();
    }

    private List<Spell> spells(List<Elastic.Miss> own) {
        List<Spell> spells = new ArrayList<>();
        int from = 0;
        for (int end = 1; end <= own.size(); end++) {
            YearProgram.Shortfall last = own.get(end - 1).where();
            if (end == own.size()
                    || own.get(end).where().step() != (last.step() + 1) % axis.steps()
                    || !own.get(end).where().outage().equals(last.outage())) {
                Series kw = Series.of(own.subList(from, end).stream()
                        .mapToDouble(Elastic.Miss::kw)
                        .toArray());
                int first = own.get(from).where().step();
                spells.add(new Spell(
                        last.limit().path(),
                        last.outage().map(start -> start + 1),
                        first + 1,
                        last.step() + 1,
                        axis.start(first).toString(),
                        last.limit().path().equals(UtilityInputs.MIN_POWER_FACTOR.path()) ? "kvarh" : "kWh",
                        axis.energyKwh(kw),
                        kw));
                from = end;
            }
        }
        return spells;
    }

    List<Message> messages() {
        return byLimit().entrySet().stream()
                .map(own -> new Message(Message.Level.ERROR, own.getKey().path(), describe(own.getValue())))
                .toList();
    }

    private String describe(List<Elastic.Miss> own) {
        List<Spell> spells = spells(own);
        String told = spells.stream()
                .limit(SPELLS_TOLD)
                .map(spell -> "from " + CLOCK.format(axis.start(spell.firstTimeStep - 1)) + " for "
                        + Words.exact(spell.shortfallSeriesKw.size() * axis.hoursPerStep()) + " h by "
                        + Words.rounded(spell.shortfallKwh) + " " + spell.unit)
                .collect(Collectors.joining(", "));
        return "at best, " + Words.exact(own.size() * axis.hoursPerStep()) + " h fall short, by "
                + Words.rounded(spells.stream().mapToDouble(Spell::shortfallKwh).sum()) + " " + spells.get(0).unit
                + " in all: " + told
                + (spells.size() > SPELLS_TOLD ? ", and " + (spells.size() - SPELLS_TOLD) + " more spells." : ".");
    }

    /** The longest outage that stops before the first shortfall, if there is any. */
    Optional<Change> shorterOutage() {
        return misses.stream()
                .flatMap(miss -> miss.where().stopBefore().stream())
                .min(Comparator.comparingDouble(Change::value))
                .filter(change -> change.value() > 0);
    }
}
