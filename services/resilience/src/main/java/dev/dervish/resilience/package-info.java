/** The resilience service. */
@NullMarked
package dev.dervish.resilience;

import org.jspecify.annotations.NullMarked;
