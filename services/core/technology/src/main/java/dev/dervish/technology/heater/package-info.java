/** An electric resistance heater. */
@NullMarked
package dev.dervish.technology.heater;

import org.jspecify.annotations.NullMarked;
