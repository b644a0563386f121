package dev.dervish.formats.meter;

import dev.dervish.study.Series;

/**
 * A year of prices.
 *
 * @param perKwh on standard time from 1 January, as {@link TimeAxis#layOut} takes it
 */
public record PriceYear(Series perKwh, String provenance) {}
