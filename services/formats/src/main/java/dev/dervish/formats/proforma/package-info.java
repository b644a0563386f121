/** The pro forma: a result's money as a workbook of live formulas. */
@NullMarked
package dev.dervish.formats.proforma;

import org.jspecify.annotations.NullMarked;
