package dev.dervish.technology.model;

import dev.dervish.study.site.EndUse;
import java.util.Set;

/**
 * Pipework on which heat or cooling must balance. Loads that the same equipment serves share one.
 *
 * @param feedsTank whether it is the way into a tank, and has no load of its own
 */
public record Loop(int index, Set<EndUse> uses, boolean feedsTank) {
    public boolean cools() {
        return uses.contains(EndUse.COOLING);
    }
}
