/** The web app: pages that the gateway renders. */
@NullMarked
package dev.dervish.gateway.web;

import org.jspecify.annotations.NullMarked;
