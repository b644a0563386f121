/** Version 1 of REopt's API, as a translation to and from version 3. */
@NullMarked
package dev.dervish.formats.v1;

import org.jspecify.annotations.NullMarked;
