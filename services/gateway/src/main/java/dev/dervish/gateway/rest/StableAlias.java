package dev.dervish.gateway.rest;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.net.URI;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Serves every v3 route under /stable too, as REopt does. */
public class StableAlias {
    @ServerRequestFilter(preMatching = true)
    public void redirectInternally(ContainerRequestContext request) {
        if (request.getUriInfo().getPath().startsWith("/stable/")) {
            request.setRequestUri(URI.create(
                    request.getUriInfo().getRequestUri().toString().replaceFirst("(//[^/]*)/stable/", "$1/v3/")));
        }
    }
}
