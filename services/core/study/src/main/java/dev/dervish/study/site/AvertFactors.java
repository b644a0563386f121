package dev.dervish.study.site;

import dev.dervish.study.Series;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a kWh more or less on a region's grid emits, in each hour of a year that begins on a Sunday.
 *
 * @param metersAway how far outside the region the site lies
 */
public record AvertFactors(AvertRegion region, double metersAway, Map<Pollutant, Series> lbPerKwh) {
    public AvertFactors {
        lbPerKwh = Collections.unmodifiableMap(new TreeMap<>(lbPerKwh));
    }
}
