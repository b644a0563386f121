/** A diesel generator, for outages or for all the year. */
@NullMarked
package dev.dervish.technology.generator;

import org.jspecify.annotations.NullMarked;
