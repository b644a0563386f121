/** Where outside data comes in. */
@NullMarked
package dev.dervish.ingestion;

import org.jspecify.annotations.NullMarked;
