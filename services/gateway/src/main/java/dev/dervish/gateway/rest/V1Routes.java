package dev.dervish.gateway.rest;

import dev.dervish.formats.v1.V1Request;
import dev.dervish.formats.v1.V1Result;
import dev.dervish.gateway.Catalog;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.StudyDesk;
import dev.dervish.gateway.Submissions;
import dev.dervish.gateway.access.Door;
import dev.dervish.gateway.store.StudyRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** The routes of REopt's version 1 that differ from version 3's. The others are served by {@link StableAlias}. */
@Path("/v1")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class V1Routes {
    private final Door door;
    private final Submissions submissions;
    private final StudyDesk desk;
    private final HttpHeaders headers;
    private final UriInfo uri;

    V1Routes(Door door, Submissions submissions, StudyDesk desk, HttpHeaders headers, UriInfo uri) {
        this.door = door;
        this.submissions = submissions;
        this.desk = desk;
        this.headers = headers;
        this.uri = uri;
    }

    private Tenant tenant() {
        return door.admit(Http.credential(headers, uri));
    }

    @POST
    @Path("job")
    @Operation(summary = "Submits a request of REopt's version 1.")
    @APIResponse(responseCode = "201", description = "Created")
    public Response submit(@HeaderParam("Idempotency-Key") Optional<String> key, InputStream body) throws IOException {
        Tenant tenant = tenant();
        Messages reading = new Messages();
        Value.Members request =
                V1Request.translate(Http.body(body, headers, tenant.limits().getMaxBodyBytes(), reading), reading);
        if (request.isBlank()) {
            Refusal.requireSound(reading.list());
        }
        return Http.json(
                201,
                Http.object(
                        "run_uuid",
                        submissions
                                .submit(tenant, List.of(request), reading.list(), key.orElse(""))
                                .get(0)));
    }

    @GET
    @Path("job/{run_uuid}/results")
    @Operation(
            summary =
                    "A study's result under version 1's names. outputs.Scenario.status is \"Optimizing...\" until it ends.")
    public Response results(@PathParam("run_uuid") String id) {
        StudyRow study = desk.find(tenant(), id);
        return Http.ok(desk.result(study)
                .map(result -> V1Result.of(study.id(), result))
                .orElseGet(() -> V1Result.running(study.id())));
    }

    @GET
    @Path("job/{run_uuid}/resilience_stats")
    @Operation(summary = "As in version 3, with version 1's name for the hours survived.")
    public Response resilience(@PathParam("run_uuid") String id) {
        Value.Members statistics = desk.resilience(desk.find(tenant(), id));
        String hours = "resilience_by_time_step";
        return Http.ok(Value.Members.NONE.with(
                "outage_sim_results",
                statistics.without(List.of(hours)).with("resilience_by_timestep", statistics.at(hours))));
    }

    @GET
    @Path("help")
    @Operation(summary = "Every input of version 1, with its default.")
    public Response help() {
        tenant();
        return Http.ok(V1Result.help(Catalog.inputs()));
    }
}
