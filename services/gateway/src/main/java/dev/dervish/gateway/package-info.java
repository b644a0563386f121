/** The gateway: what REST and gRPC have in common. */
@NullMarked
package dev.dervish.gateway;

import org.jspecify.annotations.NullMarked;
