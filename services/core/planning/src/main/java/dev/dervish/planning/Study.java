package dev.dervish.planning;

import dev.dervish.planning.report.ComparisonReport;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.report.Report;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.search.Solvers;
import dev.dervish.planning.site.Site;
import dev.dervish.planning.site.SurvivalTarget;
import dev.dervish.planning.survival.SurvivalSearch;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.Pollutant;
import dev.dervish.study.site.ReferenceData;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.tariff.Tariffs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** One request's solves: business as usual, the project, and the project on each other tariff. */
final class Study {
    static final String SOLVER = "Solver";

    /** The result's {@code Solver} section. */
    record SolverFigures(String engine, double seconds, double lowerBound, double gapFraction) {}

    /** The section of a technology that the request itself rules out. */
    record Unbuilt(double sizeKw) {}

    /** A result, and the project's plans under each export regime. */
    record Solved(Result result, List<Planner.Plan> plans) {}

    /** The project on one tariff, with the search for its survival target if it has one. */
    private record Project(RegimePlans regimes, Planner.Answer answer, Optional<SurvivalSearch.Found> survival) {}

    private final Request request;
    private final ReferenceData data;
    private final Messages messages;
    private final Solvers solvers;
    private final Planner planner;

    private Study(Request request, ReferenceData data, Messages messages, Solvers solvers, Planner planner) {
        this.request = request;
        this.data = data;
        this.messages = messages;
        this.solvers = solvers;
        this.planner = planner;
    }

    static Study of(
            Request request,
            ReferenceData data,
            Messages messages,
            Function<Duration, Solvers> solversWithin,
            Consumer<String> progress) {
        Inputs settings = request.inputs(SettingsInputs.SECTION);
        Duration timeLimit = Duration.ofMillis(Math.round(1e3 * settings.get(SettingsInputs.TIMEOUT_SECONDS)));
        Solvers solvers = solversWithin.apply(timeLimit);
        return new Study(
                request,
                data,
                messages,
                solvers,
                new Planner(settings.get(SettingsInputs.OPTIMALITY_TOLERANCE), timeLimit, solvers, progress));
    }

    /** A brief one leaves out what a sweep has no use for. */
    Solved dispatch(Site site, Inputs asked, boolean brief) {
        RegimePlans regimes = RegimePlans.of(site, brief ? planner.inOnePass() : planner);
        if (!(regimes.best() instanceof Planner.Plan plan)) {
            Planner.Refusal refusal = (Planner.Refusal) regimes.best();
            Result result = refused(
                            refusal,
                            errors -> refusal.status() == Status.INFEASIBLE && !brief
                                    ? new Remedies(request, solvers, planner, this::planOf).explain(site, errors)
                                    : Value.Members.NONE)
                    .result();
            return new Solved(
                    new Result(
                            result.status(),
                            result.inputs(),
                            result.outputs(),
                            result.messages().stream()
                                    .map(message -> new Message(
                                            message.level(),
                                            DispatchStudy.inOwnWords(message.path()),
                                            DispatchStudy.inOwnWords(message.text())))
                                    .toList()),
                    List.of());
        }
        Record proof = proof(plan, planner.elapsedSeconds());
        Value.Members outputs = new DispatchStudy(request, asked, planner, messages).report(plan.priced(), brief);
        return new Solved(
                new Result(
                        plan.found().status(),
                        request.echo(),
                        outputs.with(SOLVER, Outputs.members(proof)),
                        withAdvice(plan, false)),
                regimes.plans().toList());
    }

    private SolverFigures proof(Planner.Plan plan, double seconds) {
        Outcome.Planned found = plan.found();
        return new SolverFigures(
                solvers.fallbacks() == 0 ? "barrier" : "highs",
                seconds,
                Math.min(found.lowerBound(), plan.priced().lifeCycleCost()),
                Outcome.gap(found.cost(), found.lowerBound()));
    }

    private List<Message> withAdvice(Planner.Plan plan, boolean searchedForTarget) {
        PlanAdvice.give(
                plan,
                Outcome.gap(plan.found().cost(), plan.found().lowerBound()),
                searchedForTarget,
                solvers.fallbacks(),
                messages);
        if (plan.found().status() != Status.TIMED_OUT && planner.outOfTime()) {
            messages.note(
                    SettingsInputs.TIMEOUT_SECONDS.path(),
                    "the study took longer, as the limit stops neither the first plan nor a solve that has begun");
        }
        return messages.list();
    }

