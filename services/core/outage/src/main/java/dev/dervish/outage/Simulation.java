package dev.dervish.outage;

import dev.dervish.study.Series;

/**
 * What came of an outage from every step.
 *
 * @param meanUnservedKwh over those starts, for an outage of 1, 2, 3 and so on hours, as is {@code worstUnservedKwh}
 */
public record Simulation(Series hoursByStep, Series meanUnservedKwh, Series worstUnservedKwh) {}
