/** What every service shares: settings, background loops, health and traces. */
@NullMarked
package dev.dervish.platform;

import org.jspecify.annotations.NullMarked;
