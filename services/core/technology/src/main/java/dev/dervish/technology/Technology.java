package dev.dervish.technology;

import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ExistingPlant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A kind of equipment. To add one, write its package and list it in {@link Technologies}. */
public interface Technology {
    Section inputs();

    /** Whether a site with these thermal loads has it, though the request may not name it. */
    default boolean isImpliedBy(Set<EndUse> loads) {
        return false;
    }

    /** Adds what the thermal loads' inputs take for granted of it. */
    default ExistingPlant describe(Inputs own, ExistingPlant plant) {
        return plant;
    }

    /** A question that it can answer about its defaults, named as its section is. An empty answer has its reasons in the messages. */
    record Defaults(Section query, Function<Inputs, Optional<Record>> answer) {}

    default Optional<Defaults> defaults() {
        return Optional.empty();
    }

    /** Applies the rules that tie its fields together, before any data is fetched. */
    void check(Inputs own);

    /** A series for one of a technology's inputs or the site's, and where it came from. */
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

    /** The flags that ease a plan with it, each with the value that does. */
    default List<Map.Entry<Field<Boolean>, Boolean>> easings() {
        return List.of();
    }

    /** Whether a request may list several systems of this kind. */
    default boolean allowsSeveral() {
        return false;
    }
}
