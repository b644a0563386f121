package dev.dervish.technology.pv;

import dev.dervish.finance.CostCurve;
import dev.dervish.finance.Incentives;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.technology.Setting;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What PV costs: the request's figures, or those of its size class.
 *
 * @param pricedAs the class whose price was assumed, if one was
 */
record PvCosts(
        CostCurve installed,
        double omCostPerKw,
        Incentives incentives,
        TaxTreatment tax,
        Optional<SizeClass> pricedAs) {
    private static final double ASSUMED_CAPACITY_FACTOR = 0.2;
    private static final double OM_COST_PER_KW_WITHOUT_CLASS = 18;

    static void check(Inputs own) {
        if (!own.sound(PvInputs.INSTALLED_COST_PER_KW) || !own.sound(PvInputs.CURVE_SIZES_KW)) {
            return;
        }
        int prices = own.find(PvInputs.INSTALLED_COST_PER_KW)
                .map(Series::size)
                .orElse(own.get(PvInputs.USE_DETAILED_COST_CURVE) ? 2 : 1);
        // Two prices may go by the ends of the size class.
        if (prices != 2
                || own.find(PvInputs.CURVE_SIZES_KW).orElse(Series.EMPTY).size() > 0) {
            CostCurve.check(own, PvInputs.CURVE_SIZES_KW, prices);
        }
    }

    static PvCosts of(Inputs own, Setting setting, PvSpace space, double yearOneKwhPerKw) {
        Optional<Series> given = own.find(PvInputs.INSTALLED_COST_PER_KW);
        boolean needsClass = own.given(PvInputs.SIZE_CLASS)
                || given.map(prices -> prices.size() > 1).orElse(true);
        SizeClass sizeClass = own.find(PvInputs.SIZE_CLASS)
                .map(SizeClass::numbered)
                .orElseGet(() -> SizeClass.holding(
                        likelyKw(own, setting, given.isEmpty() ? space.statedKw() : Optional.empty())));
        if (needsClass) {
            own.assume(PvInputs.SIZE_CLASS, sizeClass.number());
        }
        if (given.isEmpty()) {
            Series prices =
                    sizeClass.costsPerKw(own.get(PvInputs.USE_DETAILED_COST_CURVE), own.get(PvInputs.ARRAY_TYPE) != 1);
            own.assume(PvInputs.INSTALLED_COST_PER_KW, prices);
            own.note(
                    PvInputs.INSTALLED_COST_PER_KW,
                    "not given, so that of size class " + sizeClass.number() + " was used: "
                            + prices.stream()
                                    .mapToObj(price -> "$" + Words.exact(price))
                                    .collect(Collectors.joining(" falling to "))
                            + " a kW");
        }
        if (!own.given(PvInputs.OM_COST_PER_KW)) {
            own.assume(PvInputs.OM_COST_PER_KW, needsClass ? sizeClass.omCostPerKw : OM_COST_PER_KW_WITHOUT_CLASS);
        }
        Series prices = own.get(PvInputs.INSTALLED_COST_PER_KW);
        if (prices.size() > 1 && !own.given(PvInputs.CURVE_SIZES_KW)) {
            own.assume(PvInputs.CURVE_SIZES_KW, Series.of(sizeClass.fromKw, sizeClass.toKw));
        }
        return new PvCosts(
                CostCurve.of(own.find(PvInputs.CURVE_SIZES_KW).orElse(Series.EMPTY), prices),
                own.get(PvInputs.OM_COST_PER_KW),
                PvInputs.INCENTIVES.read(
                        own, setting.economics(), yearOneKwhPerKw, own.get(PvInputs.DEGRADATION_FRACTION)),
                PvInputs.TAX.read(own, setting.economics(), setting.sector(), false),
                given.isEmpty() ? Optional.of(sizeClass) : Optional.empty());
    }

    /** REopt's guess before any solve: half the load's energy, or all of it where space is the tighter limit. */
    private static double likelyKw(Inputs own, Setting setting, Optional<Double> roomKw) {
        double wholeLoadKw =
                setting.axis().energyKwh(setting.meteredLoadKw()) / (TimeAxis.HOURS * ASSUMED_CAPACITY_FACTOR);
        double maxKw = own.get(PvInputs.MAX_KW);
        double guessKw = roomKw.filter(room -> room < maxKw)
                .map(room -> Math.min(room, wholeLoadKw))
                .orElse(Math.min(maxKw, wholeLoadKw / 2));
        return Math.max(guessKw, own.get(PvInputs.MIN_KW));
    }
}
