package dev.dervish.outage;

import dev.dervish.study.Series;
import java.util.List;

/**
 * A site cut off from the grid.
 *
 * @param shortfallKw the critical load less all that needs no stored fuel; negative where there is a surplus
 * @param toleranceKw a miss this small is rounding
 */
public record Island(int stepsPerHour, Series shortfallKw, Battery battery, Genset genset, double toleranceKw) {
    /** A plan is audited to this share of the peak load, and its result is rounded. */
    private static final double ROUNDING = 1e-5;

    /** Its energy is counted above the floor. An outage that begins at a step finds {@code startKwh} in it. */
    public record Battery(Device.Store cells, double sizeKw, double usableKwh, Series startKwh) {
        public static Battery none(int steps) {
            return new Battery(new Device.Store(1, 1, 0, 0), 0, 0, Series.constant(steps, 0));
        }
    }

    /** An engine whose tank is full when an outage begins. */
    public record Genset(FuelCurve curve, double sizeKw, double tank) {
        public static final Genset NONE = new Genset(new FuelCurve(1, 0, 0), 0, 0);
    }

    /** For at most one battery and one engine with a tank. Nothing is forgiven. */
    public static Island of(int stepsPerHour, Series criticalKw, List<Equipment> equipment) {
        Series shortfallKw = criticalKw;
        Battery battery = Battery.none(criticalKw.size());
        Genset genset = Genset.NONE;
        for (Equipment one : equipment) {
            if (one.device() instanceof Device.Source source) {
                shortfallKw = shortfallKw.minus(source.kwPerKw().times(one.sizeKw()));
            } else if (one.device() instanceof Device.Store cells) {
                double floorKwh = cells.floorInOutages() * one.sizeKwh();
                battery = new Battery(
                        cells,
                        one.sizeKw(),
                        one.sizeKwh() - floorKwh,
                        one.storedKwh().map(kwh -> Math.max(0, kwh - floorKwh)));
            } else if (one.device() instanceof Device.Engine engine
                    && engine.tank().isPresent()) {
                genset = new Genset(engine.curve(), one.sizeKw(), engine.tank().get());
            } else if (one.device() instanceof Device.Engine piped) {
                shortfallKw = shortfallKw.minus(piped.kwPerKw().times(one.sizeKw()));
            }
        }
        return new Island(stepsPerHour, shortfallKw, battery, genset, 0);
    }

    /** The same, with room for the rounding in a plan that just meets its load. */
    public Island forgiving(double peakLoadKw) {
        double spareKwh = ROUNDING * battery.usableKwh;
        return new Island(
                stepsPerHour,
                shortfallKw,
                new Battery(
                        battery.cells,
                        battery.sizeKw,
                        battery.usableKwh + spareKwh,
                        battery.startKwh.map(kwh -> kwh + spareKwh)),
                new Genset(genset.curve, genset.sizeKw, genset.tank * (1 + ROUNDING)),
                ROUNDING * peakLoadKw);
    }

    public Island with(Genset other) {
        return new Island(stepsPerHour, shortfallKw, battery, other, toleranceKw);
    }

    public int steps() {
        return shortfallKw.size();
    }

    /** Whether an operator has a choice to make, between the battery and the fuel. */
    public boolean needsControl() {
        return genset.sizeKw > 0 && battery.sizeKw > 0 && battery.usableKwh > 0;
    }

    /** Whether the tank outlasts a year under any of the controls. */
    boolean hasAmpleFuel() {
        FuelCurve curve = genset.curve;
        double hours = (double) steps() / stepsPerHour;
        double neededKwh = shortfallKw.stream().filter(kw -> kw > 0).sum() / stepsPerHour;
        double madeKwh = (battery.cells.spentKwh(neededKwh) + battery.usableKwh) / battery.cells.gainedKwh(1);
        double flatOut = curve.perHour(genset.sizeKw, genset.sizeKw) * hours;
        double idling = curve.perHour(curve.turndown() * genset.sizeKw, genset.sizeKw) * hours;
        return genset.tank >= Math.min(flatOut, idling + curve.perKwh() * madeKwh);
    }

    /** With fuel to spare, the generator is best run flat out. */
    Island flatOut() {
        return new Island(stepsPerHour, shortfallKw.map(kw -> kw - genset.sizeKw), battery, Genset.NONE, toleranceKw);
    }
}
