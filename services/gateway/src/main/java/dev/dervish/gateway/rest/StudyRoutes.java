package dev.dervish.gateway.rest;

import dev.dervish.formats.proforma.ProForma;
import dev.dervish.gateway.Catalog;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.StudyDesk;
import dev.dervish.gateway.Submissions;
import dev.dervish.gateway.access.Door;
import dev.dervish.gateway.store.StudyRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.planning.Request;
import dev.dervish.proto.v1.ListStudiesRequest;
import dev.dervish.proto.v1.ListStudiesResponse;
import dev.dervish.proto.v1.StudySummary;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** REopt's v3 routes, and ours beside them. */
@Path("/v3")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class StudyRoutes {
    private static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    private final Door door;
    private final Submissions submissions;
    private final StudyDesk desk;

    private final HttpHeaders headers;
    private final UriInfo uri;

    StudyRoutes(Door door, Submissions submissions, StudyDesk desk, HttpHeaders headers, UriInfo uri) {
        this.door = door;
        this.submissions = submissions;
        this.desk = desk;

        this.headers = headers;
        this.uri = uri;
    }

    private Tenant tenant() {
        return door.admit(Http.credential(headers, uri));
    }

    private StudyRow study(String id) {
        return desk.find(tenant(), id);
    }

    @POST
    @Path("job")
    @Operation(summary = "Submits a study. The body is a REopt v3 request; /help lists its fields.")
    @APIResponse(responseCode = "201", description = "Created")
    public Response submit(@HeaderParam(IDEMPOTENCY_KEY) Optional<String> key, InputStream body) throws IOException {
        return submit(key, body, UnaryOperator.identity());
    }

    @POST
    @Path("dispatch")
    @Operation(summary = "Submits a study of how to run a given system: as /job, with the Dispatch section implied.")
    @APIResponse(responseCode = "201", description = "Created")
    public Response submitDispatch(@HeaderParam(IDEMPOTENCY_KEY) Optional<String> key, InputStream body)
            throws IOException {
        return submit(key, body, Request::asDispatch);
    }

    @POST
    @Path("sweep")
    @Operation(
            summary =
                    "Submits a sweep: as /job, with the Sweep section implied, and Dispatch unless it names an input.")
    @APIResponse(responseCode = "201", description = "Created")
    public Response submitSweep(@HeaderParam(IDEMPOTENCY_KEY) Optional<String> key, InputStream body)
            throws IOException {
        return submit(key, body, Request::asSweep);
    }

    private Response submit(Optional<String> key, InputStream body, UnaryOperator<Value.Members> implied)
            throws IOException {
        Tenant tenant = tenant();
        Messages reading = new Messages();
        Value.Members request =
                implied.apply(Http.body(body, headers, tenant.limits().getMaxBodyBytes(), reading));
        return Http.json(
                201,
                Http.object(
                        "run_uuid",
                        submissions
                                .submit(tenant, List.of(request), reading.list(), key.orElse(""))
                                .get(0)));
    }

    @POST
    @Path("job/batch")
    @Operation(summary = "Submits the studies in {\"requests\": [...]}, or none if any has a fault.")
    @APIResponse(responseCode = "201", description = "Created")
    public Response submitBatch(@HeaderParam(IDEMPOTENCY_KEY) Optional<String> key, InputStream body)
            throws IOException {
        Tenant tenant = tenant();
        Messages reading = new Messages();
        Value.Members batch = Http.body(body, headers, tenant.limits().getMaxBodyBytes(), reading);
        List<Value> given = batch.at("requests").elements();
        if (given.isEmpty() || batch.values().size() > 1 || !given.stream().allMatch(Value.Members.class::isInstance)) {
            throw new Refusal(
                    Refusal.Kind.INVALID, "Give {\"requests\": [...]}, a list of request objects, and no other field.");
        }
        List<String> ids = submissions.submit(
                tenant, given.stream().map(Value.Members.class::cast).toList(), reading.list(), key.orElse(""));
        return Http.json(
                201,
                Value.Members.NONE.with(
                        "run_uuids",
                        new Value.Items(ids.stream().<Value>map(Value.Text::new).toList())));
    }

    @GET
    @Path("job")
    @Operation(summary = "Lists the tenant's studies, newest first, a page at a time.")
    public Response list(
            @QueryParam("page_size") Optional<String> size,
            @QueryParam("page_token") Optional<String> token,
            @QueryParam("user_uuid") Optional<String> user) {
        int pageSize = size.map(text -> text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1)
                .orElse(0);
        ListStudiesResponse page = desk.list(
                tenant(),
                ListStudiesRequest.newBuilder()
                        .setPageSize(pageSize)
                        .setPageToken(token.orElse(""))
                        .setUserUuid(user.orElse(""))
                        .build());
        return Http.ok(Http.object("next_page_token", page.getNextPageToken())
                .with("studies", StudyJson.listed(page.getStudiesList())));
    }

    @GET
    @Path("job/{run_uuid}/results")
    @Operation(summary = "A study's result. Its status is \"Optimizing...\" until it ends; a failed study answers 400.")
    public Response results(@PathParam("run_uuid") String id) {
        StudyRow study = study(id);
        Optional<Result> result = desk.result(study);
        return Http.json(
                result.filter(ended -> StudyJson.failed(ended.status())).isPresent() ? 400 : 200,
                StudyJson.result(study.summary(), result));
    }

    @GET
    @Path("job/{run_uuid}/resilience_stats")
    @Operation(summary = "How long the plan meets the critical load, for an outage from every step of the year.")
    public Response resilience(@PathParam("run_uuid") String id) {
        return Http.ok(Value.Members.NONE.with("outage_sim_results", desk.resilience(study(id))));
    }

    @GET
    @Path("job/{run_uuid}/proforma")
    @Produces({ProForma.MEDIA_TYPE, MediaType.APPLICATION_JSON})
    @Operation(summary = "The plan's cash flows, as a workbook of live formulas.")
    public Response proForma(@PathParam("run_uuid") String id) {
        StudyRow study = study(id);
        return Http.file(desk.proForma(study), ProForma.MEDIA_TYPE, "proforma-" + study.id() + ".xlsx");
    }

    @GET
    @Path("job/{run_uuid}/sweep.csv")
    @Produces({"text/csv", MediaType.APPLICATION_JSON})
    @Operation(summary = "A sweep's points, as a table.")
    public Response sweepTable(@PathParam("run_uuid") String id) {
        StudyRow study = study(id);
        return Http.file(desk.sweep(study, false), "text/csv", "sweep-" + study.id() + ".csv");
    }

    @GET
    @Path("job/{run_uuid}/sweep.svg")
    @Produces({"image/svg+xml", MediaType.APPLICATION_JSON})
    @Operation(summary = "The same as a chart.")
    public Response sweepChart(@PathParam("run_uuid") String id) {
        StudyRow study = study(id);
        return Http.file(desk.sweep(study, true), "image/svg+xml", "sweep-" + study.id() + ".svg");
    }

    @GET
    @Path("job/{run_uuid}/events")
    @Operation(summary = "A study's history.")
    public Response events(@PathParam("run_uuid") String id) {
        return Http.ok(Value.Members.NONE.with(
                "events",
                new Value.Items(desk.history(study(id)).stream()
                        .<Value>map(StudyJson::entry)
                        .toList())));
    }

    @GET
    @Path("job/{run_uuid}/progress")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(summary = "The history as server-sent events, until the study ends.")
    public Multi<OutboundSseEvent> progress(
            @PathParam("run_uuid") String id,
            @HeaderParam("Last-Event-ID") Optional<String> last,
            @jakarta.ws.rs.core.Context Sse sse) {
        Tenant tenant = tenant();
        return desk.watch(tenant, desk.find(tenant, id), Http.lastEvent(last))
                .map(entry -> Http.event(sse, entry.getSequence(), StudyJson.entry(entry)));
    }

    @POST
    @Path("job/{run_uuid}/cancel")
    @Operation(summary = "Stops a study that has not ended.")
    @APIResponse(responseCode = "202", description = "Accepted")
    public Response cancel(@PathParam("run_uuid") String id) {
        StudyRow study = study(id);
        desk.cancel(study);
        return Http.json(202, StudyJson.summary(study.summary()));
    }

    @DELETE
    @Path("job/{run_uuid}")
    @Operation(summary = "Stops a study, and erases it from the read models and the log.")
    @APIResponse(responseCode = "204", description = "Done")
    public Response delete(@PathParam("run_uuid") String id) {
        desk.delete(study(id));
        return Response.noContent().build();
    }

    @GET
    @Path("user/{user_uuid}/summary")
    @Operation(summary = "All of the tenant's studies that were submitted with this user_uuid.")
    public Response summary(@PathParam("user_uuid") String user) {
        List<StudySummary> studies = desk.all(tenant(), user).toList();
        if (studies.isEmpty()) {
            throw new Refusal(Refusal.Kind.NOT_FOUND, "No scenarios found for user '" + user + "'.");
        }
        return Http.ok(Http.object("user_uuid", user).with("scenarios", StudyJson.listed(studies)));
    }

    @GET
    @Path("help")
    @Operation(summary = "Every input, with its unit, range and default.")
    public Response help() {
        tenant();
        return Http.ok(Catalog.inputs());
    }

    @GET
    @Path("job/inputs")
    @Operation(summary = "The same as /help.")
    public Response inputs() {
        return help();
    }

    @GET
    @Path("job/outputs")
    @Operation(summary = "The name of every output.")
    public Response outputs() {
        tenant();
        return Http.ok(Catalog.outputs());
    }
}
