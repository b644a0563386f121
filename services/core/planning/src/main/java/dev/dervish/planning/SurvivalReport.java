package dev.dervish.planning;

import dev.dervish.planning.report.ComparisonReport;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.site.Site;
import dev.dervish.planning.site.SurvivalTarget;
import dev.dervish.planning.survival.SurvivalSearch;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.SiteInputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The result's section on a survival target, with the cost of each length of cover. */
final class SurvivalReport {
    static final String SECTION = "OutageSurvival";

    /** The cheapest system that was found for one length. At 0 hours there is no target. */
    record Point(
            int hours,
            String status,
            Optional<Double> survivalFraction,
            Optional<Double> lowerBound,
            Optional<ComparisonReport.Figures> plan) {}

    record Figures(
            Optional<Double> survivalFraction, Optional<Integer> searchRounds, Optional<List<Point>> costCurve) {}

    private SurvivalReport() {}

    /** @param own the search for the request's own target */
    static void write(
            Site site,
            Inputs inputs,
            Optional<SurvivalSearch.Found> own,
            Priced usual,
            Planner planner,
            Outputs outputs) {
        Optional<SurvivalTarget> wanted = SurvivalTarget.of(inputs);
        List<Point> curve = new ArrayList<>();
        for (SurvivalTarget target : SurvivalTarget.toCompare(inputs)) {
            if (curve.isEmpty()) {
                curve.add(point(0, RegimePlans.of(site, planner).best(), Optional.empty(), usual));
            }
            if (planner.outOfTime()) {
                curve.add(new Point(
                        target.hours(), Status.TIMED_OUT.word(), Optional.empty(), Optional.empty(), Optional.empty()));
                inputs.warn(
                        SiteInputs.SURVIVAL_CURVE_HOURS, "the time ran out before the longer outages were sized for");
                continue;
            }
            SurvivalSearch.Found found = own.filter(same -> wanted.equals(Optional.of(target)))
                    .orElseGet(() -> new SurvivalSearch(site, target, planner).run());
            curve.add(point(target.hours(), found.answer(), Optional.of(found.survivedShare()), usual));
        }
        if (own.isEmpty() && curve.isEmpty()) {
            return;
        }
        outputs.add(
                SECTION,
                new Figures(
                        own.map(SurvivalSearch.Found::survivedShare),
                        own.map(SurvivalSearch.Found::rounds),
                        Optional.of(List.copyOf(curve)).filter(points -> !points.isEmpty())));
        String bound = own.map(found -> ((Planner.Plan) found.answer()).found())
                .map(found -> String.format(
                        Locale.ROOT,
                        "No system that meets it costs less than $%,.0f, and this one is within %s of that",
                        found.lowerBound(),
                        Words.percent(Outcome.gap(found.cost(), found.lowerBound()))))
                .orElse("Each point of the curve has its lower bound");
        inputs.warn(
                SiteInputs.SURVIVAL_FRACTION,
                "the search for this target is a heuristic"
                        + (inputs.get(SiteInputs.SURVIVAL_FRACTION) < 1
                                ? ", as it guesses which starts to give up. "
                                : ". ")
                        + bound);
    }

    private static Point point(int hours, Planner.Answer answer, Optional<Double> survivedShare, Priced usual) {
        ComparisonReport.Option option = RegimePlans.option("", answer);
        return new Point(
                hours,
                option.status().word(),
                survivedShare,
                answer instanceof Planner.Plan plan ? Optional.of(plan.found().lowerBound()) : Optional.empty(),
                option.plan().map(plan -> ComparisonReport.figures(plan, option.gap(), usual)));
    }
}
