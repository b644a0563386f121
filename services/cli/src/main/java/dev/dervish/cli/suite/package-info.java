/** The made studies of the benchmark. */
@NullMarked
package dev.dervish.cli.suite;

import org.jspecify.annotations.NullMarked;
