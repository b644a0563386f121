package dev.dervish.finance;

import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The incentives on offer for a generating technology. The utility pays first, and the state's share is of what is left. */
public record Incentives(Payer utility, Payer state, double federalRebatePerKw, Production production) {
    /** A share of the cost and a rebate by size, each with its own cap in dollars. */
    public record Payer(double share, double shareCap, double perKw, double rebateCap) {
        double pays(double cost, double sizeKw) {
            return Math.min(share * Math.max(0, cost), shareCap) + Math.min(perKw * sizeKw, rebateCap);
        }

        /** Each changes sign where the payment bends. */
        Stream<DoubleUnaryOperator> bends(DoubleUnaryOperator cost) {
            return Stream.of(
                    sizeKw -> share * cost.applyAsDouble(sizeKw),
                    sizeKw -> share * cost.applyAsDouble(sizeKw) - shareCap,
                    sizeKw -> perKw * sizeKw - rebateCap);
        }
    }

    /**
     * Paid on all that a system could make, curtailed or not, unless it is larger than {@code maxKw}.
     *
     * @param kwhPerKw in the first year
     */
    public record Production(
            double perKwh, double yearlyCap, int years, double maxKw, double kwhPerKw, double decline) {
        /** A solver leaves a size at its limit with an error of about this share. */
        private static final double ROUNDING = 1e-7;

        double yearOne(double sizeKw) {
            return yearOne(sizeKw, kwhPerKw * sizeKw);
        }

        public double yearOne(double sizeKw, double madeKwh) {
            return sizeKw <= maxKw * (1 + ROUNDING) ? Math.min(perKwh * madeKwh, yearlyCap) : 0;
        }
    }

    /** What new capacity earns, or loses by taking the whole system past the production incentive's size limit. */
    public Subsidy ofNew(double cost, double newKw, double existingKw) {
        double fromUtility = utility.pays(cost, newKw);
        return new Subsidy(
                fromUtility + state.pays(cost - fromUtility, newKw),
                federalRebatePerKw * newKw,
                production.yearOne(newKw + existingKw) - production.yearOne(existingKw),
                production.years(),
                production.decline());
    }

    public Subsidy ofExisting(double existingKw) {
        return new Subsidy(0, 0, production.yearOne(existingKw), production.years(), production.decline());
    }

    /** The new sizes, rising from 0 to {@code mostKw}, between which both the cost and the incentives are straight lines. */
    public List<Double> cornersKw(CostCurve curve, double existingKw, double mostKw) {
        TreeSet<Double> corners = new TreeSet<>(List.of(0.0, mostKw));
        curve.sizesKw().stream().forEach(corners::add);
        if (production.perKwh() * production.kwhPerKw() > 0) {
            corners.add(production.maxKw() - existingKw);
            corners.add(production.yearlyCap() / (production.perKwh() * production.kwhPerKw()) - existingKw);
        }
        corners.removeIf(sizeKw -> !(sizeKw >= 0 && sizeKw <= mostKw));
        Stream.concat(
                        utility.bends(curve::cost),
                        state.bends(sizeKw -> curve.cost(sizeKw) - utility.pays(curve.cost(sizeKw), sizeKw)))
                .forEachOrdered(bend -> addRoots(bend, corners));
        return List.copyOf(corners);
    }

    /** The function is straight between the corners found so far. */
    private static void addRoots(DoubleUnaryOperator bend, TreeSet<Double> corners) {
        List<Double> known = List.copyOf(corners);
        for (int index = 1; index < known.size(); index++) {
            double before = bend.applyAsDouble(known.get(index - 1));
            double after = bend.applyAsDouble(known.get(index));
            if (before * after < 0) {
                corners.add(
                        known.get(index - 1) + (known.get(index) - known.get(index - 1)) * before / (before - after));
            }
        }
    }
}
