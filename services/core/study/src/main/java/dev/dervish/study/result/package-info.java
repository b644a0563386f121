/** What a study returns. */
@NullMarked
package dev.dervish.study.result;

import org.jspecify.annotations.NullMarked;
