package dev.dervish.study.site;

import dev.dervish.study.Series;
import org.jspecify.annotations.Nullable;

/** Where the DOE reference buildings' loads come from. */
public interface ReferenceBuildings {
    /** Each hour's share of the year's energy, on the calendar of 2017. */
    Series hourlyShares(EndUse use, ReferenceCity city, String building);

    /** In kWh of electricity, or for heat in MMBtu of fuel. */
    double annualEnergy(EndUse use, ReferenceCity city, String building);

    /** The data is not at hand and could not be fetched. */
    final class Unavailable extends RuntimeException {
        private final String advice;

        public Unavailable(String problem, String advice, @Nullable Throwable cause) {
            super(problem, cause);
            this.advice = advice;
        }

        public String advice() {
            return advice;
        }
    }
}
