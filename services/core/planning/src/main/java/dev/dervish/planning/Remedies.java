package dev.dervish.planning;

import dev.dervish.planning.formulation.Formulation;
import dev.dervish.planning.report.ComparisonReport;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.search.Elastic;
import dev.dervish.planning.search.Solvers;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.technology.Technologies;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.Dial;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the smallest changes that make an infeasible request feasible, and runs each before it is offered. */
public final class Remedies {
    public static final String SECTION = "Infeasibility";

    /** A relaxation may need less than a plan does, so a change is tried at these multiples. */
    private static final List<Double> MARGINS = List.of(1.001, 1.1, 1.5);

    /** A demand that must shrink below this share of itself has been dropped, not changed. */
    private static final double USELESS = 0.01;

    private static final int FIGURES = 4;

    /** Values to set together, by their paths, and what the study then costs and builds. */
    record Remedy(Value.Members set, double lcc, List<ComparisonReport.Size> newSizes) {}

    record Figures(double shortfallKwh, List<Shortfalls.Spell> shortfalls, List<Remedy> changes) {}

    private final Request request;

    private final Solvers solvers;
    private final Planner planner;
    private final Function<Value.Members, Optional<Priced>> planOf;
    private final List<Remedy> remedies = new ArrayList<>();

    /** @param planOf runs another request */
    Remedies(Request request, Solvers solvers, Planner planner, Function<Value.Members, Optional<Priced>> planOf) {
        this.request = request;
        this.solvers = solvers;
        this.planner = planner;
        this.planOf = planOf;
    }

