/** REopt's v3 API over HTTP, and the administrator's routes. */
@NullMarked
package dev.dervish.gateway.rest;

import org.jspecify.annotations.NullMarked;
