/** Writes a site's year as an ojAlgo model and compiles it to a flat program. */
@NullMarked
package dev.dervish.planning.formulation;

import org.jspecify.annotations.NullMarked;
