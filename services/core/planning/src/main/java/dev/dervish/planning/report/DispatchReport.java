package dev.dervish.planning.report;

import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.Horizon;
import dev.dervish.tariff.Bill;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.technology.Cycling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The result of running a given system: its bill beside those without it, and the series of its horizon. */
public final class DispatchReport {
    private static final Pattern KEPT = Pattern.compile(
            "name|size_kwh?|(?!critical_|year_one_|production_factor).*_series(_kw|_kvar|_fraction)?|lowest_power_factor|switching_operations|.*cycles.*");

    /** What a controller that cannot see ahead makes of the same. Savings are net of wear, and of any charge that it ends without. */
    public record Rolling(
            double bill,
            double saving,
            Optional<Double> batterySaving,
            Optional<Double> fractionOfIdealBatterySaving,
            double missingEndChargeKwh,
            Optional<Double> hoursBelowMinPowerFactor,
            Series netDischargeSeriesKw) {}

    /** Savings are net of wear. */
    public record Figures(
            String start,
            int firstTimeStep,
            double hours,
            double bill,
            double energyCost,
            double demandCost,
            double reactivePowerCost,
            double otherCharges,
            double exportCredit,
            Series monthlyBills,
            double wearCost,
            double billWithoutSystem,
            Series monthlyBillsWithoutSystem,
            Optional<Double> billWithoutBattery,
            double saving,
            Optional<Double> savingFraction,
            Optional<Double> batterySaving,
            Optional<Double> cyclesPerPercentSaved,
            double powerFactorPenaltyAvoided,
            Optional<Rolling> rollingController) {}

    record Prices(Series energyRateAverageSeries) {}

    private DispatchReport() {}

    public static double wearCost(Priced plan) {
        return plan.sum(Investment::yearOneOmCost);
    }

    public static Value.Members of(
            Priced plan, Priced bare, Optional<Double> billWithoutBattery, Optional<Rolling> rolling) {
        Outputs year = new Outputs();
        EnergyReport.write(plan, bare, year);
        PowerFactorReport.write(plan, bare, year);
        year.add(TariffInputs.SECTION.name(), new Prices(plan.site().tariff().energyRatePerKwh(0)));
        Horizon horizon = plan.site().load().horizon();
        Value.Members outputs = (Value.Members) within(horizon, year.toValue(), 0);

        Bill bill = plan.bill();
        double cost = bill.total() + wearCost(plan);
        double saving = bare.bill().total() - cost;
        Optional<Double> share = Optional.of(saving / bare.bill().total())
                .filter(any -> bare.bill().total() > 0);
        double cycles = outputs.at("ElectricStorage", "cycles").number();
        return outputs.with(
                DispatchInputs.SECTION.name(),
                Outputs.members(new Figures(
                        plan.site().axis().start(horizon.first()).toString(),
                        horizon.first() + 1,
                        horizon.length() * plan.site().axis().hoursPerStep(),
                        bill.total(),
                        bill.energy().sum(),
                        bill.demand().sum() + bill.coincidentPeak().sum(),
                        bill.reactivePower().sum(),
                        bill.fixed().sum() + bill.minimumAdder().sum(),
                        bill.exportCredit().sum(),
                        bill.byMonth(),
                        wearCost(plan),
                        bare.bill().total(),
                        bare.bill().byMonth(),
                        billWithoutBattery,
                        saving,
                        share,
                        billWithoutBattery.map(without -> without - cost),
                        share.filter(any -> cycles >= 0).flatMap(saved -> Cycling.perPercentSaved(cycles, saved)),
                        PowerFactorReport.avoided(plan),
                        rolling)));
    }

    /** Of a year's outputs, the sizes, the cycles and the horizon's part of each series. */
    private static Value within(Horizon horizon, Value value, int depth) {
        if (value instanceof Value.Items systems) {
            return new Value.Items(systems.values().stream()
                    .map(system -> within(horizon, system, depth))
                    .toList());
        } else if (value instanceof Value.Members members) {
            Map<String, Value> kept = new LinkedHashMap<>();
            members.values().forEach((name, member) -> {
                Value part = within(horizon, member, depth + 1);
                if (depth == 0
                        ? !part.equals(Value.Members.NONE)
                        : KEPT.matcher(name).matches()) {
                    kept.put(name, part);
                }
            });
            return new Value.Members(kept);
        }
        return value instanceof Value.Numbers numbers && numbers.values().size() == horizon.steps()
                ? new Value.Numbers(horizon.cut(numbers.values()))
                : value;
    }
}
