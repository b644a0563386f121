package dev.dervish.gateway.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Leads a browser from the server's bare address to the app. */
@Path("/")
public class FrontPage {
    @GET
    public Response root() {
        return Pages.goTo("").build();
    }
}
