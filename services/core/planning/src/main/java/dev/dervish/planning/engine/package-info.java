/** The engines that solve a program: the barrier, and HiGHS behind it. */
@NullMarked
package dev.dervish.planning.engine;

import org.jspecify.annotations.NullMarked;
