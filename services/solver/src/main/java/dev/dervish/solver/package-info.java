/** The solver worker. */
@NullMarked
package dev.dervish.solver;

import org.jspecify.annotations.NullMarked;
