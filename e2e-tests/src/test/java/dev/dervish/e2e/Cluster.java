package dev.dervish.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The six packaged services as separate processes, each started as the Helm chart starts it, with two solver workers. One is shared by all tests. */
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

    final Chart chart;

    /** What stands in for the Secrets, by key, and for the addresses inside a Kubernetes cluster. */
    private final Map<String, String> secrets =
            new HashMap<>(Map.of("admin-key", ADMIN_KEY, "service-token", SERVICE_TOKEN));

    final Map<String, String> addresses = new HashMap<>();
    private final Map<String, Service> services = new LinkedHashMap<>();

    static synchronized Cluster get() throws Exception {
        if (shared == null) {
            shared = new Cluster();
        }
        return shared;
    }

    private Cluster() throws Exception {
        Map<String, String> extra = new TreeMap<>(Map.of(
                "DERVISH_KAFKA_ERASE_WITHIN_SECONDS",
                "20",
                "DERVISH_DATA_URL",
                Launcher.DEAD_MIRROR,
                "QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL",
                "http/protobuf"));
        outside.settings().forEach((name, value) -> {
            if (name.endsWith("_URL")) {
                extra.put(name, value);
            } else {
                secrets.put(name.replace("DERVISH_", "").replace('_', '-').toLowerCase(Locale.ROOT), value);
            }
        });
        // The workers always need the full compiler.
        Object quick = Map.of("javaOptions", List.of(Child.quickCompiler()));
        Map<String, Object> values = new HashMap<>(Map.of(
                "existingSecret", "keys",
                "kafka",
                        Map.of(
                                "bootstrap",
                                infrastructure.bootstrap(),
                                "existingSecret",
                                "kafka",
                                "replication",
                                infrastructure.brokers().size(),
                                "partitions",
                                PARTITIONS),
                "database", Map.of("url", infrastructure.jdbcUrl(), "existingSecret", ""),
                "oidc", Map.of("issuer", neighbours.url),
                "tracing", Map.of("endpoint", neighbours.url),
                "solver", Map.of("tasks", 1),
                "autoscaling", Map.of("tasksPerWorker", 1),
                "javaOptions",
                        List.of(
                                "-XX:+UseSerialGC",
                                "-Xmx1500m",
                                "-XX:+IgnoreUnrecognizedVMOptions",
                                "-XX:+UseTransparentHugePages"),
                "extraEnv",
                        extra.entrySet().stream()
                                .map(variable -> Map.of("name", variable.getKey(), "value", variable.getValue()))
                                .toList(),
                "services",
                        Stream.of("ingestion", "gateway", "modeling", "optimization", "resilience", "operator")
                                .collect(Collectors.toMap(name -> name, name -> quick))));
        chart = Chart.render(
                Files.writeString(folder.resolve("values.json"), Launcher.JSON.writeValueAsString(values)));
        addresses.put(
                "/etc/dervish/kafka",
                Files.writeString(
                                Files.createDirectory(folder.resolve("kafka")).resolve("client.properties"),
                                infrastructure.kafkaConfig())
                        .getParent()
                        .toString());
        addresses.put("/data", folder.resolve("home").toString());
        for (String name :
                List.of("ingestion", "gateway", "modeling", "optimization", "resilience", "solver-a", "solver-b")) {
            services.put(name, define(name, name.replaceFirst("-.", ""), Map.of()));
            addresses.put(
                    "http://dervish-" + name + ":8080",
                    "http://127.0.0.1:" + service(name).port().port());
        }
        startAll();
    }

    Service define(String name, String component, Map<String, String> more, String... options) throws IOException {
        int port = Ports.next();
        return new Service(start(name, component, port, more, options), new Api(port, ""));
    }

    Child start(String name, String component, int port, Map<String, String> more, String... options) {
        return chart.process(component, new Chart.Place(name, folder, port, secrets, addresses), more, options);
    }

    /** Starts whatever is not running, and waits until all is ready. */
    void startAll() throws Exception {
        for (Service service : all()) {
            // As Kubernetes would, since a broker that is back too soon for its old session gives up.
            Api.eventually(service.process().name + " is ready", () -> {
                for (Part part : parts()) {
                    part.revive();
                }
                return service.port().get("/q/health/ready").code() == 200;
            });
        }
    }

    /** The brokers, the database and the services. */
    List<Part> parts() {
        List<Part> parts = new ArrayList<>(infrastructure.brokers());
        parts.add(infrastructure.database());
        all().forEach(service -> parts.add(service.process()));
        return parts;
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
