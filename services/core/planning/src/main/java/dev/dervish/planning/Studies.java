package dev.dervish.planning;

import dev.dervish.barrier.Workers;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.planning.report.OutputNames;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.report.Report;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.search.Solvers;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.tariff.Tariff;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Answers requests. The command line and the services are shells round this. */
public final class Studies {
    private static final String SOLVER = "Solver";

    /** The result's {@code Solver} section. */
    record SolverFigures(String engine, double seconds, double lowerBound, double gapFraction) {}

    /** The section of a technology that the request itself rules out. */
    record Unbuilt(double sizeKw) {}

    private final ReferenceBuildings buildings;
    private final Function<Duration, Solvers> solversWithin;

    public Studies(ReferenceBuildings buildings, Workers workers) {
        this(buildings, timeLimit -> LocalSolvers.standard(timeLimit, workers));
    }

    /** Each study gets solvers of its own, made from its time limit. */
    public Studies(ReferenceBuildings buildings, Function<Duration, Solvers> solversWithin) {
        this.buildings = buildings;
        this.solversWithin = solversWithin;
    }

    /** The names of the outputs in each section. */
    public static Map<String, List<String>> outputNames() {
        Map<String, List<String>> names = OutputNames.all();
        names.put(SOLVER, Outputs.names(SolverFigures.class));
        return names;
    }

    /**
     * Runs one study.
     *
     * @param messages what reading the request had to say; the study adds its own
     * @param progress told of each stage as it begins
     */
    public Result run(Value.Members raw, Messages messages, Consumer<String> progress) {
        Request request = new Request(raw, messages);
        return request.site(buildings)
                .map(site -> solve(request, site, messages, progress).result())
                .orElseGet(() -> Result.without(Status.INVALID, messages));
    }

    /** A result, and the plan behind it if it has one. */
    record Solved(Result result, Optional<Planner.Plan> plan) {}

    Solved solve(Request request, Site site, Messages messages, Consumer<String> progress) {
        Inputs settings = request.inputs(SettingsInputs.SECTION);
        Duration timeLimit = Duration.ofMillis(Math.round(1e3 * settings.get(SettingsInputs.TIMEOUT_SECONDS)));
        Solvers solvers = solversWithin.apply(timeLimit);
        Planner planner = new Planner(settings.get(SettingsInputs.OPTIMALITY_TOLERANCE), timeLimit, solvers, progress);
        Planner.Answer answer = planner.plan(site);
        if (!(answer instanceof Planner.Plan plan)) {
            return refused((Planner.Refusal) answer, request, messages);
        }
        Site unchanged = site.businessAsUsual();
        Priced usual = Priced.of(unchanged, new Dispatch(unchanged.loadKw(), List.of()));
        if (plan.buildsNothing() && site.importLimitKw().isEmpty()) {
            // The plan is business as usual, and must not differ from it by rounding.
            usual = plan.priced();
        } else if (!unchanged.assets().isEmpty()) {
            Planner.Answer existing = planner.plan(unchanged);
            if (!(existing instanceof Planner.Plan run)) {
                messages.warn("Site", "the errors concern business as usual, with the existing equipment alone");
                return refused((Planner.Refusal) existing, request, messages);
            }
            usual = run.priced();
        }
        Tariff.Minimum minimum = site.tariff().minimum();
        if (plan.priced().bill().isBelow(minimum) || usual.bill().isBelow(minimum)) {
            messages.error(
                    minimum.path(),
                    "the bill would fall below this minimum charge, which is not supported",
                    "Remove it to study the tariff without it");
            return new Solved(Result.without(Status.INVALID, messages), Optional.empty());
        }
        double seconds = planner.elapsedSeconds();
        Outputs outputs = Report.of(
                plan.priced(), usual, request.inputs(UtilityInputs.SECTION), request.inputs(FinancialInputs.SECTION));
        request.neverBuilt().forEach(section -> outputs.add(section, new Unbuilt(0)));
        Outcome.Planned found = plan.found();
        double gap = Outcome.gap(found.cost(), found.lowerBound());
        double lowerBound = Math.min(found.lowerBound(), plan.priced().lifeCycleCost());
        outputs.add(
                SOLVER, new SolverFigures(solvers.fallbacks() == 0 ? "barrier" : "highs", seconds, lowerBound, gap));
        PlanAdvice.give(plan, gap, solvers.fallbacks(), messages);
        return new Solved(
                new Result(found.status(), request.echo(), outputs.toValue(), messages.list()), Optional.of(plan));
    }

    private static Solved refused(Planner.Refusal refusal, Request request, Messages messages) {
        List<Message> all = Stream.concat(refusal.reasons().stream(), messages.list().stream())
                .toList();
        return new Solved(new Result(refusal.status(), request.echo(), Value.Members.NONE, all), Optional.empty());
    }
}
