/** Scales the solver workers to the tasks that wait for them. */
@NullMarked
package dev.dervish.operator;

import org.jspecify.annotations.NullMarked;
