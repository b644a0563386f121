/** From the year's program to a plan: sizing, month slices, and the search that closes the gap. */
@NullMarked
package dev.dervish.planning.search;

import org.jspecify.annotations.NullMarked;
