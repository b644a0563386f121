/** The optimization service. */
@NullMarked
package dev.dervish.optimization;

import org.jspecify.annotations.NullMarked;
