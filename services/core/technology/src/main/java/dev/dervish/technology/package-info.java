/** What a technology must provide, and the list of them. Each has a package of its own below this one. */
@NullMarked
package dev.dervish.technology;

import org.jspecify.annotations.NullMarked;
