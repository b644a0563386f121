package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.platform.log.Topic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The separate services under load. It is no test, and runs only when asked for by name. */
class LoadBenchmark {
    private static final int BATCH = 30;
    private static final int WARM_UP_BATCHES = 7;
    private static final int BACKLOG_A_TENANT = 1000;

    @BeforeAll
    static void compileAsInProduction() {
        System.setProperty(Child.FULL_COMPILER, "true");
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private static void awaitAll(Api api, List<String> ids) {
        ids.forEach(
                id -> assertThat(api.get("/v3/job/" + id + "/progress").text()).contains("StudyCompleted"));
    }

    /** One by one, as the log would compress a batch of like requests together. */
    private static double secondsFor(Api api, String request) {
        long startNanos = System.nanoTime();
        awaitAll(api, Stream.generate(() -> api.submit(request)).limit(BATCH).toList());
        return secondsSince(startNanos);
    }

    /** The processor time of each part, and the bytes of each log, so far. */
    private static Map<String, Double> used(Cluster cluster) throws Exception {
        Map<String, Double> used = new TreeMap<>();
        for (Part part : cluster.parts()) {
            used.merge(
                    part.name().replaceFirst("-.$", "") + ", processor seconds", part.processorSeconds(), Double::sum);
        }
        for (String kind : List.of("sizing", "slice")) {
            for (String measure : List.of("count", "sum")) {
                used.put(
                        kind + " tasks, " + (measure.equals("sum") ? "seconds" : measure),
                        cluster.workers().stream()
                                .mapToDouble(worker ->
                                        worker.port().metric("dervish_task_seconds_" + measure + "{kind=\"" + kind))
                                .sum());
            }
        }
        for (Topic topic : List.of(Topic.STUDIES, Topic.WORK, Topic.PAYLOADS)) {
            try (Stream<Path> files = Files.walk(cluster.folder.resolve("broker-2"))) {
                used.put(
                        topic.label() + ", kB",
                        files.filter(file -> file.toString().matches(".*/" + topic.label() + "-\\d+/\\d+\\.log"))
                                        .mapToLong(file -> file.toFile().length())
                                        .sum()
                                / 1e3);
            }
        }
        used.put(Topic.WORK.label() + ", records", (double)
                cluster.log.read(Topic.WORK).size());
        used.put(Topic.STUDIES.label() + ", records", (double)
                cluster.log.read(Topic.STUDIES).size());
        try (Connection database = DriverManager.getConnection(cluster.infrastructure.jdbcUrl());
                ResultSet size =
                        database.createStatement().executeQuery("SELECT pg_database_size(current_database())")) {
            size.next();
            used.put("database, kB", size.getLong(1) / 1e3);
        }
        return used;
    }

    @Test
    void throughput() throws Exception {
        Cluster cluster = Cluster.get();
        Api api = cluster.newTenant();
        String request = Files.readString(Project.EXAMPLE);
        IntStream.range(0, WARM_UP_BATCHES).forEach(batch -> secondsFor(api, request));
        Map<String, Double> before = used(cluster);
        Child second = cluster.service("solver-b").process();
        int runs = 4;
        for (int run = 0; run < runs; run++) {
            boolean alone = run % 2 == 1;
            Child.signal(second.pid(), alone ? "STOP" : "CONT");
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.0f studies an hour%n",
                    alone ? "one worker" : "two workers",
                    3600 * BATCH / secondsFor(api, request));
        }
        second.resume();
        used(cluster)
                .forEach((what, amount) -> System.out.printf(
                        Locale.ROOT, "a study takes: %s %.3f%n", what, (amount - before.get(what)) / runs / BATCH));
    }

    /** Three tenants each fill their queue while nothing is optimised, and then a fourth comes with one study. */
    @Test
    void backlog() throws Exception {
        Cluster cluster = Cluster.get();
        Cluster.Service optimization = cluster.service("optimization");
        optimization.process().stop();
        Map<Api, List<String>> queued = new LinkedHashMap<>();
        long startNanos = System.nanoTime();
        for (int tenant = 0; tenant < 3; tenant++) {
            Api api = cluster.newTenant();
            queued.put(
                    api,
                    IntStream.range(0, BACKLOG_A_TENANT / 100)
                            .boxed()
                            .flatMap(batch -> api.submit(Collections.nCopies(100, MadeRequests.flat(1))).stream())
                            .toList());
            api.call("POST", "/v3/job", MadeRequests.flat(1)).expect(429);
        }
        System.out.printf(Locale.ROOT, "%d are queued in %.0f s%n", 3 * BACKLOG_A_TENANT, secondsSince(startNanos));
        startNanos = System.nanoTime();
        optimization.restart();
        Api latecomer = cluster.newTenant();
        long sentNanos = System.nanoTime();
        assertThat(MadeRequests.bill(latecomer.result(latecomer.submit(MadeRequests.flat(2)))))
                .isEqualTo(2 * 876);
        System.out.printf(Locale.ROOT, "another tenant's study takes %.1f s%n", secondsSince(sentNanos));
        queued.forEach(LoadBenchmark::awaitAll);
        System.out.printf(Locale.ROOT, "the backlog is gone in %.0f s%n", secondsSince(startNanos));
        assertThat(cluster.log.breaches(
                        queued.values().stream().flatMap(List::stream).toList()))
                .isEmpty();
        cluster.all()
                .forEach(service -> System.out.printf(
                        Locale.ROOT,
                        "%s has a heap of %.0f MB%n",
                        service.process().name,
                        service.port().metric("jvm_memory_committed_bytes{area=\"heap\"") / 1e6));
    }
}
