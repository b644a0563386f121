/** The small builder through which technologies write their part of the year's linear program. */
@NullMarked
package dev.dervish.technology.model;

import org.jspecify.annotations.NullMarked;
