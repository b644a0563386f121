package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dervish.formats.JsonReader;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.BuildLoadRequest;
import dev.dervish.proto.v1.GetStudyRequest;
import dev.dervish.proto.v1.IngestionServiceGrpc;
import dev.dervish.proto.v1.ListStudiesRequest;
import dev.dervish.proto.v1.MemberList;
import dev.dervish.proto.v1.SimulateLoadRequest;
import dev.dervish.proto.v1.StudyServiceGrpc;
import dev.dervish.proto.v1.SubmitStudiesRequest;
import dev.dervish.proto.v1.WatchStudyRequest;
import dev.dervish.study.Messages;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.StatusRuntimeException;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServerReflectionResponse;
import io.grpc.stub.MetadataUtils;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Who may see and do what. */
class PlatformTenantsTest {
    private static Cluster cluster;
    private static Api owner;
    private static Api stranger;
    private static String user;
    private static String study;

    private final List<ManagedChannel> channels = new ArrayList<>();

    @BeforeAll
    static void start() throws Exception {
        cluster = Cluster.get();
        owner = cluster.newTenant();
        stranger = cluster.newTenant();
        user = UUID.randomUUID().toString();
        study = owner.submit(MadeRequests.flat(1, ", \"user_uuid\": \"" + user + "\""));
        owner.result(study);
    }

    @AfterEach
    void close() {
        channels.forEach(ManagedChannel::shutdownNow);
    }

    private io.grpc.Channel channel(int port, String key) {
        Metadata headers = new Metadata();
        headers.put(Metadata.Key.of("x-api-key", Metadata.ASCII_STRING_MARSHALLER), key);
        channels.add(ManagedChannelBuilder.forAddress("127.0.0.1", port)
                .usePlaintext()
                .intercept(MetadataUtils.newAttachHeadersInterceptor(headers))
                .build());
        return channels.get(channels.size() - 1);
    }

    /** Goes through the OpenAPI document, so that a new route cannot be forgotten. */
    @Test
    void everyRouteNeedsAKeyAndHidesOtherTenantsStudies() {
        JsonNode paths =
                cluster.as("").get("/q/openapi?format=json").expect(200).get("paths");
        assertThat(paths.size()).isGreaterThan(15);
        paths.properties()
                .forEach(route -> route.getValue().fieldNames().forEachRemaining(verb -> {
                    String method = verb.toUpperCase(Locale.ROOT);
                    String path = route.getKey()
                            .replace("{run_uuid}", study)
                            .replace("{user_uuid}", user)
                            .replaceAll("\\{\\w+}", study);
                    String body = method.startsWith("P") ? "{}" : "";
                    for (String key :
                            List.of("", "dvk_wrong", path.startsWith("/admin") ? owner.key() : Cluster.ADMIN_KEY)) {
                        assertThat(cluster.as(key).call(method, path, body).code())
                                .as("%s %s", method, route.getKey())
                                .isEqualTo(401);
                    }
                    if (route.getKey().contains("_uuid}")) {
                        assertThat(stranger.call(method, path, body).code())
                                .as("%s %s", method, route.getKey())
                                .isEqualTo(404);
                    }
                }));
        assertThat(stranger.get("/v3/job?user_uuid=" + user).expect(200).get("studies"))
                .isEmpty();
        assertThat(MadeRequests.bill(owner.result(study))).isEqualTo(876);
    }

    @Test
    void everyRpcNeedsAKeyAndHidesOtherTenantsStudies() {
        for (io.grpc.MethodDescriptor<?, ?> method :
                StudyServiceGrpc.getServiceDescriptor().getMethods()) {
            assertThat(callWithStudy(method, "dvk_wrong"))
                    .as(method.getBareMethodName())
                    .isEqualTo(io.grpc.Status.Code.UNAUTHENTICATED);
            if (studyField(method) != null) {
                assertThat(callWithStudy(method, stranger.key()))
                        .as(method.getBareMethodName())
                        .isEqualTo(io.grpc.Status.Code.NOT_FOUND);
            }
        }
        assertThat(StudyServiceGrpc.newBlockingStub(channel(owner.port(), stranger.key()))
                        .listStudies(ListStudiesRequest.getDefaultInstance())
                        .getStudiesList())
                .isEmpty();
    }

