/** The outage simulator. */
@NullMarked
package dev.dervish.outage;

import org.jspecify.annotations.NullMarked;
