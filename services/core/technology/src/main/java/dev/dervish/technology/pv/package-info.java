/** Photovoltaics: output from the weather, and sizing from that output. */
@NullMarked
package dev.dervish.technology.pv;

import org.jspecify.annotations.NullMarked;
