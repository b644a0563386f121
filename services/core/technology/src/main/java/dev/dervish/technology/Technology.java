package dev.dervish.technology;

import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.List;
import java.util.Optional;

/** A kind of equipment. To add one, write its package and list it in {@link Technologies}. */
public interface Technology {
    Section inputs();

    /** Applies the rules that tie its fields together, before any data is fetched. */
    void check(Inputs own);

    /** A series for one of a technology's inputs, and where it came from. */
    record Supplied(Field<Series> field, Series series, String provenance) {}

    /** Makes the series that the request leaves to the weather; empty if none is needed or the messages say why not. */
    default Optional<Supplied> supply(Inputs own, Resources resources) {
        return Optional.empty();
    }

    /** Builds the candidate from inputs that passed their checks. */
    Asset model(Inputs own, Setting setting);

    /** The record that its {@link Operation#outputs} returns. */
    Class<? extends Record> outputs();

    default Optional<Class<? extends Record>> comparedOutputs() {
        return Optional.empty();
    }

    /** Whether it makes electricity, and so has outputs in {@code Outages}. */
    default boolean generates() {
        return false;
    }

    /** What those measure its fuel in. */
    default Optional<String> fuelUnit() {
        return Optional.empty();
    }

    /** The inputs that cap it, if it can be added to a request to carry the load without the grid. */
    default List<Field<Double>> backupCaps() {
        return List.of();
    }

    /** Whether a request may list several systems of this kind. */
    default boolean allowsSeveral() {
        return false;
    }
}
