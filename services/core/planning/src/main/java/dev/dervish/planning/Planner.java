package dev.dervish.planning;

import dev.dervish.planning.formulation.Formulation;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.report.SiteAudit;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.search.Search;
import dev.dervish.planning.search.Solvers;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Message;
import dev.dervish.study.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Takes a site through the four steps: size, slice, assemble and audit. */
public final class Planner {
    /** A plan that passed its audit, or the reasons why there is none. */
    public sealed interface Answer {}

    /** An audited plan. */
    public record Plan(Priced priced, YearProgram year, Outcome.Planned found) implements Answer {
        public Plan boundedBy(double lowerBound, Status status) {
            return new Plan(
                    priced,
                    year,
                    new Outcome.Planned(
                            status, found.values(), found.cost(), lowerBound, found.alternative(), found.cuts()));
        }

        boolean buildsNothing() {
            return priced.dispatch().investments().stream().allMatch(part -> part.capitalCost() == 0)
                    && year.sizes().stream()
                            .allMatch(size -> found.values().get(size.variable().index()) == 0);
        }
    }

    /** No plan. */
    public record Refusal(Status status, Supplier<List<Message>> reasons) implements Answer {}

    private static final double ROUGH_TOLERANCE = 0.05;

    private final double tolerance;
    private final Duration timeLimit;
    private final Solvers solvers;
    private final Consumer<String> progress;
    private final long startNanos;
    private final boolean onePass;

    /** The time limit runs from now. It ends the search, but never before the first plan is tried. */
    public Planner(double tolerance, Duration timeLimit, Solvers solvers, Consumer<String> progress) {
        this(tolerance, timeLimit, solvers, progress, System.nanoTime(), false);
    }

    private Planner(
            double tolerance,
            Duration timeLimit,
            Solvers solvers,
            Consumer<String> progress,
            long startNanos,
            boolean onePass) {
        this.onePass = onePass;
        this.startNanos = startNanos;
        this.tolerance = tolerance;
        this.timeLimit = timeLimit;
        this.solvers = solvers;
        this.progress = progress;
    }

    /** One on the same clock that settles for a rough answer, and says nothing. */
    Planner content() {
        return new Planner(Math.max(tolerance, ROUGH_TOLERANCE), timeLimit, solvers, stage -> {}, startNanos, onePass);
    }

    /** One on the same clock that says nothing. */
    Planner quiet() {
        return new Planner(tolerance, timeLimit, solvers, stage -> {}, startNanos, onePass);
    }

    /** One on the same clock that solves a system of given size once and not twice, and so proves a little less. */
    Planner inOnePass() {
        return new Planner(tolerance, timeLimit, solvers, progress, startNanos, true);
    }

    public double elapsedSeconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    public boolean outOfTime() {
        return System.nanoTime() - startNanos > timeLimit.toNanos();
    }

    /** Whether a bound is near enough to a cost. */
    public boolean proves(double cost, double lowerBound) {
        return Outcome.gap(cost, lowerBound) <= tolerance;
    }

    public void tell(String stage) {
        progress.accept(stage);
    }

    public Answer plan(Site site) {
        return plan(List.of(site)).get(0);
    }

    /** Plans rivals, of which only the cheapest is wanted. Each gets a plan, but is searched only while it could win. */
    public List<Answer> plan(List<Site> rivals) {
        progress.accept("formulating");
        List<Formulation> formulations = solvers.prepare(rivals.size(), rival -> new Formulation(rivals.get(rival)));

        List<Search> searches = formulations.stream()
                .map(formulation ->
                        new Search(formulation.year(), tolerance, this::outOfTime, solvers, progress, onePass))
                .toList();
        List<Outcome> outcomes =
                new ArrayList<>(searches.stream().map(Search::begin).toList());
        IntToDoubleFunction cost =
                rival -> outcomes.get(rival) instanceof Outcome.Planned found ? found.cost() : Double.POSITIVE_INFINITY;
        for (int rival : IntStream.range(0, rivals.size())
                .boxed()
                .sorted(Comparator.comparingDouble(cost::applyAsDouble))
                .toList()) {
            if (outcomes.get(rival) instanceof Outcome.Planned) {
                outcomes.set(
                        rival,
                        searches.get(rival)
                                .improve(IntStream.range(0, rivals.size())
                                        .mapToDouble(cost)
                                        .min()
                                        .orElseThrow()));
            }
        }
        return IntStream.range(0, rivals.size())
                .mapToObj(rival -> audited(rivals.get(rival), formulations.get(rival), outcomes.get(rival)))
                .toList();
    }

    private Answer audited(Site site, Formulation formulation, Outcome outcome) {
        if (outcome instanceof Outcome.Unplanned unplanned) {
            return new Refusal(unplanned.status(), unplanned.reasons());
        }
        Outcome.Planned found = (Outcome.Planned) outcome;
        progress.accept("auditing");
        Priced priced = Priced.of(site, formulation.read(found.values()));
        List<Message> faults = SiteAudit.check(priced, found.cost()).stream()
                .map(fault -> new Message(
                        Message.Level.ERROR,
                        "Audit",
                        fault + ". This is a fault in Dervish; please report it, with the request."))
                .toList();
        return faults.isEmpty()
                ? new Plan(priced, formulation.year(), found)
                : new Refusal(Status.FAILED, () -> faults);
    }
}
