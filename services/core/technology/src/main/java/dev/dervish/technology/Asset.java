package dev.dervish.technology;

import dev.dervish.study.Series;
import dev.dervish.study.site.ExportKind;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.ThermalRole;
import dev.dervish.technology.model.Var;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A technology with its numbers settled, ready to be sized. */
public interface Asset {
    /** Where it stands in the request and the result: its section, with an index if that is a list. */
    String label();

    /** The prices at which it may sell. */
    default Set<ExportKind> exportRights() {
        return Set.of();
    }

    default Optional<ThermalRole> thermalRole() {
        return Optional.empty();
    }

    /** Whether it takes electricity for heat or cooling. */
    default boolean consumes() {
        return false;
    }

    /** An engine's heat: whether it is steam, and what share of its thermal COP a chiller keeps on it. */
    record WasteHeat(boolean steam, double coolingFactor) {}

    default Optional<WasteHeat> wasteHeat() {
        return Optional.empty();
    }

    /** Writes its variables and rows, and returns how to read them back from a solution. */
    Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model);

    /** The part that is already built, which runs in business as usual too. */
    default Optional<Asset> existing() {
        return Optional.empty();
    }

    /** What that part makes in its first year, which a net meter would have hidden. */
    default Optional<Series> existingOutputKw() {
        return Optional.empty();
    }
}
