/** The command line. It calls the same libraries as the services, with no broker. */
@NullMarked
package dev.dervish.cli;

import org.jspecify.annotations.NullMarked;
