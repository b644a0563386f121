/** A battery's controller that sees only the past, to set beside the plan that sees all. */
@NullMarked
package dev.dervish.planning.rolling;

import org.jspecify.annotations.NullMarked;
