/** Sites, their feeds, and the runs that readings trigger. */
@NullMarked
package dev.dervish.gateway.site;

import org.jspecify.annotations.NullMarked;
