package dev.dervish.gateway.site;

import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.MonthBill;
import dev.dervish.proto.v1.RunEnded;
import dev.dervish.proto.v1.RunTriggered;
import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.Horizon;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.tariff.TariffInputs;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Takes from a run's result what its site keeps. */
final class RunOutcome {
    /** A size is rounded in the result, and must not come back above a limit that held it. */
    private static final double ROUNDING = 1e-4;

    private static final List<String> CHARGES = List.of(
            "energy_cost",
            "demand_cost",
            "coincident_peak_cost",
            "reactive_power_cost",
            "fixed_cost",
            "min_charge_adder");

    private RunOutcome() {}

    static RunEnded of(RunTriggered run, Result result) {
        RunEnded.Builder end =
                RunEnded.newBuilder().setStudyId(run.getStudyId()).setEnding(Wire.ending(result.status()));
        if (!result.status().hasPlan()) {
            return end.setReason(result.messages(Message.Level.ERROR).stream()
                            .findFirst()
                            .map(Message::toString)
                            .orElse(""))
                    .build();
        }
        TimeAxis axis = result.axis();
        Value dispatch = result.outputs().at(DispatchInputs.SECTION.name());
        Horizon horizon = dispatch.isBlank()
                ? Horizon.year(axis)
                : new Horizon(
                        (int) dispatch.at("first_time_step").number() - 1,
                        (int) Math.round(dispatch.at("hours").number() * axis.stepsPerHour()),
                        axis.steps());
        Series bills = dispatch.isBlank() ? bills(result, "") : series(dispatch.at("monthly_bills"));
        Series without =
                dispatch.isBlank() ? bills(result, Outputs.BAU) : series(dispatch.at("monthly_bills_without_system"));
        for (String month : run.getMeteredMonthsList()) {
            int index = YearMonth.parse(month).getMonthValue() - 1;
            if (YearMonth.parse(month).getYear() == axis.year() && horizon.covers(axis.firstStep(index))) {
                end.addBills(MonthBill.newBuilder()
                        .setMonth(month)
                        .setBill(bills.get(index))
                        .setBillWithoutSystem(without.get(index)));
            }
        }
        if (dispatch.isBlank()) {
            Value metered = result.inputs().at(LoadInputs.SECTION.name(), LoadInputs.LOADS_KW.name());
            Series loadKw = series(
                            metered.isBlank()
                                    ? result.outputs().at(LoadInputs.SECTION.name(), "load_series_kw")
                                    : metered)
                    .resampled(axis.steps());
            IntStream.range(0, TimeAxis.MONTHS)
                    .mapToObj(month -> axis.inMonth(loadKw, month))
                    .forEach(month -> end.addMonthlyMeanKw(month.sum() / month.size()));
            end.setPeakKw(loadKw.resampled(axis.hours()).max()).setSizes(Wire.encode(sizes(result)));
        }
        return end.build();
    }

    /** A site off the grid has no bills, and so none of these series. */
    private static Series series(Value value) {
        return value instanceof Value.Numbers numbers ? numbers.values() : Series.constant(TimeAxis.MONTHS, 0);
    }

    private static Series bills(Result result, String suffix) {
        Function<String, Series> monthly = part -> series(
                result.outputs().at(TariffInputs.SECTION.name(), "monthly_" + part + "_series_before_tax" + suffix));
        return CHARGES.stream().map(monthly).reduce(Series::plus).orElseThrow().minus(monthly.apply("export_benefit"));
    }

    private static Value.Members sizes(Result result) {
        Map<String, Value> sizes = new LinkedHashMap<>();
        for (String section : List.of("PV", "Wind", "ElectricStorage")) {
            List<Value> asked = result.inputs().at(section).oneOrMany();
            List<Value> built = result.outputs().at(section).oneOrMany();
            for (int index = 0;
                    index < asked.size() && !result.inputs().at(section).isBlank();
                    index++) {
                Value existing = asked.get(index).at("existing_kw");
                for (String size :
                        section.equals("ElectricStorage") ? List.of("size_kw", "size_kwh") : List.of("size_kw")) {
                    double bought = built.get(index).at(size).number() - (existing.isBlank() ? 0 : existing.number());
                    sizes.put(
                            section + (asked.size() > 1 ? "[" + index + "]." : ".") + size,
                            new Value.Quantity(
                                    bought > ROUNDING
                                            ? (bought == Math.rint(bought)
                                                    ? bought
                                                    : Math.rint(bought / ROUNDING - 1) * ROUNDING)
                                            : 0));
                }
            }
        }
        return new Value.Members(sizes);
    }
}
