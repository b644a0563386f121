/** Spinning reserve, up and down, from storage and running engines. */
@NullMarked
package dev.dervish.technology.spinning;

import org.jspecify.annotations.NullMarked;
