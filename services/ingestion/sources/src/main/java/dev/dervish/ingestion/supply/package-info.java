/** Completes a request with what its files hold and what the outside services know. */
@NullMarked
package dev.dervish.ingestion.supply;

import org.jspecify.annotations.NullMarked;
