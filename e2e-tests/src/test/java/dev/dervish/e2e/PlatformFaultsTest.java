package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dervish.cli.suite.MadeOffice;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.StudyRef;
import dev.dervish.platform.log.Topic;
import dev.dervish.platform.log.WorkRecords;
import dev.dervish.proto.v1.StudyCancelled;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.proto.v1.StudySubmitted;
import dev.dervish.proto.v1.WorkEvent;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The promises of the event log, while parts of the platform are killed and paused. */
class PlatformFaultsTest {
    private static Cluster cluster;
    private static Api api;

    @BeforeAll
    static void start() throws Exception {
        cluster = Cluster.get();
        api = cluster.newTenant();
    }

    @AfterEach
    void mend() throws Exception {
        cluster.startAll();
    }

    @Test
    void theCheckerFindsAPlantedLossAndAPlantedDuplicate() {
        String ended = api.submit(MadeRequests.flat(1));
        JsonNode result = api.result(ended);
        assertThat(cluster.log.breaches(List.of(ended))).isEmpty();
        String lost = UUID.randomUUID().toString();
        cluster.log.plant(StudyRecords.of(
                new StudyRef(ended, "", ""),
                StudyEvent.newBuilder().setStudyCancelled(StudyCancelled.getDefaultInstance()),
                Cluster.PARTITIONS));
        assertThat(cluster.log.breaches(List.of(lost, ended)))
                .containsExactly(lost + " is lost", ended + " ends 2 times");
        assertThat(api.result(ended)).as("the first ending stands").isEqualTo(result);
    }

