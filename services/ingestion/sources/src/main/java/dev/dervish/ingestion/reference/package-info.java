/** The reference data: pinned to one commit of REopt.jl, checked by hash, and kept on disk. */
@NullMarked
package dev.dervish.ingestion.reference;

import org.jspecify.annotations.NullMarked;
