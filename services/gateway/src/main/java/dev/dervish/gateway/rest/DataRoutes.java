package dev.dervish.gateway.rest;

import dev.dervish.gateway.FileDesk;
import dev.dervish.gateway.IngestionClient;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.access.Door;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.outage.TypicalFuelUse;
import dev.dervish.proto.v1.StoredFile;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Kind;
import dev.dervish.study.result.Outputs;
import dev.dervish.technology.Technologies;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** What a study is made from: files, reference loads and tariffs. */
@Path("/v3")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class DataRoutes {
    private final Door door;
    private final FileDesk files;
    private final IngestionClient ingestion;
    private final HttpHeaders headers;
    private final UriInfo uri;

    DataRoutes(Door door, FileDesk files, IngestionClient ingestion, HttpHeaders headers, UriInfo uri) {
        this.door = door;
        this.files = files;
        this.ingestion = ingestion;
        this.headers = headers;
        this.uri = uri;
    }

    private Tenant tenant() {
        return door.admit(Http.credential(headers, uri));
    }

    @POST
    @Path("files")
    @Operation(
            operationId = OpenApiBodies.UPLOAD,
            summary =
                    "Keeps a meter, price, weather or wind file. The body is the file itself; a request names it by its file_id.")
    @APIResponse(responseCode = "201", description = "Created")
    public Response upload(@QueryParam("name") Optional<String> name, InputStream body) throws IOException {
        Tenant tenant = tenant();

        return Http.json(
                201,
                json(files.upload(
                        tenant,
                        name.orElse(""),
                        Http.fileBytes(body, headers, tenant.limits().getMaxBodyBytes()))));
    }

    @GET
    @Path("files")
    @Operation(summary = "Lists the tenant's files, newest first.")
    public Response listFiles() {
        return Http.ok(Value.Members.NONE.with(
                "files",
                new Value.Items(
                        files.list(tenant()).stream().map(DataRoutes::json).toList())));
    }

    @DELETE
    @Path("files/{file_id}")
    @Operation(summary = "Erases a file. Studies that have read it keep the series that they took from it.")
    @APIResponse(responseCode = "204", description = "Done")
    public Response deleteFile(@PathParam("file_id") String id) {
        files.delete(tenant(), id);
        return Response.noContent().build();
    }

    private static Value json(StoredFile file) {
        return Http.object("file_id", file.getFileId())
                .with("name", new Value.Text(file.getName()))
                .with("size_bytes", new Value.Quantity((double) file.getSizeBytes()))
                .with(
                        "uploaded",
                        new Value.Text(Instant.ofEpochMilli(file.getUploadedUnixMillis())
                                .toString()));
    }

    @GET
    @Path("simulated_load")
    @Operation(
            summary =
                    "A reference building's electric load, from latitude, longitude, doe_reference_name and scaling parameters.")
    public Response simulatedLoad() {
        tenant();
        return Http.ok(ingestion.load(LoadQuery.request(LoadQuery.parameters(uri))));
    }

    @POST
    @Path("simulated_load")
    @Operation(summary = "The same, with the parameters as a JSON object.")
    public Response simulatedLoadFromBody(InputStream body) throws IOException {
        return Http.ok(ingestion.load(
                LoadQuery.request(Http.body(body, headers, tenant().limits().getMaxBodyBytes(), new Messages()))));
    }

    @GET
    @Path("generator_efficiency")
    @Operation(summary = "REopt's fuel curve for a diesel generator of generator_kw.")
    public Response generatorEfficiency(@QueryParam("generator_kw") Optional<String> size) {
        tenant();
        double sizeKw = Kind.Real.number(new Value.Text(size.orElse("")));
        if (!(sizeKw > 0)) {
            throw new Refusal(Refusal.Kind.INVALID, "generator_kw: give the generator's size, as a number above 0.");
        }
        return Http.ok(Outputs.members(TypicalFuelUse.of(sizeKw)));
    }

    @GET
    @Path("chp_defaults")
    @Operation(
            summary =
                    "The CHP unit that suits a site, and its defaults, from prime_mover, size_class or the site's mean loads.")
    public Response chpDefaults() {
        return defaults("chp_defaults");
    }

    @GET
    @Path("absorption_chiller_defaults")
    @Operation(summary = "An absorption chiller's defaults, from load_max_tons and what drives it.")
    public Response absorptionChillerDefaults() {
        return defaults("absorption_chiller_defaults");
    }

    private Response defaults(String question) {
        tenant();
        Messages messages = new Messages();
        return Http.ok(Outputs.members(Technologies.defaults(question, LoadQuery.parameters(uri), messages)
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.INVALID,
                        messages.list().stream().map(Message::toString).collect(Collectors.joining(" "))))));
    }

    @GET
    @Path("annual_kwh")
    @Operation(
            summary =
                    "A reference building's yearly energy and its city, from latitude, longitude and doe_reference_name.")
    public Response annualKwh() {
        tenant();
        Value.Members load = ingestion.load(LoadQuery.request(LoadQuery.parameters(uri)));
        return Http.ok(Value.Members.NONE
                .with("annual_kwh", load.at("annual_kwh"))
                .with("city", load.at("city"))
                .with("messages", load.at("messages")));
    }

    @GET
    @Path("tariffs")
    @Operation(
            summary =
                    "Searches the Utility Rate Database by latitude and longitude, utility or sector; or gets the record of a label.")
    public Response tariffs() {
        tenant();
        return Http.ok(ingestion.tariffs(LoadQuery.parameters(uri)));
    }
}
