package dev.dervish.planning.survival;

import dev.dervish.outage.Device;
import dev.dervish.outage.Equipment;
import dev.dervish.outage.Island;
import dev.dervish.outage.OutageSimulator;
import dev.dervish.planning.site.Site;
import dev.dervish.planning.site.SurvivalTarget;
import dev.dervish.study.Series;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Outages of one length from every step of a site's year. */
record Trials(Site site, SurvivalTarget target) {
    private static final int BISECTIONS = 16;
    private static final double FARTHEST_MULTIPLE = 1e4;

    int length() {
        return target.hours() * site.axis().stepsPerHour();
    }

    int starts() {
        return site.axis().steps();
    }

    int allowed() {
        return target.failuresAllowed(starts());
    }

    private Island island(List<Equipment> equipment, double loadMultiple) {
        return Island.of(site.axis().stepsPerHour(), site.load().criticalKw().times(loadMultiple), equipment);
    }

    /** The starts from which the load is missed. */
    BitSet failures(List<Equipment> equipment) {
        return failures(equipment, 1);
    }

    private BitSet failures(List<Equipment> equipment, double loadMultiple) {
        // Half of the rounding that is forgiven in a result, so that the result passes too.
        OutageSimulator simulator = new OutageSimulator(
                island(equipment, loadMultiple)
                        .forgiving(site.load().criticalKw().max() * loadMultiple / 2),
                OutageSimulator.Mode.PLANNED);
        BitSet failed = new BitSet();
        IntStream.range(0, starts())
                .filter(start -> simulator.stepsSurvived(start, length()) < length())
                .forEach(failed::set);
        return failed;
    }

    double survivedShare(List<Equipment> equipment) {
        return 1 - (double) failures(equipment).cardinality() / starts();
    }

    /** The starts that may fail: the first that this system would lose as the load grew. */
    BitSet hardest(List<Equipment> equipment) {

        double low = 1 / FARTHEST_MULTIPLE;
        double high = FARTHEST_MULTIPLE;
        BitSet hardest = new BitSet();
        for (int round = 0; round < BISECTIONS && allowed() > 0; round++) {
            double middle = Math.sqrt(low * high);
            BitSet failed = failures(equipment, middle);
            if (failed.cardinality() <= allowed()) {
                low = middle;
                hardest = failed;
            } else {
                high = middle;
            }
        }
        Island island = island(equipment, hardest.isEmpty() ? Math.max(1, high) : high);
        Series toll = Series.of(starts(), start -> {
            OutageSimulator.Toll taken = OutageSimulator.toll(island, start, length());
            return taken.unservedKwh()
                    + Math.max(0, taken.fuel() - island.genset().tank())
                            / island.genset().curve().perKwh();
        });
        BitSet sure = (BitSet) hardest.clone();
        IntStream.range(0, starts())
                .filter(start -> !sure.get(start))
                .boxed()
                .sorted(Comparator.comparingDouble(start -> -toll.get(start)))
                .limit((long) allowed() - sure.cardinality())
                .forEach(hardest::set);
        return hardest;
    }

    /** The same equipment, with each engine at its best efficiency at every load. No real one does better. */
    static List<Equipment> flattered(List<Equipment> equipment) {
        return equipment.stream()
                .map(one -> one.device() instanceof Device.Engine engine
                        ? Equipment.generating(
                                one.label(),
                                engine.with(engine.curve().atBest()),
                                one.sizeKw(),
                                one.outputKw(),
                                one.runningKw())
                        : one)
                .toList();
    }
}