    /** Adds its findings to the errors, and returns the result's outputs. */
    Value.Members explain(Site site, List<Message> errors) {
        planner.tell("finding what would make it feasible");
        // These come first, as they need no search and time may be short.
        for (Request.Candidate candidate : request.candidates()) {
            candidate.technology().easings().stream()
                    .filter(easing -> !candidate.inputs().get(easing.getKey()).equals(easing.getValue()))
                    .forEach(easing -> offer(Value.Members.NONE.with(
                            candidate.inputs().path(easing.getKey()), new Value.Flag(easing.getValue()))));
        }
        if (site.resilience().isAsked()
                || !site.rules().isEmpty()
                || site.connection().leastPowerFactor().isPresent()) {
            backups().filter(this::isAbsent).forEach(technology -> offer(unlimited(technology)));
        }
        int additions = remedies.size();
        Elastic elastic = elastic(site);
        Shortfalls shortfalls = new Shortfalls(site.axis(), elastic.leastShortfall());
        errors.addAll(shortfalls.messages());
        elastic.dials().stream()
                .collect(Collectors.groupingBy(
                        path -> path.replaceFirst("\\..*", ""), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(paths -> turn(elastic, paths));
        // The least changes are listed first.
        Collections.rotate(remedies, -additions);
        shortfalls
                .shorterOutage()
                .ifPresent(change -> offer(Value.Members.NONE.with(change.path(), new Value.Quantity(change.value()))));

        if (remedies.isEmpty()) {
            turn(elastic, elastic.dials());
        }

        return outputs(shortfalls, errors);
    }

    /** For a survival target that even the largest system misses. */
    Value.Members explain(Site site, double reachable, List<Message> errors) {
        planner.tell("finding what would make it feasible");
        double share = Math.floor(100 * reachable - 1e-6) / 100;
        if (share > 0) {
            offer(Value.Members.NONE.with(SiteInputs.SURVIVAL_FRACTION.path(), new Value.Quantity(share)));
        }
        backups().forEach(technology -> offer(unlimited(technology)));
        return outputs(new Shortfalls(site.axis(), List.of()), errors);
    }

    private Value.Members outputs(Shortfalls shortfalls, List<Message> errors) {
        if (planner.outOfTime()) {
            errors.add(new Message(
                    Message.Level.WARNING,
                    SettingsInputs.TIMEOUT_SECONDS.path(),
                    "the time ran out, so some ways to make it feasible were not tried."));
        }
        for (Remedy remedy : remedies) {
            errors.add(new Message(
                    Message.Level.NOTE,
                    SECTION,
                    "it is feasible with "
                            + remedy.set().values().entrySet().stream()
                                    .map(change -> change.getKey() + " = "
                                            + (change.getValue() instanceof Value.Members
                                                    ? "{}"
                                                    : change.getValue().brief()))
                                    .collect(Collectors.joining(" and "))
                            + String.format(
                                    Locale.ROOT,
                                    ", at a %s of $%,.0f",
                                    request.dispatch().isPresent() ? "bill" : "life-cycle cost",
                                    remedy.lcc())
                            + remedy.newSizes().stream()
                                    .filter(size -> size.quantity() > 0)
                                    .map(size -> Words.printable(size.name()) + " " + Words.rounded(size.quantity())
                                            + " " + size.unit())
                                    .reduce((some, more) -> some + ", " + more)
                                    .map(sizes -> " (" + sizes + ").")
                                    .orElse(".")));
        }
        return Value.Members.NONE.with(
                SECTION, Outputs.members(new Figures(shortfalls.totalKwh(), shortfalls.spells(), remedies)));
    }

    private Elastic elastic(Site site) {
        List<Site> regimes = site.byRegime();
        return new Elastic(new Formulation(regimes.get(regimes.size() - 1)).year(), solvers);
    }

    private static Stream<Technology> backups() {
        return Technologies.ALL.stream()
                .filter(technology -> !technology.backupCaps().isEmpty());
    }

    private boolean isAbsent(Technology technology) {
        return request.raw().at(technology.inputs().name()) instanceof Value.Null;
    }

    /** Puts a technology in at its defaults, or lifts its caps. */
    private Value.Members unlimited(Technology technology) {
        if (isAbsent(technology)) {
            return Value.Members.NONE.with(technology.inputs().name(), Value.Members.NONE);
        }
        Value.Members caps = Value.Members.NONE;
        for (Field<Double> cap : technology.backupCaps()) {
            caps = caps.with(cap.path(), new Value.Quantity(Section.NO_LIMIT));
        }
        return caps;
    }

    private void turn(Elastic elastic, List<String> paths) {
        List<Dial> turns = planner.outOfTime() ? List.of() : elastic.leastTurn(paths);
        if (turns.isEmpty()
                || turns.stream()
                        .anyMatch(turn -> turn.path().startsWith(LoadInputs.SECTION.name())
                                && turn.value() + turn.perUnit() < USELESS * turn.value())) {
            return;
        }
        for (double margin : MARGINS) {
            Value.Members changes = Value.Members.NONE;
            for (Dial turn : turns) {
                BigDecimal value = BigDecimal.valueOf(Math.max(0, turn.value() + margin * turn.perUnit()));
                changes = changes.with(
                        turn.path(),
                        new Value.Quantity(value.round(new MathContext(
                                        FIGURES, turn.perUnit() > 0 ? RoundingMode.UP : RoundingMode.DOWN))
                                .doubleValue()));
            }
            if (offer(changes)) {
                return;
            }
        }
    }

    private boolean offer(Value.Members turned) {
        Map<String, Value> named = new LinkedHashMap<>();
        turned.values()
                .forEach((path, value) ->
                        named.put(request.dispatch().isPresent() ? DispatchStudy.inOwnWords(path) : path, value));
        Value.Members changes = new Value.Members(named);
        Optional<Priced> plan = planner.outOfTime() ? Optional.empty() : planOf.apply(with(changes));
        plan.ifPresent(
                found -> remedies.add(new Remedy(changes, found.lifeCycleCost(), ComparisonReport.newSizes(found))));
        return plan.isPresent();
    }

    private Value.Members with(Value.Members changes) {
        Value.Members changed = request.raw();
        for (Map.Entry<String, Value> change : changes.values().entrySet()) {
            changed = changed.withAt(change.getKey(), change.getValue());
        }
        return changed;
    }
}
