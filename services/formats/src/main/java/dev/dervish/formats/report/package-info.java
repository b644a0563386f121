/** A result as a page: the report file, and the parts of it that the web app shows. */
@NullMarked
package dev.dervish.formats.report;

import org.jspecify.annotations.NullMarked;
