/** What the technologies that make or store heat and cooling have in common. */
@NullMarked
package dev.dervish.technology.thermal;

import org.jspecify.annotations.NullMarked;
