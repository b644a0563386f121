/** Wind turbines, from a production series or the wind itself. */
@NullMarked
package dev.dervish.technology.wind;

import org.jspecify.annotations.NullMarked;
