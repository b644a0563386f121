/** The battery, with independent power and energy. */
@NullMarked
package dev.dervish.technology.storage;

import org.jspecify.annotations.NullMarked;
