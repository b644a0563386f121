/** Runs a step of the study pipeline exactly once for each study, fairly among tenants. */
@NullMarked
package dev.dervish.platform.stage;

import org.jspecify.annotations.NullMarked;
