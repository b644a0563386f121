package dev.dervish.planning;

import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.planning.report.Priced;
import dev.dervish.study.Messages;
import dev.dervish.study.Words;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.technology.model.SizeLimits;

/** What a user should know of how a plan was reached. */
final class PlanAdvice {
    /** An amount this near to its limit is held by it. */
    private static final double AT_LIMIT = 1e-5;

    private PlanAdvice() {}

    private static void tellOfSharedLimits(Priced plan, Messages messages) {
        plan.site()
                .limits()
                .forEach((resource, bounds) -> bounds.cap()
                        .filter(cap ->
                                cap.amount() > 0 && plan.dispatch().claimed(resource) >= cap.amount() * (1 - AT_LIMIT))
                        .filter(cap -> messages.list().stream()
                                .noneMatch(message ->
                                        message.path().equals(cap.limit().path())))
                        .ifPresent(cap -> messages.warn(
                                cap.limit().path(),
                                "all " + Words.exact(cap.amount()) + " " + resource.unit()
                                        + " are taken up; more might pay")));
    }

    static void give(Planner.Plan plan, double gap, boolean searchedForTarget, int fallbacks, Messages messages) {
        if (fallbacks > 0) {
            messages.warn(
                    "Solver",
                    "the barrier solver broke down, and HiGHS solved " + fallbacks
                            + " of the study's programs in its place");
        }
        String proven = "the plan is audited, and proven to be within " + Words.percent(gap) + " of the optimum";
        if (plan.found().status() == Status.TIMED_OUT) {
            messages.warn(SettingsInputs.TIMEOUT_SECONDS.path(), "the time ran out; " + proven);
        } else if (plan.found().status() == Status.FEASIBLE && !searchedForTarget) {
            messages.warn(
                    SettingsInputs.OPTIMALITY_TOLERANCE.path(),
                    "not reached, as the search had stopped closing the gap; " + proven);
        }
        for (YearProgram.Size size : plan.year().sizes()) {
            int column = size.variable().index();
            SizeLimits limits = size.limits();
            if (plan.year().program().cost(column) < 0) {
                messages.warn(
                        limits.caps().get(0).limit().path(),
                        "incentives are worth more than each " + limits.unit()
                                + " costs, so only a limit holds the size. Check them");
            }
            limits.tightestCap()
                    .filter(cap -> cap.amount() > limits.floor().amount()
                            && plan.found().values().get(column) >= cap.amount())
                    .ifPresent(cap -> messages.warn(
                            cap.limit().path(),
                            cap.limit().setting() + " holds the size at " + Words.rounded(cap.amount()) + " "
                                    + limits.unit() + "; more might pay"));
        }
        tellOfSharedLimits(plan.priced(), messages);
    }
}
