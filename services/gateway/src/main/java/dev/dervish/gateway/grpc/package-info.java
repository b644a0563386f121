/** The same API over gRPC. */
@NullMarked
package dev.dervish.gateway.grpc;

import org.jspecify.annotations.NullMarked;
