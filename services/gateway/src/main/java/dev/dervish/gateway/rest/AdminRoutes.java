package dev.dervish.gateway.rest;

import dev.dervish.formats.JsonReader;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.access.Door;
import dev.dervish.gateway.access.Tenants;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.proto.v1.TenantLimits;
import dev.dervish.study.Messages;
import dev.dervish.study.Sha256;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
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

/** Tenants, keys and limits. Every route takes the administrator's key. */
@Path("/admin/tenants")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class AdminRoutes {
    private static final int MAX_BODY_BYTES = 4096;
    private static final int LONGEST_NAME = 80;
    private static final int KEY_ID_LETTERS = 16;

    private static final Section BODY = new Section("tenant");
    private static final Field<String> NAME = BODY.text("name").means("Unique; an OIDC token names its tenant by it");
    private static final Field<Integer> QUEUED =
            BODY.whole("max_queued_studies", "", 0, 10_000_000).means("Studies that have not ended");
    private static final Field<Integer> BYTES =
            BODY.whole("max_body_bytes", "", 1, JsonReader.MAX_BYTES).means("The size of one request");
    private static final Field<Integer> RATE =
            BODY.whole("max_requests_per_minute", "", 0, 10_000_000).means("On each gateway");

    private final Door door;
    private final Tenants tenants;
    private final ReadModels models;
    private final HttpHeaders headers;
    private final UriInfo uri;

    AdminRoutes(Door door, Tenants tenants, ReadModels models, HttpHeaders headers, UriInfo uri) {
        this.door = door;
        this.tenants = tenants;
        this.models = models;
        this.headers = headers;
        this.uri = uri;
    }

    private void admit() {
        door.admitAdministrator(Http.credential(headers, uri));
    }

    private Tenant tenant(String id) {
        admit();
        return Optional.of(id)
                .filter(StudyRecords::isId)
                .flatMap(models::tenantWithId)
                .orElseThrow(() -> new Refusal(Refusal.Kind.NOT_FOUND, "There is no such tenant."));
    }

    @POST
    @Operation(summary = "Creates a tenant from {\"name\"} and any limits, and answers with its first api_key.")
    @APIResponse(responseCode = "201", description = "Created")
    public Response create(InputStream body) throws IOException {
        admit();
        Inputs given = read(body);
        String name = given.find(NAME).orElse("");
        if (name.isBlank() || !Words.isLabel(name)) {
            throw new Refusal(Refusal.Kind.INVALID, "Give a name of 1 to " + LONGEST_NAME + " printable characters.");
        }
        return issue(tenants.create(name, limits(given, Tenants.DEFAULT_LIMITS)));
    }

    @GET
    @Operation(summary = "Lists the tenants, with their limits and the ids of their keys.")
    public Response list() {
        admit();
        return Http.ok(Value.Members.NONE.with(
                "tenants",
                new Value.Items(
                        models.tenants().stream().<Value>map(this::describe).toList())));
    }

    @PUT
    @Path("{tenant_id}/limits")
    @Operation(summary = "Changes the limits that the body names.")
    public Response limit(@PathParam("tenant_id") String id, InputStream body) throws IOException {
        Tenant tenant = tenant(id);
        Inputs given = read(body);
        if (given.given(NAME)) {
            throw new Refusal(Refusal.Kind.INVALID, "name: a tenant's name cannot change. Give limits alone.");
        }
        TenantLimits limits = limits(given, tenant.limits());
        tenants.limit(tenant, limits);
        return Http.ok(describe(new Tenant(id, tenant.name(), limits)));
    }

    @POST
    @Path("{tenant_id}/keys")
    @Operation(summary = "Issues another key. It is shown this once.")
    @APIResponse(responseCode = "201", description = "Created")
    public Response addKey(@PathParam("tenant_id") String id) {
        return issue(tenant(id));
    }

    @DELETE
    @Path("{tenant_id}/keys/{key_id}")
    @Operation(summary = "Revokes a key.")
    @APIResponse(responseCode = "204", description = "Done")
    public Response revoke(@PathParam("tenant_id") String id, @PathParam("key_id") String keyId) {
        Tenant tenant = tenant(id);
        tenants.revoke(
                tenant,
                models.keys(tenant).stream()
                        .map(ReadModels.Key::sha256)
                        .filter(hash -> keyId(hash).equals(keyId))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(Refusal.Kind.NOT_FOUND, "The tenant has no such key.")));
        return Response.noContent().build();
    }

    private Response issue(Tenant tenant) {
        String key = Tenants.newKey();
        tenants.issue(tenant, key);
        return Http.json(
                201,
                describe(tenant)
                        .with("key_id", new Value.Text(keyId(Sha256.of(key))))
                        .with("api_key", new Value.Text(key)));
    }

    private static String keyId(String sha256) {
        return sha256.substring(0, KEY_ID_LETTERS);
    }

    private Inputs read(InputStream body) throws IOException {
        Messages messages = new Messages();
        Inputs given = new Inputs(BODY, Http.body(body, headers, MAX_BODY_BYTES, messages), List.of(), messages);
        Refusal.requireSound(messages.list());
        return given;
    }

    private static TenantLimits limits(Inputs given, TenantLimits before) {
        TenantLimits.Builder limits = before.toBuilder();
        given.find(QUEUED).ifPresent(limits::setMaxQueuedStudies);
        given.find(BYTES).ifPresent(limits::setMaxBodyBytes);
        given.find(RATE).ifPresent(limits::setMaxRequestsPerMinute);
        return limits.build();
    }

    private Value.Members describe(Tenant tenant) {
        List<Value> keys = models.keys(tenant).stream()
                .<Value>map(key ->
                        Http.object("key_id", keyId(key.sha256())).with("revoked", new Value.Flag(key.revoked())))
                .toList();
        return Http.object("tenant_id", tenant.id())
                .with(NAME.name(), new Value.Text(tenant.name()))
                .with(QUEUED.name(), new Value.Quantity(tenant.limits().getMaxQueuedStudies()))
                .with(BYTES.name(), new Value.Quantity(tenant.limits().getMaxBodyBytes()))
                .with(RATE.name(), new Value.Quantity(tenant.limits().getMaxRequestsPerMinute()))
                .with("keys", new Value.Items(keys));
    }
}
