package dev.dervish.gateway.rest;

import dev.dervish.gateway.access.Door;
import dev.dervish.gateway.site.FeedDesk;
import dev.dervish.gateway.site.SiteDesk;
import dev.dervish.gateway.site.SitePage;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** Sites, their readings and their runs. */
@Path("/v3")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class SiteRoutes {
    private final Door door;
    private final SiteDesk sites;
    private final FeedDesk feeds;
    private final HttpHeaders headers;
    private final UriInfo uri;

    SiteRoutes(Door door, SiteDesk sites, FeedDesk feeds, HttpHeaders headers, UriInfo uri) {
        this.door = door;
        this.sites = sites;
        this.feeds = feeds;
        this.headers = headers;
        this.uri = uri;
    }

    private Tenant tenant() {
        return door.admit(Http.credential(headers, uri));
    }

    @PUT
    @Path("sites/{site_id}")
    @Operation(summary = "Stores a request as a site's configuration. It may lack a load, and may have a Feed section.")
    @APIResponse(responseCode = "201", description = "Created")
    @APIResponse(responseCode = "200", description = "Replaced")
    public Response put(@PathParam("site_id") String name, InputStream body) throws IOException {
        Tenant tenant = tenant();
        Messages reading = new Messages();
        SiteDesk.Stored stored =
                sites.put(tenant, name, Http.body(body, headers, tenant.limits().getMaxBodyBytes(), reading), reading);
        return Http.json(stored.isNew() ? 201 : 200, stored.page());
    }

    @GET
    @Path("sites/{site_id}")
    @Operation(summary = "A site's request, the coverage of its readings, and its runs.")
    public Response get(@PathParam("site_id") String name) {
        return Http.ok(sites.page(sites.find(tenant(), name)));
    }

    @GET
    @Path("sites")
    @Operation(summary = "Lists the tenant's sites.")
    public Response list() {
        return Http.ok(Value.Members.NONE.with(
                "sites",
                new Value.Items(sites.list(tenant()).stream()
                        .<Value>map(SitePage::brief)
                        .toList())));
    }

    @DELETE
    @Path("sites/{site_id}")
    @Operation(summary = "Erases a site, with its readings and the studies that it started.")
    @APIResponse(responseCode = "204", description = "Done")
    public Response delete(@PathParam("site_id") String name) {
        Tenant tenant = tenant();
        sites.delete(tenant, sites.find(tenant, name));
        return Response.noContent().build();
    }

    @POST
    @Path("sites/{site_id}/readings")
    @Operation(
            operationId = OpenApiBodies.READINGS,
            summary =
                    "Takes readings as JSON, as CSV headed timestamp,kw, or as any meter file; unit, date_order, stamps and column settle what a file leaves open.")
    public Response readings(@PathParam("site_id") String name, InputStream body) throws IOException {
        Tenant tenant = tenant();
        SiteRow site = sites.find(tenant, name);
        return Http.ok(SitePage.receipt(feeds.receive(
                site,
                Http.fileBytes(body, headers, tenant.limits().getMaxBodyBytes()),
                option -> Optional.ofNullable(uri.getQueryParameters().getFirst(option)))));
    }

    @POST
    @Path("sites/{site_id}/runs")
    @Operation(summary = "Runs a site again, though nothing has changed.")
    @APIResponse(responseCode = "202", description = "Accepted")
    public Response run(@PathParam("site_id") String name) {
        SiteRow site = sites.find(tenant(), name);
        sites.requestRun(site);
        return Http.json(202, SitePage.brief(site));
    }

    @GET
    @Path("sites/{site_id}/progress")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(summary = "Each run as it starts and as it ends, as server-sent events, until the site is deleted.")
    public Multi<OutboundSseEvent> progress(
            @PathParam("site_id") String name,
            @HeaderParam("Last-Event-ID") Optional<String> last,
            @jakarta.ws.rs.core.Context Sse sse) {
        SiteRow site = sites.find(tenant(), name);
        return sites.watch(site, Http.lastEvent(last))
                .map(run -> Http.event(sse, run.sequence(), SitePage.news(site, run)));
    }
}
