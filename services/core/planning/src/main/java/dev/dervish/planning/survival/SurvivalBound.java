package dev.dervish.planning.survival;

import dev.dervish.outage.Equipment;
import dev.dervish.planning.Planner;
import dev.dervish.planning.site.Cover;
import dev.dervish.study.Series;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows that every system that meets a target must meet, whichever starts it gives up. Each start asks for so much of any
 * weighted sum of the sizes; of one more start than may fail, at least one gets what it asks.
 */
final class SurvivalBound {
    private static final int DIRECTIONS = 12;
    private static final int MOST_ROUNDS = 4;

    private final Trials trials;
    private final Series mostSizes;
    private final List<List<Cover>> byStart;
    private final List<Cover> rows = new ArrayList<>();

    /** @param largest the system at its limits, which may be infinite */
    SurvivalBound(Trials trials, List<Unit> largest) {
        this.trials = trials;
        mostSizes = Series.of(
                largest.size() + 1,
                axis -> axis < largest.size()
                        ? largest.get(axis).power().most()
                        : largest.stream()
                                .flatMap(unit -> unit.energy().stream())
                                .mapToDouble(Capacity::most)
                                .sum());
        byStart = Stream.<List<Cover>>generate(ArrayList::new)
                .limit(trials.starts())
                .toList();
    }

    /**
     * A cost below which no system meets the target.
     *
     * @param free the plan with no target
     */
    double find(Planner.Plan best, Planner.Plan free, Planner planner, Function<List<Cover>, Planner.Answer> plan) {
        double bound = free.found().lowerBound();
        for (double share : List.of(0.995, 0.95)) {
            learnFrom(best.priced().dispatch().microgrid().stream()
                    .map(one -> one.resized(
                            one.sizeKw() * share,
                            one.sizeKwh() * share,
                            one.storedKwh().times(share)))
                    .toList());
        }
        Planner.Plan last = free;
        for (int round = 0;
                round < MOST_ROUNDS && !planner.proves(best.found().cost(), bound) && !planner.outOfTime();
                round++) {
            List<Equipment> equipment = last.priced().dispatch().microgrid();
            learnFrom(equipment);
            if (rows.stream().allMatch(row -> row.slack(equipment) > -1e-4 * Math.abs(row.least()))
                    || !(plan.apply(List.copyOf(rows)) instanceof Planner.Plan relaxed)) {
                break;
            }
            bound = Math.max(bound, relaxed.found().lowerBound());
            last = relaxed;
        }
        return bound;
    }

    /** Adds the rows that can be learnt from a system that falls short. */
    private void learnFrom(List<Equipment> equipment) {
        List<Equipment> flattered = Trials.flattered(equipment);
        if (trials.allowed() == 0) {
            CoverMaker maker = new CoverMaker(trials.site(), flattered, trials.length());
            IntStream.range(0, trials.starts()).forEach(start -> rows.addAll(maker.covers(start)));
            return;
        }
        List<Equipment> full = flattered.stream().map(Equipment::full).toList();
        CoverMaker maker = new CoverMaker(trials.site(), full, trials.length());
        List<Cover> fresh = new ArrayList<>();
        for (int start = 0; start < trials.starts(); start++) {
            List<Cover> covers =
                    maker.covers(start).stream().map(SurvivalBound::whenFull).toList();
            byStart.get(start).addAll(covers);
            fresh.addAll(covers);
        }
        // The rows of the starts near the last that may fail are the likeliest to give a strong sum.
        fresh.sort(Comparator.comparingDouble(cover -> cover.slack(full) / Math.abs(cover.least())));
        int span = Math.min(fresh.size(), 2 * trials.allowed() + DIRECTIONS);
        for (int pick = 0; pick < DIRECTIONS && span > 0; pick++) {
            addRow(weights(fresh.get(pick * span / DIRECTIONS)));
        }
    }

    private static Cover whenFull(Cover cover) {
        return new Cover(Cover.ANY_START, cover.perKw(), cover.perKwh() + cover.perStoredKwh(), 0, cover.least());
    }

    private static Series weights(Cover cover) {
        int pieces = cover.perKw().size();
        return Series.of(
                pieces + 1, axis -> Math.max(0, axis < pieces ? cover.perKw().get(axis) : cover.perKwh()));
    }

    private void addRow(Series weights) {
        double[] asked = byStart.stream()
                .mapToDouble(covers -> covers.stream()
                        .mapToDouble(cover -> leastSum(weights, cover))
                        .reduce(0, Math::max))
                .sorted()
                .toArray();
        double least = asked[asked.length - 1 - trials.allowed()];
        int pieces = weights.size() - 1;
        if (least > 0 && Double.isFinite(least)) {
            rows.add(new Cover(Cover.ANY_START, weights.slice(0, pieces), weights.get(pieces), 0, least));
        }
    }

    /** The least weighted sum of sizes within their limits that meets a row: the best value for its weight is taken first. */
    private double leastSum(Series weights, Cover cover) {
        Series gains = weights(cover);
        BitSet spent = new BitSet();
        double sum = 0;
        for (double lacking = cover.least(); lacking > 0; ) {
            int best = -1;
            for (int axis = spent.nextClearBit(0); axis < gains.size(); axis = spent.nextClearBit(axis + 1)) {
                if (gains.get(axis) > 0
                        && (best < 0 || weights.get(axis) * gains.get(best) < weights.get(best) * gains.get(axis))) {
                    best = axis;
                }
            }
            if (best < 0) {
                return Double.POSITIVE_INFINITY;
            }
            double wanted = lacking / gains.get(best);
            sum += weights.get(best) * Math.min(wanted, mostSizes.get(best));
            lacking = wanted <= mostSizes.get(best) ? 0 : lacking - mostSizes.get(best) * gains.get(best);
            spent.set(best);
        }
        return sum;
    }
}
