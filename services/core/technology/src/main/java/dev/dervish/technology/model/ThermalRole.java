package dev.dervish.technology.model;

import dev.dervish.study.site.EndUse;
import java.util.Optional;
import java.util.Set;

/**
 * How an asset is piped.
 *
 * @param alone the uses that nothing else may then serve
 * @param takes the use whose heat drives it
 */
public record ThermalRole(String label, Set<EndUse> serves, Set<EndUse> alone, Optional<EndUse> takes, Kind kind) {
    /** What it is to the loops. */
    public enum Kind {
        PLANT,
        /** A plant that gives only to a tank, if there is one that it can fill. */
        TANK_HEATER,
        TANK
    }

    public static ThermalRole of(String label, Set<EndUse> serves, Kind kind) {
        return new ThermalRole(label, serves, Set.of(), Optional.empty(), kind);
    }
}