    Solved solve(Site unmeasured) {
        List<Planner.Refusal> refusals = new ArrayList<>();
        Optional<Baseline> before = baseline(unmeasured, refusals::add);
        if (before.isEmpty()) {
            return refused(refusals.get(0), errors -> Value.Members.NONE);
        }
        Site site = measured(unmeasured, before.get());
        Project project = project(site);
        if (project.answer() instanceof Planner.Plan plan) {
            return report(site, before.get(), project, plan);
        }
        Planner.Refusal refusal = (Planner.Refusal) project.answer();
        Remedies remedies = new Remedies(request, solvers, planner, this::planOf);
        return refused(
                refusal,
                errors -> refusal.status() != Status.INFEASIBLE
                        ? Value.Members.NONE
                        : project.survival()
                                .filter(found ->
                                        found.regimes().best() instanceof Planner.Plan || found.survivedShare() > 0)
                                .map(found -> remedies.explain(site, found.survivedShare(), errors))
                                .orElseGet(() -> remedies.explain(site, errors)));
    }

    private Optional<Baseline> baseline(Site site, Consumer<Planner.Refusal> refused) {
        return Baseline.of(
                site.businessAsUsual().on(request.tariffs().beforeProject().orElse(site.tariff())),
                planner,
                messages,
                refused);
    }

    private static Site measured(Site site, Baseline before) {
        return site.against(before.priced().tally().lifeCycleLb(Pollutant.CO2).orElse(0.0));
    }

    private Project project(Site site) {
        return SurvivalTarget.of(request.inputs(SiteInputs.SECTION))
                .map(target -> new SurvivalSearch(site, target, planner).run())
                .map(found -> new Project(found.regimes(), found.answer(), Optional.of(found)))
                .orElseGet(() -> {
                    RegimePlans regimes = RegimePlans.of(site, planner);
                    return new Project(regimes, regimes.best(), Optional.empty());
                });
    }

    /** The first plan that is found for another request, within this one's time. */
    private Optional<Priced> planOf(Value.Members raw) {
        return planOf(raw, planner.content());
    }

    private Optional<Priced> planOf(Value.Members raw, Planner own) {
        Messages unheard = new Messages();
        Request other = new Request(raw, unheard);
        Study study = new Study(other, data, unheard, solvers, own);
        return other.site(data)
                .flatMap(site -> other.dispatch().isPresent()
                        ? Optional.of(site)
                        : study.baseline(site, refusal -> {}).map(before -> measured(site, before)))
                .flatMap(site ->
                        RegimePlans.option("", study.project(site).answer()).plan());
    }

    private Solved report(Site site, Baseline before, Project project, Planner.Plan plan) {
        // A plan that is business as usual must not differ from it by rounding.
        boolean same = plan.buildsNothing()
                && plan.priced().site().hasNoTargets()
                && request.tariffs().beforeProject().isEmpty();
        Priced usual = same ? plan.priced() : before.priced();
        List<ComparisonReport.Option> tariffs = new ArrayList<>(
                List.of(RegimePlans.option(request.tariffs().project().name(), plan)));
        request.tariffs().alternatives().forEach(offer -> tariffs.add(alternative(site, offer, plan)));
        Outputs curve = new Outputs();
        SurvivalReport.write(site, request.inputs(SiteInputs.SECTION), project.survival(), usual, planner, curve);
        double seconds = planner.elapsedSeconds();
        Outputs outputs = Report.of(plan.priced(), usual, request.inputs(SettingsInputs.SECTION));
        outputs.addAll(curve);
        before.report(outputs, messages);
        if (site.resilience().outage().offGrid()) {
            outputs.dropUsual();
        } else {
            ComparisonReport.write(plan.priced(), usual, project.regimes().options(), tariffs, outputs);
        }
        request.neverBuilt().forEach(section -> outputs.add(section, new Unbuilt(0)));
        outputs.add(SOLVER, proof(plan, seconds));
        ExportAdvice.give(project.regimes(), plan.priced(), before.priced(), messages);
        if (request.inputs(SettingsInputs.SECTION).get(SettingsInputs.EXPLAIN)) {
            outputs.add(
                    Explanation.SECTION,
                    new Explanation(request, planner, messages, other -> planOf(other, planner.quiet()))
                            .of(plan, solvers));
        }
        return new Solved(
                new Result(
                        plan.found().status(),
                        request.echo(),
                        outputs.toValue(),
                        withAdvice(plan, project.survival().isPresent())),
                project.regimes().plans().toList());
    }

    private ComparisonReport.Option alternative(Site site, Tariffs.Offer offer, Planner.Plan own) {
        Planner.Answer answer = project(site.on(offer.tariff())).answer();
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

    /** @param explain adds to the reasons, and gives the outputs */
    private Solved refused(Planner.Refusal refusal, Function<List<Message>, Value.Members> explain) {
        // The ways out are worth more than the conflict, so they get the time first.
        List<Message> all = new ArrayList<>();
        Value.Members outputs = explain.apply(all);
        all.addAll(0, refusal.reasons().get());
        all.addAll(messages.list());
        return new Solved(new Result(refusal.status(), request.echo(), outputs, all), List.of());
    }
}
