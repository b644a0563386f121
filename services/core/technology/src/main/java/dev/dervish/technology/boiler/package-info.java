/** The boiler that is there, and a new one. */
@NullMarked
package dev.dervish.technology.boiler;

import org.jspecify.annotations.NullMarked;
