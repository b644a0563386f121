/** The read models, and the projection that builds them from the log. */
@NullMarked
package dev.dervish.gateway.store;

import org.jspecify.annotations.NullMarked;
