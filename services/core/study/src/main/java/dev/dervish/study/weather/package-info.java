/** A year of sun or wind at a place, whatever file or service it came from. */
@NullMarked
package dev.dervish.study.weather;

import org.jspecify.annotations.NullMarked;
