/** An interior-point solver for linear programs whose rows fall into blocks. It knows nothing of energy. */
@NullMarked
package dev.dervish.barrier;

import org.jspecify.annotations.NullMarked;
