package dev.dervish.technology;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * New capacity whose cost is straight between some corners. Stretches on which the price per kW only rises, as when an
 * incentive reaches its cap, need no search; each fall or jump begins another alternative.
 */
public final class Purchase {
    /** Where nothing limits the size, the price at this size is taken to hold beyond it. */
    private static final double HORIZON_KW = 1e6;

    private static final double SAME = 1e-7;

    private record Line(double intercept, double slope) {
        static Line through(double fromKw, double toKw, DoubleUnaryOperator cost) {
            // From inside the stretch, as the cost may jump at its ends.
            double stride = Math.min(toKw - fromKw, Math.max(fromKw, 3)) / 3;
            double near = cost.applyAsDouble(fromKw + stride);
            double slope = (cost.applyAsDouble(fromKw + 2 * stride) - near) / stride;
            return new Line(near - slope * (fromKw + stride), slope);
        }

        double at(double sizeKw) {
            return intercept + slope * sizeKw;
        }
    }

    private record Stretch(double fromKw, double toKw, Line present, Line capital) {
        boolean continues(Stretch before) {
            return same(present.at(fromKw), before.present.at(fromKw))
                    && same(capital.slope, before.capital.slope)
                    && (present.slope > before.present.slope || same(present.slope, before.present.slope));
        }
    }

    /** Buying nothing is a stretch of its own, in case the first kW brings a jump. */
    private static final Stretch NOTHING = new Stretch(0, 0, new Line(0, 0), new Line(0, 0));

    private Purchase() {}

    public static double mostKw(SizeLimits limits) {
        return limits.tightestCap()
                .map(SizeLimits.Bound::amount)
                .orElse(HORIZON_KW + limits.floor().amount());
    }

    /** Returns the new capacity. The corners rise from 0 to {@link #mostKw}, and what is built is at least {@code smallestKw}. */
    public static Var size(
            SiteModel model,
            SizeLimits limits,
            double smallestKw,
            List<Double> cornersKw,
            DoubleFunction<Investment> investment,
            Economics economics) {
        List<List<Stretch>> runs = from(smallestKw, runs(cornersKw, investment, economics));
        if (runs.size() == 1) {
            Var newKw = model.size(limits, runs.get(0).get(0).present.slope);
            price(model, newKw, runs.get(0));
            return newKw;
        }
        Var newKw = model.size(limits, 0);
        Row total = model.yearRow().minus(newKw);
        List<List<Range>> alternatives =
                Stream.<List<Range>>generate(ArrayList::new).limit(runs.size()).toList();
        for (int index = 0; index < runs.size(); index++) {
            List<Stretch> run = runs.get(index);
            Stretch first = run.get(0);
            Var partKw = model.yearVariable(first.present.slope);
            Var chosen = model.yearVariable(first.present.intercept);
            total.plus(partKw);
            price(model, partKw, run);
            model.claim(Resource.CAPITAL, Linear.of(first.capital.intercept, chosen));
            double fromKw = first.equals(NOTHING) ? 0 : Math.max(first.fromKw, smallestKw);
            double toKw = index == runs.size() - 1 ? Double.POSITIVE_INFINITY : run.get(run.size() - 1).toKw;
            for (int alternative = 0; alternative < runs.size(); alternative++) {
                alternatives
                        .get(alternative)
                        .addAll(
                                alternative == index
                                        ? List.of(
                                                Range.fixed(chosen, 1),
                                                new Range(partKw, fromKw, toKw),
                                                new Range(newKw, fromKw, toKw))
                                        : List.of(Range.fixed(chosen, 0), Range.fixed(partKw, 0)));
            }
        }
        total.exactly(0);
        model.choose(alternatives);
        return newKw;
    }

    /** A capacity at one price for each kW, that of the smallest purchase that its limits allow. */
    public static Unit.Part part(Capacity size, DoubleFunction<Investment> investment, Economics economics) {
        double leastKw = Math.max(1, size.limits().floor().amount());
        return new Unit.Part(size.total(), investment.apply(leastKw).presentCapitalCost(economics.ofOwner()) / leastKw);
    }

    private static void price(SiteModel model, Var sizeKw, List<Stretch> run) {
        model.claim(Resource.CAPITAL, Linear.of(run.get(0).capital.slope, sizeKw));
        for (int index = 1; index < run.size(); index++) {
            double slope = run.get(index).present.slope;
            double before = run.get(index - 1).present.slope;
            if (!same(slope, before)) {
                model.chargeExcess(Linear.of(sizeKw).plus(-run.get(index).fromKw), slope - before);
            }
        }
    }

    /** Nothing, and the runs that reach a least size. */
    private static List<List<Stretch>> from(double smallestKw, List<List<Stretch>> runs) {
        return smallestKw == 0
                ? runs
                : Stream.concat(
                                Stream.of(List.of(NOTHING)),
                                runs.stream().filter(run -> run.get(run.size() - 1).toKw >= smallestKw))
                        .toList();
    }

    private static List<List<Stretch>> runs(
            List<Double> cornersKw, DoubleFunction<Investment> investment, Economics economics) {

        List<List<Stretch>> runs = new ArrayList<>();
        for (int corner = 1; corner < cornersKw.size(); corner++) {
            double fromKw = cornersKw.get(corner - 1);
            double toKw = cornersKw.get(corner);
            if (toKw - fromKw <= SAME * 10 * toKw) {
                continue;
            }
            Stretch stretch = new Stretch(
                    fromKw,
                    toKw,
                    Line.through(
                            fromKw, toKw, sizeKw -> investment.apply(sizeKw).presentCost(economics)),
                    Line.through(
                            fromKw, toKw, sizeKw -> investment.apply(sizeKw).capitalCost()));
            if (runs.isEmpty() && Math.abs(stretch.present.intercept) > SAME) {
                runs.add(new ArrayList<>(List.of(NOTHING)));
            }
            List<Stretch> last = runs.isEmpty() ? List.of() : runs.get(runs.size() - 1);
            if (last.isEmpty() || !stretch.continues(last.get(last.size() - 1))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(stretch);
        }
        return runs.isEmpty() ? List.of(List.of(NOTHING)) : runs;
    }

    private static boolean same(double one, double other) {
        return Math.abs(one - other) <= SAME * Math.max(Math.abs(one), Math.abs(other));
    }
}
