package dev.dervish.study.site;

import java.util.Optional;

/** All that a study takes from outside its request. */
public interface ReferenceData extends ReferenceBuildings {
    /**
     * AVERT's factors for a named region, or else for the one that holds a place; empty if none is near.
     *
     * @param needed whether the request depends on them. If not, data that is not at hand is not fetched.
     */
    Optional<AvertFactors> avert(Optional<AvertRegion> named, double latitude, double longitude, boolean needed);
}