    @Test
    void aRetryAfterALostReplyIsHarmless() throws Exception {
        Api own = cluster.newTenant();
        String request = MadeRequests.flat(7);
        try (java.net.Socket socket = new java.net.Socket(InetAddress.getLoopbackAddress(), own.port())) {
            socket.getOutputStream()
                    .write(("POST /v3/job HTTP/1.1\r\nHost: test\r\nIdempotency-Key: once\r\nX-Api-Key: " + own.key()
                                    + "\r\nContent-Length: " + request.length() + "\r\n\r\n" + request)
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(socket.getInputStream().read())
                    .as("the reply has begun, and is dropped")
                    .isPositive();
        }
        String id = own.call("POST", "/v3/job", request, "Idempotency-Key", "once")
                .expect(201)
                .get("run_uuid")
                .asText();
        own.result(id);
        assertThat(own.get("/v3/job").expect(200).findValuesAsText("run_uuid")).containsExactly(id);
        assertThat(cluster.log.breaches(List.of(id))).isEmpty();
        own.call("POST", "/v3/job", MadeRequests.flat(8), "Idempotency-Key", "once")
                .expect(409);
        assertThat(api.call("POST", "/v3/job", request, "Idempotency-Key", "once")
                        .expect(201)
                        .get("run_uuid")
                        .asText())
                .as("another tenant's use of the key")
                .isNotEqualTo(id);
    }

    @Test
    void aFrozenGatewayLetsGoOfTheRowsThatOthersNeed() throws Exception {
        Child gateway = cluster.service("gateway").process();
        try (Connection other = DriverManager.getConnection(cluster.infrastructure.jdbcUrl())) {
            other.setAutoCommit(false);
            // That stops it in the middle of applying an event.
            other.createStatement().execute("LOCK TABLE study_events IN EXCLUSIVE MODE");
            CompletableFuture<Api.Reply> submitted =
                    CompletableFuture.supplyAsync(() -> api.call("POST", "/v3/job", MadeRequests.flat(1)));
            Api.eventually(
                    "it waits",
                    () -> other.createStatement()
                            .executeQuery("SELECT 1 FROM pg_locks WHERE NOT granted")
                            .next());
            gateway.pause();
            try {
                other.rollback();
                other.createStatement()
                        .execute("SET LOCAL lock_timeout = '1min'; SELECT * FROM log_positions FOR UPDATE");
                other.rollback();
            } finally {
                gateway.resume();
            }
            String id = submitted.join().expect(201).get("run_uuid").asText();
            assertThat(MadeRequests.bill(api.result(id))).isEqualTo(876);
        }
    }

    @Test
    void aWorkerThatIsPausedOrKilledLosesNoTask() throws Exception {
        String request = MadeOffice.request(4);
        String id = api.submit(request);
        Cluster.Service paused = cluster.busyWorker();
        paused.process().pause();
        try {
            Api.eventually(
                    "the other worker has got as far as the months",
                    () -> api.events(id).toString().contains("month 1 on"));
        } finally {
            paused.process().resume();
        }
        JsonNode first = Api.comparable(api.result(id));

        String again = api.submit(request);
        Api.eventually("a task is published", () -> api.hasEvent(again, "TaskSolved"));
        cluster.busyWorker().process().kill();
        assertThat(Api.comparable(api.result(again)).equals(first)).isTrue();
        assertThat(cluster.log.breaches(List.of(id, again))).isEmpty();
    }

    @Test
    void theOperatorAsTheChartStartsItAsksForAWorkerForEachWaitingTask() throws Exception {
        try (KubernetesApi kubernetes = new KubernetesApi()) {
            Child operator = cluster.define(
                            "operator",
                            "operator",
                            Map.of("KUBERNETES_MASTER", kubernetes.url(), "KUBERNETES_AUTH_TRYKUBECONFIG", "false"))
                    .process();
            operator.start();
            List<String> ids;
            try {
                for (Cluster.Service worker : cluster.workers()) {
                    worker.process().pause();
                }
                ids = api.submit(Collections.nCopies(3, MadeRequests.flat(1, ", \"ElectricStorage\": {}")));
                Api.eventually("it has scaled up", () -> kubernetes.replicas() == 3);
            } finally {
                for (Cluster.Service worker : cluster.workers()) {
                    worker.process().resume();
                }
                operator.stop();
            }
            assertThat(kubernetes.beyond(cluster.chart.one("Role", "operator"))).isEmpty();
            assertThat(ids.stream().map(api::result).map(MadeRequests::bill)).containsOnly(876.0);
        }
    }

    @Test
    void theChartsOwnTestPassesTwice() throws Exception {
        Project.program("curl");
        for (int round = 0; round < 2; round++) {
            Child test = cluster.start("helm-test", "test", 0, Map.of());
            test.start();
            assertThat(test.exitCode()).as(test.output()).isZero();
        }
    }

    @Test
    void aLongStudyHoldsUpNoShortOneAndCancellingStopsIt() {
        String slow = api.submit(MadeRequests.slow());
        cluster.busyWorker();
        assertThat(MadeRequests.bill(api.result(api.submit(MadeRequests.flat(1)))))
                .isEqualTo(876);
        assertThat(api.get("/v3/job/" + slow + "/results")
                        .expect(200)
                        .get("status")
                        .asText())
                .isEqualTo("Optimizing...");
        api.call("POST", "/v3/job/" + slow + "/cancel", "").expect(202);
        assertThat(api.result(slow).get("status").asText()).isEqualTo("cancelled");
        Api.eventually(
                "the workers are idle",
                () -> cluster.workers().stream()
                        .allMatch(worker -> worker.port().metric("dervish_tasks_") == 0));
        assertThat(cluster.log.read(Topic.STUDIES).stream()
                        .filter(entry -> entry.key().startsWith(slow))
                        .flatMap(entry -> StudyRecords.kind(entry).stream()))
                .containsOnlyOnce(BodyCase.STUDY_CANCELLED)
                .doesNotContain(BodyCase.STUDY_OPTIMIZED);
    }

    @Test
    void theTimeLimitEndsTheSearchWithItsBestPlan() {
        JsonNode result = api.result(
                api.submit(MadeRequests.slow().replace("\"time_steps_per_hour\": 4", "\"timeout_seconds\": 1")));
        assertThat(result.get("status").asText()).isEqualTo("timed-out");
        assertThat(result.at("/outputs/Solver/gap_fraction").asDouble()).isGreaterThan(0.001);
    }

    @Test
    void anUnreadableEventFailsItsStudyAlone() {
        String tenant = cluster.createTenant("").get("tenant_id").asText();
        Api own = cluster.as(cluster.keys.get(cluster.keys.size() - 1));
        byte[] garbage = {(byte) 0xFF, (byte) 0xFF, 1};
        String damaged = UUID.randomUUID().toString();
        ProducerRecord<String, byte[]> sound = StudyRecords.of(
                new StudyRef(damaged, tenant, ""),
                StudyEvent.newBuilder().setStudySubmitted(StudySubmitted.getDefaultInstance()),
                Cluster.PARTITIONS);
        cluster.log.plant(
                new ProducerRecord<>(sound.topic(), sound.partition(), sound.key(), garbage, sound.headers()));
        String struck = own.submit(MadeRequests.slow());
        cluster.log.plant(new ProducerRecord<>(
                sound.topic(), StudyRecords.partition(struck, Cluster.PARTITIONS), struck + "/stray", garbage));
        cluster.log.plant(new ProducerRecord<>(sound.topic(), 0, "no study", garbage));
        cluster.log.plant(new ProducerRecord<>(Topic.WORK.label(), "no task", garbage));
        for (String id : List.of(damaged, struck)) {
            assertThat(own.result(id).at("/messages/errors").toString()).contains("cannot be read");
        }
        assertThat(own.submit(Collections.nCopies(8, MadeRequests.flat(1))).stream()
                        .map(own::result)
                        .map(MadeRequests::bill))
                .containsOnly(876.0);
    }

    @Test
    void aTaskThatKillsItsWorkersFailsItsStudyAlone() throws Exception {
        String busy = api.submit(MadeOffice.request(4));
        cluster.busyWorker();
        cluster.workers().forEach(worker -> worker.process().stop());
        assertThat(cluster.log.read(Topic.WORK).stream().flatMap(entry -> WorkRecords.parse(entry).stream()))
                .as("a worker finishes the task in hand")
                .noneMatch(WorkEvent::hasReleased);
        api.call("DELETE", "/v3/job/" + busy, "");
        assertThat(cluster.workers().get(0).process().output())
                .as("a graceful stop")
                .contains("stopped in");
        Child frail = cluster.define(
                        "solver-frail",
                        "solver",
                        Map.of(),
                        "-Xmx80m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1")
                .process();
        String deadly = api.submit(MadeRequests.slow());
        String harmless = api.submit(MadeRequests.flat(1));
        try {
            Api.eventually("both have ended", () -> {
                if (!frail.alive()) {
                    frail.start();
                }
                return api.hasEnded(deadly) && api.hasEnded(harmless);
            });
        } finally {
            frail.kill();
        }
        assertThat(api.result(deadly).at("/messages/errors").toString()).contains("3 solver workers died");
        assertThat(MadeRequests.bill(api.result(harmless))).isEqualTo(876);
    }
}
