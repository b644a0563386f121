package dev.dervish.technology.model;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * What a size may be, and why.
 *
 * @param caps the first is the size's own maximum, the one to set if nothing holds it. A cap at {@link Section#NO_LIMIT} is no cap.
 */
public record SizeLimits(String unit, Bound floor, List<Bound> caps) {
    /** An amount, the input that it comes from, and the inputs that move it. */
    public record Bound(double amount, Limit limit, List<Dial> dials) {
        public static Bound of(Field<Double> field, Inputs inputs) {
            return new Bound(inputs.get(field), Limit.of(field, inputs), List.of(Dial.of(field, inputs, 1)));
        }

        /** The same in another measure, which is a straight line of this one. */
        public Bound map(DoubleUnaryOperator measure) {
            double slope = measure.applyAsDouble(1) - measure.applyAsDouble(0);
            return new Bound(
                    measure.applyAsDouble(amount),
                    limit,
                    dials.stream().map(dial -> dial.times(slope)).toList());
        }
    }

    /** From two inputs in another unit, of which one is {@code scale} of this one. */
    public static SizeLimits of(String unit, Inputs own, Field<Double> least, Field<Double> most, double scale) {
        Bound cap = Bound.of(most, own);
        return new SizeLimits(
                unit,
                Bound.of(least, own).map(amount -> amount * scale),
                List.of(cap.amount() < Section.NO_LIMIT ? cap.map(amount -> amount * scale) : cap));
    }

    /** For what exists, in business as usual. */
    public static SizeLimits nothingNew(String unit, Limit cause) {
        Bound none = new Bound(0, cause, List.of());
        return new SizeLimits(unit, none, List.of(none));
    }

    public SizeLimits {
        caps = List.copyOf(caps);
    }

    public Optional<Bound> tightestCap() {
        return caps.stream()
                .filter(cap -> cap.amount() < Section.NO_LIMIT)
                .min(Comparator.comparingDouble(Bound::amount));
    }
}