    private static com.google.protobuf.Message prototype(io.grpc.MethodDescriptor<?, ?> method) {
        return (com.google.protobuf.Message)
                ((io.grpc.MethodDescriptor.PrototypeMarshaller<?>) method.getRequestMarshaller()).getMessagePrototype();
    }

    private static com.google.protobuf.Descriptors.FieldDescriptor studyField(io.grpc.MethodDescriptor<?, ?> method) {
        return prototype(method).getDescriptorForType().findFieldByName("study_id");
    }

    private <Q> io.grpc.Status.Code callWithStudy(io.grpc.MethodDescriptor<Q, ?> method, String key) {
        com.google.protobuf.Message request = studyField(method) == null
                ? prototype(method)
                : prototype(method).toBuilder()
                        .setField(studyField(method), study)
                        .build();
        try {
            io.grpc.stub.ClientCalls.blockingServerStreamingCall(
                            channel(owner.port(), key),
                            method,
                            io.grpc.CallOptions.DEFAULT,
                            method.parseRequest(request.toByteString().newInput()))
                    .forEachRemaining(reply -> {});
            return io.grpc.Status.Code.OK;
        } catch (StatusRuntimeException refused) {
            return refused.getStatus().getCode();
        }
    }

    @Test
    void aStudyRunsOverGrpcWhichCanBeReflected() throws Exception {
        io.grpc.Channel channel = channel(owner.port(), owner.key());
        StudyServiceGrpc.StudyServiceBlockingStub studies = StudyServiceGrpc.newBlockingStub(channel);
        MemberList request = Wire.encode(JsonReader.readObject(
                        new java.io.ByteArrayInputStream(MadeRequests.flat(2).getBytes(StandardCharsets.UTF_8)),
                        "made",
                        new Messages())
                .orElseThrow());
        String id = studies.submitStudies(
                        SubmitStudiesRequest.newBuilder().addRequests(request).build())
                .getStudyIds(0);
        List<String> events = new ArrayList<>();
        studies.watchStudy(WatchStudyRequest.newBuilder().setStudyId(id).build())
                .forEachRemaining(step -> events.add(step.getEntry().getEvent()));
        assertThat(events).startsWith("StudySubmitted").endsWith("StudyCompleted");
        assertThat(Wire.decode(studies.getStudy(GetStudyRequest.newBuilder()
                                        .setStudyId(id)
                                        .build())
                                .getOutputs())
                        .at("ElectricTariff", "year_one_bill_before_tax")
                        .number())
                .isEqualTo(1752);
        assertThat(Wire.decode(studies.simulateLoad(SimulateLoadRequest.newBuilder()
                                        .setRequest(request)
                                        .build())
                                .getLoad())
                        .at("max_kw")
                        .number())
                .isEqualTo(2);

        io.grpc.stub.BlockingClientCall<ServerReflectionRequest, ServerReflectionResponse> reflection =
                io.grpc.stub.ClientCalls.blockingBidiStreamingCall(
                        channel, ServerReflectionGrpc.getServerReflectionInfoMethod(), io.grpc.CallOptions.DEFAULT);
        reflection.write(
                ServerReflectionRequest.newBuilder().setListServices("").build());
        assertThat(reflection.read().toString()).contains("dervish.v1.StudyService");
    }

    @Test
    void ingestionAnswersOnlyTheServicesToken() {
        int port = cluster.service("ingestion").port().port();
        assertThatThrownBy(() -> IngestionServiceGrpc.newBlockingStub(channel(port, owner.key()))
                        .buildLoad(BuildLoadRequest.getDefaultInstance()))
                .hasMessageStartingWith("UNAUTHENTICATED");
        assertThat(IngestionServiceGrpc.newBlockingStub(channel(port, Cluster.SERVICE_TOKEN))
                        .buildLoad(BuildLoadRequest.getDefaultInstance())
                        .getRemarksList())
                .isNotEmpty();
    }

