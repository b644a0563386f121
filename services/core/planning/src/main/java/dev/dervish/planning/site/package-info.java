/** A site before and after planning, in the terms that the formulation and the audit have in common. */
@NullMarked
package dev.dervish.planning.site;

import org.jspecify.annotations.NullMarked;
