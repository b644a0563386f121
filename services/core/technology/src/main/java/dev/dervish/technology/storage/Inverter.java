package dev.dervish.technology.storage;

import dev.dervish.study.PowerFactor;
import dev.dervish.study.input.Inputs;
import dev.dervish.technology.Audit;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.Optional;

/** The reactive side of a battery. Its rating in kVA is the battery's kW, and its loss on reactive power comes from the cells. */
record Inverter(double mostKvarPerKw, double lossKwPerKvar) {
    /** A chord over this angle lies within 0.5% of the circle. */
    private static final double CHORD_RADIANS = Math.PI / 16;

    /** Where losing energy is free, it still gives no more than it must. */
    private static final double GIVING_WEIGHT = 1e-4;

    static Inverter of(Inputs own) {
        return new Inverter(
                PowerFactor.kvarPerKw(own.get(StorageInputs.INVERTER_POWER_FACTOR)),
                own.get(StorageInputs.LOSS_PER_KVAR));
    }

    /** Returns what it gives at a step, if that could be of use. It only ever lessens the site's reactive power. */
    Optional<Var> write(SiteModel model, int step, Linear realKw, Capacity rating) {
        double neededKvar = model.correctableKvar(step);
        if (neededKvar == 0 || mostKvarPerKw == 0) {
            return Optional.empty();
        }
        Var kvar = model.stepVariable(neededKvar);
        model.correct(step, kvar);
        model.discourage(kvar, GIVING_WEIGHT);
        if (Double.isFinite(mostKvarPerKw)) {
            model.stepRow(step).holdsBelow(Linear.of(kvar), realKw.times(mostKvarPerKw));
        }
        // No chord can bind that begins beyond the inverter's angle, or above all that the site needs.
        double widest = Math.min(Math.atan(mostKvarPerKw), Math.asin(Math.min(1, neededKvar / rating.least())));
        for (int chord = 0; chord * CHORD_RADIANS < widest - 1e-9; chord++) {
            double middle = (chord + 0.5) * CHORD_RADIANS;
            model.stepRow(step)
                    .holdsBelow(
                            realKw.times(Math.cos(middle)).plus(Linear.of(Math.sin(middle), kvar)),
                            rating.total().times(Math.cos(CHORD_RADIANS / 2)));
        }
        return Optional.of(kvar);
    }

    void audit(Audit audit, int step, double realKw, double kvar, double ratingKva) {
        audit.between("the inverter's apparent power", step, 0, Math.hypot(realKw, kvar), ratingKva);
        if (Double.isFinite(mostKvarPerKw) && kvar > 0) {
            audit.atLeast("the real power behind the inverter's kvar", step, kvar / mostKvarPerKw, realKw);
        }
    }
}
