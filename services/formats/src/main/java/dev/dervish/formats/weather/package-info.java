/** Reads solar weather and wind resource files, which are recognised by their content. */
@NullMarked
package dev.dervish.formats.weather;

import org.jspecify.annotations.NullMarked;
