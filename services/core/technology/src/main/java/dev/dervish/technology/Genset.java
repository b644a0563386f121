package dev.dervish.technology;

import dev.dervish.finance.Incentives;
import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.outage.Device;
import dev.dervish.outage.FuelCurve;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.ExportKind;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SizeLimits;
import java.util.Optional;
import java.util.Set;

/**
 * An engine that drives a generator, as every such technology has one. As in REopt, it may run below its turndown in an
 * outage within the year.
 *
 * @param device what an outage that may come, or is simulated, finds
 * @param committed whether something beside its fuel depends on its being on
 * @param kwPerKw what one kW can make at each step of the year that is solved; 0 where it may not run
 * @param mustUse the input that forbids throwing power away, if it does
 */
public record Genset(
        String label,
        Setting setting,
        FuelCurve curve,
        Device.Engine device,
        Series kwPerKw,
        boolean committed,
        Optional<SizeLimits.Bound> tank,
        Limit turndown,
        Optional<Limit> mustUse,
        Set<ExportKind> exportRights,
        Fuel fuel,
        RunningCosts costs) {

    /** What running it costs and earns, beside fuel. The host pays if none of it can be new. */
    public record RunningCosts(
            double omCostPerKwh, double omCostPerRunningKwHour, Incentives.Production incentive, boolean existing) {
        Investment of(String label, double madeKwh, double runningKwHours, double yearOneIncentive) {
            return Investment.running(
                    label,
                    existing,
                    omCostPerKwh * madeKwh + omCostPerRunningKwHour * runningKwHours,
                    new Subsidy(0, 0, yearOneIncentive, incentive.years(), 0));
        }
    }

    /** The curve through a section's two efficiencies, which is refused unless an engine could have it. */
    public static FuelCurve curve(
            Inputs own, Field<Double> fullLoad, Field<Double> halfLoad, double kwhPerUnit, Field<Double> turndown) {
        FuelCurve curve = FuelCurve.through(own.get(fullLoad), own.get(halfLoad), kwhPerUnit, own.get(turndown));
        if (!curve.isPhysical()) {
            own.reject(
                    halfLoad,
                    curve.perKwh() > 0
                            ? "is so far above " + fullLoad.name()
                                    + " that the engine would make fuel at its least load"
                            : "is so far below " + fullLoad.name() + " that more output would take no more fuel",
                    curve.perKwh() > 0 ? "Lower it, or raise " + turndown.name() : "Give more than half of that");
        }
        return curve;
    }

    FuelCurve curveAt(int step) {
        return setting.outage().isWindow() && setting.outage().covers(step) ? curve.withoutTurndown() : curve;
    }

    boolean isSwitched(int step) {
        return curveAt(step).switches() || committed || costs.omCostPerRunningKwHour > 0;
    }
}
