package dev.dervish.planning;

import dev.dervish.outage.Island;
import dev.dervish.outage.OutageSimulator;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Business as usual, planned and priced. As in REopt, it meets the critical load of the year's outage for as long as the
 * existing equipment lasts, and then goes dark at no cost. A site off the grid has none, and gets a dark year.
 *
 * @param stepsMet of that outage
 */
record Baseline(Priced priced, int stepsMet) {
    /** Under REopt's names. */
    record Figures(boolean bauCriticalLoadMet, int bauCriticalLoadMetTimeSteps) {}

    /** Empty if {@code refused} was told why. */
    static Optional<Baseline> of(Site site, Planner planner, Messages messages, Consumer<Planner.Refusal> refused) {
        GridOutage outage = site.resilience().outage();
        Site dark = site.darkFrom(outage.first());
        if (site.assets().isEmpty() || outage.offGrid()) {
            return Optional.of(new Baseline(Priced.of(dark, Dispatch.bare(dark)), 0));
        }
        Planner.Answer answer = RegimePlans.of(dark, planner).best();
        int stepsMet = outage.isWindow() && answer instanceof Planner.Plan plan ? stepsMet(site, plan) : 0;
        if (stepsMet > 0) {
            answer = RegimePlans.of(site.darkFrom(outage.first() + stepsMet), planner)
                    .best();
        }
        if (!(answer instanceof Planner.Plan plan)) {
            messages.warn(
                    SiteInputs.SECTION.name(),
                    "the errors concern business as usual, with the existing equipment alone");
            refused.accept((Planner.Refusal) answer);
            return Optional.empty();
        }
        if (plan.found().status() != Status.OPTIMAL) {
            messages.warn(
                    SiteInputs.SECTION.name(),
                    "business as usual is proven only to within "
                            + Words.percent(Outcome.gap(
                                    plan.found().cost(), plan.found().lowerBound()))
                            + " of its own optimum");
        }
        return Optional.of(new Baseline(plan.priced(), stepsMet));
    }

    private static int stepsMet(Site site, Planner.Plan plan) {
        GridOutage outage = site.resilience().outage();
        Island island = Island.of(
                site.axis().stepsPerHour(),
                site.load().criticalKw(),
                plan.priced().dispatch().equipment());
        Island.Genset genset = island.genset();
        island = island.with(new Island.Genset(genset.curve().withoutTurndown(), genset.sizeKw(), genset.tank()));
        return new OutageSimulator(island, OutageSimulator.Mode.PLANNED)
                .stepsSurvived(outage.first(), outage.end() - outage.first());
    }

    void report(Outputs outputs, Messages messages) {
        GridOutage outage = priced.site().resilience().outage();
        int steps = outage.end() - outage.first();
        if (outage.isWindow()) {
            outputs.add(LoadInputs.SECTION.name(), new Figures(stepsMet == steps, stepsMet));
        }
        if (outage.isWindow() && stepsMet < steps) {
            messages.note(
                    UtilityInputs.OUTAGE_START.path(),
                    "business as usual meets the critical load for " + stepsMet + " of the outage's " + steps
                            + " steps. As in REopt, the rest costs it nothing, so the NPV leaves out the value of staying on");
        }
    }
}
