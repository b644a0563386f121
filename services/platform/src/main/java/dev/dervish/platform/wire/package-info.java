/** The core's types as Protobuf messages, and back. */
@NullMarked
package dev.dervish.platform.wire;

import org.jspecify.annotations.NullMarked;
