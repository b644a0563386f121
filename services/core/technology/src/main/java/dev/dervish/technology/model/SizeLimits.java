package dev.dervish.technology.model;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a size may be, and why.
 *
 * @param caps the first is the size's own maximum, the one to set if nothing holds it. A cap at {@link Section#NO_LIMIT} is no cap.
 */
public record SizeLimits(String unit, Bound floor, List<Bound> caps) {
    /** An amount, and the input that it comes from. */
    public record Bound(double amount, Limit limit) {
        public static Bound of(Field<Double> field, Inputs inputs) {
            return new Bound(inputs.get(field), Limit.of(field, inputs));
        }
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
