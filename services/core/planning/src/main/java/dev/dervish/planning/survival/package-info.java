/** Sizing for a share of all outages, by adding those that fail to the program as rows. */
@NullMarked
package dev.dervish.planning.survival;

import org.jspecify.annotations.NullMarked;
