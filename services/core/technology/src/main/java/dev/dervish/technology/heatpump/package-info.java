/** Air-source heat pumps, for the space and for water. */
@NullMarked
package dev.dervish.technology.heatpump;

import org.jspecify.annotations.NullMarked;
