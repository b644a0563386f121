/** A chiller that is driven by heat. */
@NullMarked
package dev.dervish.technology.absorption;

import org.jspecify.annotations.NullMarked;
