/** The electric chiller that is there. */
@NullMarked
package dev.dervish.technology.chiller;

import org.jspecify.annotations.NullMarked;
