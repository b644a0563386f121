/** Tenants, their keys and tokens, and their limits. */
@NullMarked
package dev.dervish.gateway.access;

import org.jspecify.annotations.NullMarked;
