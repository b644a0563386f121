package dev.dervish.technology.chp;

import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.EndUse;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The kind and class of unit whose defaults suit a site, by REopt's rules.
 *
 * @param suitedKw the size that would meet the mean load
 */
record SizeClass(
        PrimeMover mover,
        int number,
        boolean steam,
        boolean electricOnly,
        Optional<Double> suitedKw,
        Optional<Double> mostKw) {
    /** A default minimum that is above the maximum becomes this share of it. */
    static final double SMALLEST_SHARE = 0.25;

    /** A unit that recovers no heat costs this share. */
    private static final double ELECTRIC_ONLY_COST = 0.75;

    /** The mean fuel load, in MMBtu/h, above which a turbine is chosen. */
    private static final double TURBINE_FOR_HOT_WATER = 27;

    private static final double TURBINE_FOR_STEAM = 7;

    /** What is known of the unit and the site. The heat is the boiler's mean output. */
    record Facts(
            Optional<PrimeMover> mover,
            Optional<Integer> number,
            boolean steam,
            boolean electricOnly,
            Optional<Double> thermalEfficiency,
            double fuelMmbtuPerHour,
            double boilerEfficiency,
            Optional<Double> meanLoadKw,
            Optional<Double> peakLoadKw) {
        boolean followsHeat() {
            return fuelMmbtuPerHour > 0 && !electricOnly && thermalEfficiency.orElse(1.0) > 0;
        }

        PrimeMover chosenMover() {
            boolean large = followsHeat() && fuelMmbtuPerHour > (steam ? TURBINE_FOR_STEAM : TURBINE_FOR_HOT_WATER);
            return mover.orElse(large ? PrimeMover.TURBINE : PrimeMover.ENGINE);
        }

        /** Infinite for a class that cannot make the heat. */
        double suitedKw(int sizeClass) {
            return fuelMmbtuPerHour
                    * boilerEfficiency
                    * EndUse.KWH_PER_MMBTU
                    * chosenMover().electricEfficiency().get(sizeClass)
                    / thermalEfficiency.orElse(chosenMover().thermalEfficiency(sizeClass, steam));
        }
    }

    /** Under REopt's names. */
    record Usual(
            Series installedCostPerKw,
            Series techSizesForCostCurve,
            double omCostPerKwh,
            double electricEfficiencyFullLoad,
            double thermalEfficiencyFullLoad,
            double minAllowableKw,
            double coolingThermalFactor,
            double minTurnDownFraction,
            List<Maintenance> unavailabilityPeriods) {}

    /** Empty if a fault was reported, at the field that holds the class or the one that holds the kind. */
    static Optional<SizeClass> of(Facts facts, Inputs own, Field<?> numberField, Field<?> moverField) {
        PrimeMover mover = facts.chosenMover();
        if (facts.number.orElse(0) >= mover.classes()) {
            own.reject(
                    numberField,
                    "is no class of a " + mover.word(),
                    "Give a number from 0 to " + (mover.classes() - 1));
            return Optional.empty();
        } else if (!facts.followsHeat()) {
            Optional<Double> meanKw = facts.meanLoadKw.filter(mean -> facts.peakLoadKw.isPresent());
            int number = facts.number.orElse(meanKw.map(mover::classOf).orElse(0));
            return Optional.of(new SizeClass(
                    mover,
                    number,
                    facts.steam,
                    facts.electricOnly,
                    meanKw,
                    meanKw.flatMap(mean -> facts.peakLoadKw)
                            .or(() -> facts.number.map(
                                    given -> mover.ends(mover.sizesKw(), given).get(1)))));
        }
        // Each class's efficiencies suggest a size, and that size a class, until one comes round again.
        int number = facts.number.orElse(0);
        double suitedKw = facts.suitedKw(number);
        Set<Integer> tried = new HashSet<>();
        while (facts.number.isEmpty() && Double.isFinite(suitedKw) && tried.add(number)) {
            suitedKw = facts.suitedKw(number);
            number = Double.isFinite(suitedKw) ? mover.classOf(suitedKw) : number;
        }
        if (!Double.isFinite(suitedKw)) {
            own.messages()
                    .error(
                            own.path(moverField),
                            "a " + mover.word() + " of class " + number + " makes no steam",
                            "Give another kind or a larger class, its thermal efficiency, or is_electric_only");
            return Optional.empty();
        }
        return Optional.of(
                new SizeClass(mover, number, facts.steam, false, Optional.of(suitedKw), Optional.of(2 * suitedKw)));
    }

    Usual usual() {
        double costShare = electricOnly ? ELECTRIC_ONLY_COST : 1;
        double smallestKw = mover.smallestKw().get(number);
        return new Usual(
                mover.ends(mover.costsPerKw(), number).times(costShare),
                mover.ends(mover.sizesKw(), number),
                mover.omCostPerKwh().get(number) * costShare,
                mover.electricEfficiency().get(number),
                electricOnly ? 0 : mover.thermalEfficiency(number, steam),
                mostKw.filter(most -> most < smallestKw)
                        .map(most -> SMALLEST_SHARE * most)
                        .orElse(smallestKw),
                mover.coolingFactor().get(number),
                mover.turndown(),
                mover.maintenance());
    }
}
