package dev.dervish.tariff;

import dev.dervish.study.TimeAxis;
import java.util.function.IntPredicate;

/**
 * What reading a record needs to know of the study.
 *
 * @param isDayOff whether a step follows the weekend's schedule
 */
record TariffContext(TimeAxis axis, IntPredicate isDayOff, boolean removeTiers, boolean hasReactiveLoad) {}
