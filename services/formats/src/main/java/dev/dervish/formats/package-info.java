/** Readers and writers. They work on bytes and streams; callers open the files. */
@NullMarked
package dev.dervish.formats;

import org.jspecify.annotations.NullMarked;
