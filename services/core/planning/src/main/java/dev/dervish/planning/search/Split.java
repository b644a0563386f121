package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Var;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** A value of a yearly decision at which to divide the search. */
record Split(Var variable, double at) {
    /** A month's wish counts for no more than this many times the year's value. */
    private static final double FARTHEST = 2;

    /** A size's range is not split once it is this share of the size. */
    private static final double NARROWEST = 0.01;

    /** For months that do better with their own choices: on the decision over which most money is in dispute, between the year's value and that of the month that gains most. */
    static Optional<Split> of(List<MonthSearch> months, double[] yearPoint, YearProgram year) {
        List<MonthSearch> gaining =
                months.stream().filter(month -> month.betterPoint().isPresent()).toList();
        Map<Integer, Double> stakes = new TreeMap<>();
        gaining.forEach(month -> month.month
                .disagreement(month.betterPoint().orElseThrow())
                .forEach((column, stake) -> stakes.merge(column, stake, Double::sum)));
        return stakes.entrySet().stream()
                .filter(stake -> stake.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(most -> {
                    int column = most.getKey();
                    double own = yearPoint[column];
                    double wish = gaining.stream()
                            .map(month -> month.betterPoint().orElseThrow()[column])
                            .max(Comparator.comparingDouble(value -> Math.abs(value - own)))
                            .orElseThrow();
                    double margin = 1e-4 * Math.abs(wish - own);
                    double at = year.landmarks().stream()
                            .filter(landmark -> landmark.variable().index() == column)
                            .map(YearProgram.Landmark::value)
                            .filter(value ->
                                    value > Math.min(own, wish) + margin && value < Math.max(own, wish) - margin)
                            .min(Comparator.comparingDouble(value -> Math.abs(value - own)))
                            .orElse((own + Math.min(wish, FARTHEST * own + year.peakLoadKw())) / 2);
                    return new Split(new Var(column), at);
                });
    }

    /** On the size whose range leaves the chords of one meter slackest, if the solution buys and sells at once. */
    static Optional<Split> ofChords(YearProgram year, List<Range> ranges, double[] point, double noise) {
        if (year.oneMeter().steps().isEmpty()) {
            return Optional.empty();
        }
        LinearProgram bounded = year.within(ranges).build().tightened();
        ToDoubleFunction<Var> most =
                size -> Math.min(bounded.upper(size.index()), 2 * FARTHEST * point[size.index()] + year.peakLoadKw());
        ToDoubleFunction<Var> width = size -> most.applyAsDouble(size) - bounded.lower(size.index());
        return year.oneMeter().weights().entrySet().stream()
                .filter(size ->
                        width.applyAsDouble(size.getKey()) > NARROWEST * most.applyAsDouble(size.getKey()) + noise)
                .max(Comparator.comparingDouble(size -> size.getValue() * width.applyAsDouble(size.getKey())))
                .map(Map.Entry::getKey)
                .map(size -> {
                    double margin = width.applyAsDouble(size) / 4;
                    return new Split(
                            size,
                            Math.max(
                                    bounded.lower(size.index()) + margin,
                                    Math.min(most.applyAsDouble(size) - margin, point[size.index()])));
                });
    }

    /** On the size that has the most kW amiss, at the size itself, where the rows that depend on its range are then exact. */
    static Optional<Split> ofSize(
            Map<Capacity, Double> amissKw, YearProgram year, List<Range> ranges, double[] point, double noise) {
        if (amissKw.isEmpty()) {
            return Optional.empty();
        }
        LinearProgram bounded = year.within(ranges).build().tightened();
        ToDoubleFunction<Capacity> width = size -> bounded.upper(size.bought().index())
                - bounded.lower(size.bought().index());
        return amissKw.entrySet().stream()
                .filter(unit -> width.applyAsDouble(unit.getKey())
                        > NARROWEST * unit.getKey().total().at(point) + noise)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .map(size -> {
                    int column = size.bought().index();
                    double margin =
                            Math.min(width.applyAsDouble(size), size.total().at(point)) / 4;
                    return new Split(
                            size.bought(),
                            Math.max(
                                    bounded.lower(column) + margin,
                                    Math.min(bounded.upper(column) - margin, point[column])));
                });
    }

    List<Range> sides() {
        return List.of(new Range(variable, 0, at), new Range(variable, at, Double.POSITIVE_INFINITY));
    }
}