    @Test
    void aRevokedKeyStopsAndAnotherGoesOn() {
        JsonNode tenant = cluster.createTenant("");
        Api admin = cluster.as(Cluster.ADMIN_KEY);
        String keys = "/admin/tenants/" + tenant.get("tenant_id").asText() + "/keys";
        String second = admin.call("POST", keys, "").expect(201).get("api_key").asText();
        assertThat(admin.call("DELETE", keys + "/" + tenant.get("key_id").asText(), "")
                        .code())
                .isEqualTo(204);
        cluster.as(tenant.get("api_key").asText()).get("/v3/job").expect(401);
        cluster.as("").call("GET", "/v3/job", "", "X-Api-Key", second).expect(200);
    }

    @Test
    void onlyTheIssuersLiveTokenForThisAudienceGetsIn() throws Exception {
        Neighbours issuer = cluster.neighbours;
        String name = cluster.createTenant("").get("name").asText();
        cluster.as(Neighbours.token(issuer.signingKey, issuer.url, "dervish", name, 300))
                .get("/v3/job")
                .expect(200);
        for (String token : List.of(
                Neighbours.token(issuer.signingKey, issuer.url, "dervish", name, -300),
                Neighbours.token(issuer.signingKey, issuer.url, "another", name, 300),
                Neighbours.token(issuer.signingKey, issuer.url + "/another", "dervish", name, 300),
                Neighbours.token(issuer.signingKey, issuer.url, "dervish", "nobody", 300),
                Neighbours.token(Neighbours.newKey(), issuer.url, "dervish", name, 300))) {
            cluster.as(token).get("/v3/job").expect(401);
        }
    }

    @Test
    void limitsAnswerAtOnce() {
        JsonNode tenant = cluster.createTenant(
                ", \"max_queued_studies\": 2, \"max_body_bytes\": 2000, \"max_requests_per_minute\": 3");
        Api limited = cluster.as(tenant.get("api_key").asText());
        limited.call("POST", "/v3/job", MadeRequests.flat(1) + " ".repeat(2000)).expect(413);
        String three = "{\"requests\": [" + String.join(",", Collections.nCopies(3, MadeRequests.flat(1))) + "]}";
        assertThat(limited.call("POST", "/v3/job/batch", three).expect(429).toString())
                .contains("unfinished studies");
        assertThat(limited.get("/v3/job").expect(200).get("studies")).isEmpty();
        assertThat(limited.get("/v3/job").expect(429).toString()).contains("a minute");
        cluster.as(Cluster.ADMIN_KEY)
                .call(
                        "PUT",
                        "/admin/tenants/" + tenant.get("tenant_id").asText() + "/limits",
                        "{\"max_requests_per_minute\": 4}")
                .expect(200);
        limited.get("/v3/job").expect(200);
    }

    @Test
    void aBacklogDoesNotStarveAnothersStudy() {
        int count = Integer.getInteger("backlog", 160);
        Api busy = cluster.newTenant();
        List<String> backlog = busy.submit(Collections.nCopies(count, MadeRequests.flat(1)));
        Api other = cluster.newTenant();
        assertThat(MadeRequests.bill(other.result(other.submit(MadeRequests.flat(3)))))
                .isEqualTo(2628);
        assertThat(busy.get("/v3/job?page_size=" + count)
                        .expect(200)
                        .findValues("ending")
                        .size())
                .as("how many of the backlog went first")
                .isLessThan(count / 2);
        backlog.parallelStream()
                .forEach(
                        id -> busy.call("POST", "/v3/job/" + id + "/cancel", "").expect(202));
        Api.eventually(
                "the backlog has ended",
                () -> busy.get("/v3/job?page_size=" + count)
                                .expect(200)
                                .findValues("ending")
                                .size()
                        == count);
        assertThat(cluster.log.breaches(backlog)).isEmpty();
    }
}
