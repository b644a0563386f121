package dev.dervish.planning.formulation;

import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a month's tiers cost where they differ by period, beyond what all periods share. Each period takes its share of
 * each tier, so this is a product of variables: the share of the month's energy in a wedge, times the periods' energy.
 *
 * @param stakes for each wedge, what it would cost if all the energy lay in it
 */
record UnevenTiers(int month, Var cost, Linear energyKwh, Linear demandKw, Map<Wedge, Linear> stakes) implements Curve {
    /** An open end of a span is cut this many times beyond the point. */
    private static final double FIRST_REACH = 1.25;

    static double cost(Linear energyKwh, Linear demandKw, Map<Wedge, Linear> stakes, double[] point) {
        double kwh = energyKwh.at(point);
        return kwh > 0
                ? stakes.entrySet().stream()
                        .mapToDouble(stake -> stake.getKey().share(kwh, demandKw.at(point) / kwh)
                                * stake.getValue().at(point))
                        .sum()
                : 0;
    }

    @Override
    public List<Cut> tangent(double[] point) {
        double kwh = energyKwh.at(point);
        Linear tangent = Linear.sum(stakes.entrySet().stream().map(entry -> {
            Linear stake = entry.getValue();
            if (kwh <= 0) {
                return stake;
            }
            Linear wedge = Collections.min(
                    entry.getKey().options(energyKwh, demandKw),
                    Comparator.comparingDouble(option -> option.at(point)));
            double share = wedge.at(point) / kwh;
            return stake.times(share).plus(wedge.minus(energyKwh.times(share)).times(stake.at(point) / kwh));
        }));
        return List.of(Cut.atLeast(month, Linear.of(cost), tangent));
    }

    @Override
    public List<Piece> pieces(double[] point) {
        Span all = new Span(0, Double.POSITIVE_INFINITY);
        return List.of(new Box(this, all, all));
    }

    private record Span(double least, double most) {
        List<Span> splitRound(double value) {
            // The floor is furthest out at the span's near end, where the point then lies, so cutting there would only
            // peel it.
            List<Double> inner = least == 0
                    ? List.of(value / FIRST_REACH, Math.min(value * FIRST_REACH, (value + most) / 2))
                    : Double.isInfinite(most) ? List.of(value * FIRST_REACH) : List.of(Math.sqrt(least * most));
            double[] ends = DoubleStream.concat(
                            DoubleStream.of(least, most),
                            inner.stream().mapToDouble(Double::doubleValue).filter(end -> end > least && end < most))
                    .sorted()
                    .toArray();
            return IntStream.range(1, ends.length)
                    .mapToObj(index -> new Span(ends[index - 1], ends[index]))
                    .toList();
        }

        Stream<Cut> hold(int month, Linear amount, Linear unit) {
            return Stream.concat(
                    least > 0 ? Stream.of(Cut.atLeast(month, amount, unit.times(least))) : Stream.empty(),
                    Double.isFinite(most) ? Stream.of(Cut.atLeast(month, unit.times(most), amount)) : Stream.empty());
        }
    }

    /** The plans within a span of energy and one of demand for each kWh, charged the least share that any of them has. */
    private record Box(UnevenTiers curve, Span kwh, Span kwPerKwh) implements Piece {
        private Linear floor(double atKwh, double atKwPerKwh) {
            return Linear.sum(curve.stakes.entrySet().stream()
                    .map(stake -> stake.getValue().times(stake.getKey().share(atKwh, atKwPerKwh))));
        }

        @Override
        public List<Cut> cuts() {
            return Stream.of(
                            Stream.of(Cut.atLeast(curve.month, Linear.of(curve.cost), floor(kwh.most, kwPerKwh.least))),
                            kwh.hold(curve.month, curve.energyKwh, Linear.of(1)),
                            kwPerKwh.hold(curve.month, curve.demandKw, curve.energyKwh))
                    .flatMap(Function.identity())
                    .toList();
        }

        @Override
        public double error(double[] point) {
            return UnevenTiers.cost(curve.energyKwh, curve.demandKw, curve.stakes, point)
                    - floor(kwh.most, kwPerKwh.least).at(point);
        }

        @Override
        public List<Piece> split(double[] point) {
            double atKwh = curve.energyKwh.at(point);
            double atKwPerKwh = curve.demandKw.at(point) / atKwh;
            double byEnergy = floor(atKwh, kwPerKwh.least).at(point);
            double byDemand = floor(kwh.most, atKwPerKwh).at(point);
            // Where neither alone gains anything, the energy must be bounded first.
            boolean energyFirst = byEnergy > byDemand
                    || (byEnergy == byDemand && (Double.isInfinite(kwh.most) || kwPerKwh.least > 0));
            return energyFirst
                    ? kwh.splitRound(atKwh).stream()
                            .<Piece>map(span -> new Box(curve, span, kwPerKwh))
                            .toList()
                    : kwPerKwh.splitRound(atKwPerKwh).stream()
                            .<Piece>map(span -> new Box(curve, kwh, span))
                            .toList();
        }
    }
}
