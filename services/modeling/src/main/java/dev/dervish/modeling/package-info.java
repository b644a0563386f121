/** The modeling service. */
@NullMarked
package dev.dervish.modeling;

import org.jspecify.annotations.NullMarked;
