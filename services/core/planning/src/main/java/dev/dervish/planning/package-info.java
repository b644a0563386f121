/** Runs a study: reads the request, then sizes, slices, assembles and audits. */
@NullMarked
package dev.dervish.planning;

import org.jspecify.annotations.NullMarked;
