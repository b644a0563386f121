/** Present worth, incentives, depreciation and cash flow. Year 0 is the purchase; all else falls at the end of its year. */
@NullMarked
package dev.dervish.finance;

import org.jspecify.annotations.NullMarked;
