package dev.dervish.planning.report;

import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Words;
import dev.dervish.tariff.Bill;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;

/** Checks a plan against the inputs alone: every balance, every device limit, and the cost that the solver claims. */
public final class SiteAudit {
    /** Of the peak load, or of a hundredth of the largest size if that is more. */
    private static final double POWER_TOLERANCE = 1e-5;

    /** Of all the money that changes hands, or would without the project. */
    private static final double COST_TOLERANCE = 1e-6;

    private SiteAudit() {}

    /** Returns the faults found; none for a sound plan. */
    public static List<String> check(Priced plan, double claimedCost) {
        Site site = plan.site();
        Dispatch dispatch = plan.dispatch();
        Power power = dispatch.totalPower();
        double largestSize = dispatch.operations().stream()
                .mapToDouble(Operation::largestSize)
                .max()
                .orElse(0);
        Audit audit = new Audit(
                site.axis(), POWER_TOLERANCE * Math.max(Math.max(site.loadKw().max(), largestSize / 100), 1));
        double mostImportKw = site.importLimitKw().map(SizeLimits.Bound::amount).orElse(Double.POSITIVE_INFINITY);
        for (int step = 0; step < site.axis().steps(); step++) {
            double importKw = dispatch.importKw().get(step);
            double suppliedKw = importKw
                    + power.generatedKw().get(step)
                    + power.dischargedKw().get(step)
                    - power.chargedKw().get(step);
            audit.equal("the power supplied", step, suppliedKw, site.loadKw().get(step));
            audit.between("the draw from the grid", step, 0, importKw, mostImportKw);
            audit.between(
                    "charging that may not use the grid",
                    step,
                    0,
                    power.siteOnlyChargeKw().get(step),
                    power.generatedKw().get(step));
        }
        dispatch.operations().forEach(operation -> operation.audit(audit));
        double turnover = plan.cashFlow()
                        .discounted(site.economics().discountRate())
                        .map(Math::abs)
                        .sum()
                + Bill.of(site.tariff(), site.loadKw()).byMonth().map(Math::abs).sum()
                        * site.economics().billWorth();
        if (!(Math.abs(plan.lifeCycleCost() - claimedCost) <= COST_TOLERANCE * turnover + 0.01)) {
            audit.fail(
                    "the plan costs " + Words.exact(plan.lifeCycleCost()) + " and the solver put it at "
                            + Words.exact(claimedCost),
                    Audit.YEAR);
        }
        return audit.faults();
    }
}
