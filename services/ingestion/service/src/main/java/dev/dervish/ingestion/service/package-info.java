/** The ingestion service. */
@NullMarked
package dev.dervish.ingestion.service;

import org.jspecify.annotations.NullMarked;
