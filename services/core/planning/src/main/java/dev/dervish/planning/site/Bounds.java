package dev.dervish.planning.site;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The least and the most that the request allows of something. */
public record Bounds(Optional<SizeLimits.Bound> floor, Optional<SizeLimits.Bound> cap) {
    public static final Bounds NONE = new Bounds(Optional.empty(), Optional.empty());

    /** A floor of zero is none. */
    public static Bounds of(Inputs inputs, Field<Double> least, Field<Double> most) {
        return new Bounds(stated(inputs, least).filter(floor -> floor.amount() > 0), stated(inputs, most));
    }

    /** A cap at {@link Section#NO_LIMIT} is none. */
    public static Bounds upTo(Inputs inputs, Field<Double> most) {
        return new Bounds(Optional.empty(), stated(inputs, most).filter(cap -> cap.amount() < Section.NO_LIMIT));
    }

    static Optional<SizeLimits.Bound> stated(Inputs inputs, Field<Double> field) {
        return inputs.find(field).map(amount -> SizeLimits.Bound.of(field, inputs));
    }

    public boolean isSet() {
        return !equals(NONE);
    }

    /** The floor and the cap, each alone. */
    public List<Bounds> sides() {
        return Stream.of(new Bounds(floor, Optional.empty()), new Bounds(Optional.empty(), cap))
                .filter(Bounds::isSet)
                .toList();
    }

    public double least() {
        return floor.map(SizeLimits.Bound::amount).orElse(Double.NEGATIVE_INFINITY);
    }

    public double most() {
        return cap.map(SizeLimits.Bound::amount).orElse(Double.POSITIVE_INFINITY);
    }

    /** The same limits in another measure; one that falls turns the floor into the cap. */
    public Bounds map(DoubleUnaryOperator measure, boolean falls) {
        UnaryOperator<SizeLimits.Bound> convert = bound -> bound.map(measure);
        return new Bounds((falls ? cap : floor).map(convert), (falls ? floor : cap).map(convert));
    }
}
