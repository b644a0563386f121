/** All services and an embedded broker in one process. */
@NullMarked
package dev.dervish.standalone;

import org.jspecify.annotations.NullMarked;
