/** Meter and price files: recognised by content, read as they stand, then repaired into a study's year. */
@NullMarked
package dev.dervish.formats.meter;

import org.jspecify.annotations.NullMarked;
