/** Clients of the outside services: PVWatts, NSRDB, the WIND Toolkit and URDB. */
@NullMarked
package dev.dervish.ingestion.web;

import org.jspecify.annotations.NullMarked;
