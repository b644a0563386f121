package dev.dervish.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dervish.standalone.EmbeddedBroker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;

/** The six packaged services as separate processes, with two solver workers. One is shared by all tests. */
final class Cluster {
    static final String ADMIN_KEY = "made-administrator-key";
    static final String SERVICE_TOKEN = "made-token-of-the-services";
    static final int PARTITIONS = 3;

    private static Cluster shared;

    /** A service's process, and a client of its port. */
    record Service(Child process, Api port) {
        void restart() {
            process.start();
            port.awaitReady();
        }
    }

    final Path folder = Files.createTempDirectory(Project.ROOT.resolve("e2e-tests/target"), "cluster");
    final Infrastructure infrastructure = Infrastructure.start(folder);
    final Neighbours neighbours = new Neighbours();
    final StandIn outside = new StandIn();
    final List<String> keys = new CopyOnWriteArrayList<>(List.of(ADMIN_KEY, SERVICE_TOKEN, StandIn.KEY));
    final EventLog log = new EventLog(infrastructure);

    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, Service> services = new LinkedHashMap<>();

    static synchronized Cluster get() throws Exception {
        if (shared == null) {
            shared = new Cluster();
        }
        return shared;
    }

    private Cluster() throws Exception {
        settings.putAll(Map.of(
                "DERVISH_KAFKA_BOOTSTRAP",
                infrastructure.bootstrap(),
                "DERVISH_KAFKA_CONFIG_FILE",
                Files.writeString(folder.resolve("kafka.properties"), infrastructure.kafkaConfig())
                        .toString(),
                "DERVISH_KAFKA_PARTITIONS",
                String.valueOf(PARTITIONS),
                "DERVISH_KAFKA_ERASE_WITHIN_SECONDS",
                "20",
                "DERVISH_DATABASE_URL",
                infrastructure.jdbcUrl(),
                "DERVISH_ADMIN_KEY",
                ADMIN_KEY,
                "DERVISH_SERVICE_TOKEN",
                SERVICE_TOKEN,
                "DERVISH_OIDC_ISSUER",
                neighbours.url,
                "DERVISH_HOME",
                folder.resolve("home").toString(),
                "DERVISH_DATA_URL",
                Launcher.DEAD_MIRROR));
        settings.putAll(Map.of(
                "DERVISH_SOLVER_TASKS", "1",
                "QUARKUS_HTTP_HOST", "127.0.0.1",
                "QUARKUS_OTEL_SDK_DISABLED", "false",
                "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT", neighbours.url,
                "QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"));
        settings.putAll(outside.settings());
        // Quick compilation alone starts these sooner; the workers need the full compiler.
        String quick = "-XX:TieredStopAtLevel=1";
        services.put("ingestion", define("ingestion", "ingestion/service", quick));
        settings.put(
                "DERVISH_INGESTION_URL",
                "http://127.0.0.1:" + service("ingestion").port().port());
        for (String name : List.of("gateway", "modeling", "optimization", "resilience")) {
            services.put(name, define(name, name, quick));
        }
        for (String name : List.of("solver-a", "solver-b")) {
            services.put(name, define(name, "solver"));
        }
        startAll();
    }

    Service define(String name, String module, String... options) throws IOException {
        int port = EmbeddedBroker.freePort();
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        List<String> command = new ArrayList<>(List.of(Child.java(), "-XX:+UseSerialGC", "-Xmx1500m"));
        command.addAll(List.of(options));
        command.addAll(List.of(
                "-jar",
                Project.ROOT
                        .resolve("services/" + module + "/target/quarkus-app/quarkus-run.jar")
                        .toString()));
        return new Service(new Child(name, folder, command, environment), new Api(port, ""));
    }

    /** Starts whatever is not running, and waits until all is ready. */
    void startAll() {
        all().stream().map(Service::process).filter(process -> !process.alive()).forEach(Child::start);
        all().forEach(service -> service.port().awaitReady());
    }

    Service service(String name) {
        return services.get(name);
    }

    List<Service> all() {
        return List.copyOf(services.values());
    }

    List<Service> workers() {
        return List.of(service("solver-a"), service("solver-b"));
    }

    /** Waits until a worker is in the middle of a task, and returns it. */
    Service busyWorker() {
        AtomicReference<Service> busy = new AtomicReference<>();
        Api.eventually("a worker is busy", () -> {
            workers().stream()
                    .filter(worker -> worker.port().metric("dervish_tasks_solving") > 0)
                    .findFirst()
                    .ifPresent(busy::set);
            return busy.get() != null;
        });
        return busy.get();
    }

    Api as(String key) {
        return new Api(service("gateway").port().port(), key);
    }

    JsonNode createTenant(String limits) {
        JsonNode tenant = as(ADMIN_KEY)
                .call("POST", "/admin/tenants", "{\"name\": \"Tenant " + keys.size() + "\"" + limits + "}")
                .expect(201);
        keys.add(tenant.get("api_key").asText());
        return tenant;
    }

    Api newTenant() {
        return as(createTenant("").get("api_key").asText());
    }
}
