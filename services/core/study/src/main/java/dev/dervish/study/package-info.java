/** The time axis, series, and the tree of values in which requests and results travel. */
@NullMarked
package dev.dervish.study;

import org.jspecify.annotations.NullMarked;
