package dev.dervish.technology.model;

import dev.dervish.outage.Device;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A device in the program, for the rules that look at all of them: outages and reserves.
 *
 * @param parts all that its price depends on; its power comes first
 * @param tank the input that limits its fuel, if one does
 */
public record Unit(
        String label,
        Device device,
        Capacity power,
        Optional<Capacity> energy,
        List<Part> parts,
        Optional<SizeLimits.Bound> tank,
        IntFunction<State> states) {
    /** An amount, and its owner's present cost for one after incentives. */
    public record Part(Linear amount, double capitalCost) {}

    /** The counterparts of {@link Equipment}'s series, at one step. */
    public record State(Linear outputKw, Linear chargeKw, Linear runningKw, Linear storedKwh) {
        public static State generating(Linear outputKw, Linear runningKw) {
            return new State(outputKw, Linear.ZERO, runningKw, Linear.ZERO);
        }
    }

    public State at(int step) {
        return states.apply(step);
    }

    public Linear sizeKwh() {
        return energy.map(Capacity::total).orElse(Linear.ZERO);
    }

    /** What it holds above a floor when a step begins. The year may begin below the floor, with nothing to spare. */
    public Linear spareKwh(int step, double floor) {
        Linear spareKwh = at(step).storedKwh().minus(sizeKwh().times(floor)).merged();
        return spareKwh.terms().stream().allMatch(term -> term.coefficient() < 0) ? Linear.ZERO : spareKwh;
    }
}
