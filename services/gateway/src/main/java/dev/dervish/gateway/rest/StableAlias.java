package dev.dervish.gateway.rest;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.net.URI;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Serves every v3 route under /stable too, as REopt does, and under /v1 those that version 1 has alike. */
public class StableAlias {
    private static final Pattern ALIASED = Pattern.compile(
            "/stable/.*|/v1/(annual_kwh|simulated_load|generator_efficiency|job/[^/]+/proforma|user/[^/]+/summary)/?");

    @ServerRequestFilter(preMatching = true)
    public void redirectInternally(ContainerRequestContext request) {
        if (ALIASED.matcher(request.getUriInfo().getPath()).matches()) {
            request.setRequestUri(URI.create(request.getUriInfo()
                    .getRequestUri()
                    .toString()
                    .replaceFirst("(//[^/]*)/(?:stable|v1)/", "$1/v3/")));
        }
    }
}
