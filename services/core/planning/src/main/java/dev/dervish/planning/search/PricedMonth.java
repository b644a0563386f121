package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.Cut;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One month that buys its own copy of each yearly decision, at the price that the year's duals put on it. Whatever the
 * prices, the months' optima add up to a bound on the year's.
 */
final class PricedMonth {
    /** A copy with no limit is held within this many times the site's scale, so that its month has an optimum. */
    private static final double REACH = 20;

    /** Of the mean price of a size. */
    private static final double LEAST_PRICE_SHARE = 0.02;

    final int month;

    /** Whether its prices were moved so that no size is free. */
    final boolean lifted;

    private final double[] yearPoint;
    private final List<Integer> columns;
    private final Map<Integer, Double> copyPrices;
    private final Map<Integer, Double> reaches = new TreeMap<>();
    private final int[] local;
    private final LinearProgram program;

    private PricedMonth(int month, Basis basis, Map<Integer, Double> copyPrices, boolean lifted) {
        this.lifted = lifted;
        this.month = month;
        this.copyPrices = copyPrices;
        yearPoint = basis.optimum.values();
        columns = Stream.concat(basis.slicer.columns(month).stream(), copyPrices.keySet().stream())
                .toList();
        local = new int[yearPoint.length];
        LinearProgram whole = basis.bare;
        LinearProgram.Builder part = new LinearProgram.Builder();
        for (int column : columns) {
            double most = whole.upper(column);
            if (copyPrices.containsKey(column) && most > REACH * Math.max(basis.scale, yearPoint[column])) {
                most = REACH * Math.max(basis.scale, yearPoint[column]);
                reaches.put(column, most);
            }
            local[column] = part.column(whole.lower(column), most, copyPrices.getOrDefault(column, whole.cost(column)));
        }
        for (int row = 0; row < whole.rows(); row++) {
            if (whole.block(row) == month) {
                for (int entry = whole.firstEntry(row); entry < whole.firstEntry(row + 1); entry++) {
                    part.term(local[whole.entryColumn(entry)], whole.entryValue(entry));
                }
                part.endRow(whole.rowLower(row), whole.rowUpper(row), 0, whole.stage(row));
            }
        }
        program = part.build();
    }

    /**
     * A solved year.
     *
     * @param bare its program without the rows that stood in for the curves
     * @param scale its largest load or size
     */
    record Basis(LinearProgram solved, LinearProgram bare, Solution.Optimal optimum, Slicer slicer, double scale) {}

    /** Each month pays for a decision what its rows gain from it, and an equal part of whatever cost is left. */
    static List<PricedMonth> all(Basis basis, List<Var> neverFree, Solvers solvers) {
        LinearProgram solved = basis.solved;
        List<Map<Integer, Double>> prices = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(TimeAxis.MONTHS)
                .toList();
        double[] left =
                IntStream.range(0, solved.columns()).mapToDouble(solved::cost).toArray();
        for (int row = 0; row < solved.rows(); row++) {
            for (int entry = solved.firstEntry(row); entry < solved.firstEntry(row + 1); entry++) {
                int column = solved.entryColumn(entry);
                double worth = basis.optimum.prices()[row] * solved.entryValue(entry);
                left[column] -= worth;
                if (solved.block(row) != LinearProgram.BORDER && basis.slicer.isLink(column)) {
                    prices.get(solved.block(row)).merge(column, worth, Double::sum);
                }
            }
        }
        int[] users = new int[solved.columns()];
        prices.forEach(own -> own.keySet().forEach(column -> users[column]++));
        prices.forEach(own -> own.replaceAll((column, price) -> price + left[column] / users[column]));
        neverFree.forEach(size -> lift(
                size.index(),
                prices.stream().filter(own -> own.containsKey(size.index())).toList()));
        return solvers.prepare(
                TimeAxis.MONTHS, month -> new PricedMonth(month, basis, prices.get(month), !neverFree.isEmpty()));
    }

    /** Makes every month pay something for a size, and the others less, so that the sum stays. */
    private static void lift(int column, List<Map<Integer, Double>> prices) {
        DoubleSupplier sum = () -> prices.stream()
                .mapToDouble(own -> own.getOrDefault(column, 0.0))
                .sum();
        double total = sum.getAsDouble();
        if (total > 0) {
            prices.forEach(own -> own.merge(column, LEAST_PRICE_SHARE * total / prices.size(), Math::max));
            double scale = total / sum.getAsDouble();
            prices.forEach(own -> own.merge(column, scale, (price, factor) -> price * factor));
        }
    }

    LinearProgram with(List<Cut> cuts) {
        LinearProgram.Builder more = program.extend();
        cuts.forEach(cut -> cut.addTo(more, 0, column -> local[column]));
        return more.build();
    }

    /** What the year's own solution costs this month. */
    double yearValue() {
        return program.objective(
                columns.stream().mapToDouble(column -> yearPoint[column]).toArray());
    }

    /** The year's solution, with this month's in its place. */
    double[] inYear(double[] values) {
        double[] point = yearPoint.clone();
        columns.forEach(column -> point[column] = values[local[column]]);
        return point;
    }

    /** What the month would gain by doubling the limits that were made up for it. Unless that is nothing, they hide a ray. */
    double gainBeyondReach(LinearProgram solved, Solution.Optimal optimal) {
        double[] reducedCosts =
                IntStream.range(0, solved.columns()).mapToDouble(solved::cost).toArray();
        for (int row = 0; row < solved.rows(); row++) {
            for (int entry = solved.firstEntry(row); entry < solved.firstEntry(row + 1); entry++) {
                reducedCosts[solved.entryColumn(entry)] -= optimal.prices()[row] * solved.entryValue(entry);
            }
        }

        return runaways(inYear(optimal.values()))
                .mapToDouble(column -> Math.max(0, -reducedCosts[local[column]]) * solved.upper(local[column]))
                .sum();
    }

    /** The copies that have run to the limits that were made up for them. */
    Stream<Integer> runaways(double[] point) {
        return reaches.entrySet().stream()
                .filter(reach -> point[reach.getKey()] > 0.9 * reach.getValue())
                .map(Map.Entry::getKey);
    }

    /** For each yearly decision, the money that is at stake between the month's copy and the year's. */
    Map<Integer, Double> disagreement(double[] point) {
        Map<Integer, Double> stakes = new TreeMap<>(copyPrices);
        stakes.replaceAll((column, price) -> Math.abs(price * (point[column] - yearPoint[column])));
        runaways(point).forEach(column -> stakes.put(column, Double.POSITIVE_INFINITY));
        return stakes;
    }
}
