/** Photovoltaics, from a production series. */
@NullMarked
package dev.dervish.technology.pv;

import org.jspecify.annotations.NullMarked;
