package dev.dervish.planning;

import dev.dervish.planning.report.ComparisonReport;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.report.Report;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.search.Solvers;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.Pollutant;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.tariff.Tariffs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** One request's solves: business as usual, the project, and the project on each other tariff. */
final class Study {
    static final String SOLVER = "Solver";

    /** The result's {@code Solver} section. */
    record SolverFigures(String engine, double seconds, double lowerBound, double gapFraction) {}

    /** The section of a technology that the request itself rules out. */
    record Unbuilt(double sizeKw) {}

    /** A result, and the project's plans under each export regime. */
    record Solved(Result result, List<Planner.Plan> plans) {}

    private final Request request;
    private final Messages messages;
    private final double tolerance;
    private final Solvers solvers;
    private final Planner planner;

    Study(Request request, Messages messages, Function<Duration, Solvers> solversWithin, Consumer<String> progress) {
        this.request = request;
        this.messages = messages;
        Inputs settings = request.inputs(SettingsInputs.SECTION);
        Duration timeLimit = Duration.ofMillis(Math.round(1e3 * settings.get(SettingsInputs.TIMEOUT_SECONDS)));
        tolerance = settings.get(SettingsInputs.OPTIMALITY_TOLERANCE);
        solvers = solversWithin.apply(timeLimit);
        planner = new Planner(tolerance, timeLimit, solvers, progress);
    }

    Solved solve(Site site) {
        Site unchanged =
                site.businessAsUsual().on(request.tariffs().beforeProject().orElse(site.tariff()));
        if (unchanged.assets().isEmpty()) {
            return solve(site, Priced.of(unchanged, Dispatch.bare(unchanged.loadKw())));
        }
        Planner.Answer existing = RegimePlans.of(unchanged, planner).best(tolerance);
        if (existing instanceof Planner.Plan run) {
            if (run.found().status() != Status.OPTIMAL) {
                messages.warn(
                        SiteInputs.SECTION.name(),
                        "business as usual is proven only to within "
                                + Words.percent(Outcome.gap(
                                        run.found().cost(), run.found().lowerBound())) + " of its own optimum");
            }
            return solve(site, run.priced());
        }
        messages.warn(
                SiteInputs.SECTION.name(), "the errors concern business as usual, with the existing equipment alone");
        return refused((Planner.Refusal) existing);
    }

    private Solved solve(Site unmeasured, Priced before) {
        Site site = unmeasured.against(before.tally().lifeCycleLb(Pollutant.CO2).orElse(0.0));
        RegimePlans regimes = RegimePlans.of(site, planner);
        Planner.Answer answer = regimes.best(tolerance);
        if (!(answer instanceof Planner.Plan plan)) {
            return refused((Planner.Refusal) answer);
        }
        // A plan that is business as usual must not differ from it by rounding.
        boolean same = plan.buildsNothing()
                && site.hasNoTargets()
                && request.tariffs().beforeProject().isEmpty();
        Priced usual = same ? plan.priced() : before;
        List<ComparisonReport.Option> tariffs = new ArrayList<>(
                List.of(RegimePlans.option(request.tariffs().project().name(), plan)));
        request.tariffs().alternatives().forEach(offer -> tariffs.add(alternative(site, offer, plan)));
        double seconds = planner.elapsedSeconds();

        Outputs outputs = Report.of(plan.priced(), usual, request.inputs(SettingsInputs.SECTION));
        ComparisonReport.write(plan.priced(), usual, regimes.options(), tariffs, outputs);
        request.neverBuilt().forEach(section -> outputs.add(section, new Unbuilt(0)));
        Outcome.Planned found = plan.found();
        double gap = Outcome.gap(found.cost(), found.lowerBound());
        outputs.add(
                SOLVER,
                new SolverFigures(
                        solvers.fallbacks() == 0 ? "barrier" : "highs",
                        seconds,
                        Math.min(found.lowerBound(), plan.priced().lifeCycleCost()),
                        gap));
        PlanAdvice.give(plan, gap, solvers.fallbacks(), messages);
        ExportAdvice.give(regimes, plan.priced(), before, messages);
        return new Solved(
                new Result(found.status(), request.echo(), outputs.toValue(), messages.list()),
                regimes.plans().toList());
    }

    private ComparisonReport.Option alternative(Site site, Tariffs.Offer offer, Planner.Plan own) {
        Planner.Answer answer = RegimePlans.of(site.on(offer.tariff()), planner).best(tolerance);
        if (answer instanceof Planner.Refusal refusal) {
            refusal.reasons()
                    .get()
                    .forEach(reason -> messages.warn(
                            offer.path(),
                            "has no plan, because of " + reason.toString().replaceFirst("\\.$", "")));
        } else if (((Planner.Plan) answer).found().cost() < own.found().lowerBound()) {
            messages.warn(
                    offer.path(), "costs less than the request's own tariff, which the rest of this result is for");
        }
        return RegimePlans.option(offer.name(), answer);
    }

    private Solved refused(Planner.Refusal refusal) {
        List<Message> all = Stream.concat(refusal.reasons().get().stream(), messages.list().stream())
                .toList();
        return new Solved(new Result(refusal.status(), request.echo(), Value.Members.NONE, all), List.of());
    }
}
