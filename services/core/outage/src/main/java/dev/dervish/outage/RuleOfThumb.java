package dev.dervish.outage;

/** A controller that knows only the present step. */
final class RuleOfThumb extends Control {
    private final boolean cycles;
    private final double leastKw;

    private RuleOfThumb(Island island, boolean cycles) {
        super(island);
        this.cycles = cycles;
        leastKw = genset.curve().turndown() * genset.sizeKw();
    }

    /** REopt's rule: the generator follows the load, and the battery gives what it cannot. */
    static Control loadFollowing(Island island) {
        return new RuleOfThumb(island, false);
    }

    /** The battery goes first. When it cannot carry a step, the generator runs hard and charges it. */
    static Control cycleCharging(Island island) {
        return new RuleOfThumb(island, true);
    }

    @Override
    double missedKw(double shortfallKw) {
        double leftKw = shortfallKw > 0 && genset.sizeKw() > 0 ? shortfallKw - generatedKw(shortfallKw) : shortfallKw;
        if (leftKw <= 0) {
            storedKwh = lesser(battery.usableKwh(), storedKwh + lesser(-leftKw, battery.sizeKw()) * gainedPerKw);
            return 0;
        }
        double givenKw = lesser(leftKw, battery.sizeKw());
        if (givenKw * spentPerKw > storedKwh) {
            givenKw = storedKwh / spentPerKw;
            storedKwh = 0;
        } else {
            storedKwh -= givenKw * spentPerKw;
        }
        return leftKw - givenKw;
    }

    private double generatedKw(double shortfallKw) {
        double wantedKw = shortfallKw;
        if (cycles && shortfallKw <= battery.sizeKw() && shortfallKw * spentPerKw <= storedKwh) {
            return 0;
        } else if (cycles) {
            wantedKw += lesser(battery.sizeKw(), (battery.usableKwh() - storedKwh) / gainedPerKw);
        }
        double outputKw = wantedKw < leastKw ? leastKw : lesser(wantedKw, genset.sizeKw());
        double fuel = genset.curve().perHour(outputKw, genset.sizeKw()) * hoursPerStep;
        double left = genset.tank() - burnt;
        if (fuel <= left) {
            burnt += fuel;
            return outputKw;
        }
        // As in REopt's web service, the last of the fuel is kept for a step whose load the engine could carry.
        if (shortfallKw > genset.sizeKw()) {
            return 0;
        }
        burnt = genset.tank();
        return Math.max(0, outputKw - (fuel - left) / (genset.curve().perKwh() * hoursPerStep));
    }
}
