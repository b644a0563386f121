/** The sections that describe the site, its load and its grid connection. */
@NullMarked
package dev.dervish.study.site;

import org.jspecify.annotations.NullMarked;
