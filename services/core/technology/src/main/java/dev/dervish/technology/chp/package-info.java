/** Combined heat and power. */
@NullMarked
package dev.dervish.technology.chp;

import org.jspecify.annotations.NullMarked;
