/** Inputs declared once, with unit, range, default and help text, and the validation that follows from that. */
@NullMarked
package dev.dervish.study.input;

import org.jspecify.annotations.NullMarked;
