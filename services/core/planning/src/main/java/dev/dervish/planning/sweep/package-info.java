/** One request run over many values of its inputs. */
@NullMarked
package dev.dervish.planning.sweep;

import org.jspecify.annotations.NullMarked;
