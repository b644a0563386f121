/** URDB and custom tariffs, and the bill calculator. */
@NullMarked
package dev.dervish.tariff;

import org.jspecify.annotations.NullMarked;
