package dev.dervish.tariff;

import dev.dervish.study.TimeAxis;

/**
 * A price on the highest demand among some steps.
 *
 * @param month when it is billed
 * @param apparent whether demand is measured in kVA, and not in kW
 */
public record DemandCharge(int month, Scope scope, Steps steps, Tiers tiers, boolean apparent) {
    /** Which peak it prices. */
    public enum Scope {
        /** The whole month's, which a ratchet may raise. */
        FLAT,
        TIME_OF_USE,
        COINCIDENT
    }

    DemandCharge above(double paidKw) {
        return new DemandCharge(month, scope, steps, tiers.above(paidKw), apparent);
    }

    static DemandCharge flat(TimeAxis axis, int month, Tiers tiers, boolean apparent) {
        return new DemandCharge(month, Scope.FLAT, new Steps(axis.stepsOf(month)), tiers, apparent);
    }
}
