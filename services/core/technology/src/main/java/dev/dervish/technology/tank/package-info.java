/** Tanks of hot and of chilled water. */
@NullMarked
package dev.dervish.technology.tank;

import org.jspecify.annotations.NullMarked;
