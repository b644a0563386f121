package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dervish.cli.suite.MadeOffice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Studies from three tenants and a meter feed, under faults. {@code -Dstorm=SEED} runs the long form. */
class PlatformStormTest {
    private static final Integer SEED = Integer.getInteger("storm");
    private static final int STUDIES = SEED == null ? 9 : 300;
    private static final int REQUESTS = SEED == null ? 3 : 24;
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);
    private static final int DAYS = SEED == null ? 31 : 365;

    private final Map<Integer, String> acknowledged = new ConcurrentHashMap<>();
    private final AtomicInteger retries = new AtomicInteger();

    /** One in three sizes the office, one a battery alone, and one has nothing to solve. */
    private static String request(int index) {
        return switch (index % 3) {
            case 0 ->
                MadeOffice.request(1)
                        .replace("\"installed_cost_per_kwh\": 250", "\"installed_cost_per_kwh\": " + (200 + 5 * index));
            case 1 -> MadeRequests.flat(index, ", \"ElectricStorage\": {\"min_kwh\": 10}");
            default -> MadeRequests.flat(index);
        };
    }

    /** Each day has its own load, so that one day cannot stand in for another. */
    private static String readings(int day) {
        return MadeSite.csv(IntStream.range(0, 24)
                .mapToObj(hour -> FIRST_DAY.plusDays(day).atTime(hour, 0) + "," + (100 + day))
                .toList());
    }

    /** As a careful client does: the same again, for as long as it is told to try again or hears nothing. */
    private JsonNode untilAcknowledged(Supplier<Api.Reply> call) {
        AtomicReference<Api.Reply> reply = new AtomicReference<>();
        Api.eventually("it is acknowledged", () -> {
            int code = reply.updateAndGet(last -> call.get()).code();
            boolean again = code == 0 || code == 503;
            if (again) {
                retries.incrementAndGet();
                Thread.sleep(400);
            }
            return !again;
        });
        assertThat(reply.get().code()).as(reply.get().text()).isIn(200, 201);
        return reply.get().json();
    }

    private static IntStream share(int count, int round, int rounds) {
        return IntStream.range(count * round / rounds, count * (round + 1) / rounds);
    }

    @Test
    void nothingThatWasAcknowledgedIsLostAndEachStudyEndsOnceWithTheRightAnswer() throws Exception {
        Cluster cluster = Cluster.get();
        Storm storm = SEED == null ? Storm.brief(cluster, new Random(1)) : Storm.whole(cluster, new Random(SEED));
        List<Api> tenants = Stream.generate(cluster::newTenant).limit(3).toList();
        List<String> requests = IntStream.range(0, REQUESTS)
                .mapToObj(PlatformStormTest::request)
                .toList();
        MadeSite site = new MadeSite(tenants.get(0), "stormy")
                .put(MadeSite.request(MadeSite.BATTERY, "", "").replace("America/Denver", "UTC"), 201);
        IntFunction<Api> owner = study -> tenants.get(study / 3 % 3);
        ExecutorService clients = Executors.newCachedThreadPool();
        ExecutorService meter = Executors.newSingleThreadExecutor();
        List<Future<?>> sent = new ArrayList<>();

        storm.blow(round -> {
            int before = acknowledged.size();
            sent.add(clients.submit(() -> share(STUDIES, round, storm.rounds().size())
                    .forEach(study -> acknowledged.put(
                            study,
                            untilAcknowledged(() -> owner.apply(study)
                                            .call(
                                                    "POST",
                                                    "/v3/job",
                                                    requests.get(study % REQUESTS),
                                                    "Idempotency-Key",
                                                    "storm-" + study))
                                    .get("run_uuid")
                                    .asText()))));
            sent.add(meter.submit(() -> share(DAYS, round, storm.rounds().size())
                    .forEach(day -> untilAcknowledged(
                            () -> site.api().call("POST", site.path() + "/readings", readings(day))))));
            Api.eventually(
                    "some studies are in",
                    () -> acknowledged.size() >= before + 4 || sent.stream().allMatch(Future::isDone));
        });
        for (Future<?> client : sent) {
            client.get();
        }
        clients.shutdown();
        meter.shutdown();

        List<JsonNode> expected = new ArrayList<>();
        for (String request : requests) {
            Path file = Files.writeString(cluster.folder.resolve("storm.json"), request);
            expected.add(Api.comparable(
                    new Launcher(cluster.folder).succeed("run", file, "--json").json()));
        }
        assertThat(IntStream.range(0, STUDIES)
                        .filter(study -> !Api.comparable(owner.apply(study).result(acknowledged.get(study)))
                                .equals(expected.get(study % REQUESTS))))
                .as("the studies that differ from the command line's")
                .isEmpty();
        List<String> runs = assertWhole(site);
        assertThat(cluster.log.breaches(Stream.concat(acknowledged.values().stream(), runs.stream())
                        .toList()))
                .isEmpty();
        assertThat(tenants.stream()
                        .flatMap(tenant ->
                                tenant.get("/v3/job?page_size=1000").expect(200).findValuesAsText("run_uuid").stream()))
                .as("no retry has made a second study")
                .hasSize(STUDIES + runs.size());
        assertThat(retries).as("the faults were felt").hasPositiveValue();
        System.out.printf(
                "%d studies, %d runs and %d readings are whole, after %s retries%n",
                STUDIES, runs.size(), 24 * DAYS, retries);
        assertRebuiltAlike(cluster);
    }

    /** Each reading is there, and each month has its bill. Returns the runs' ids. */
    private static List<String> assertWhole(MadeSite site) {
        Api.eventually("each month has been run", () -> {
            JsonNode page = site.page();
            return page.at("/coverage/months").valueStream().allMatch(month -> month.has("bill"))
                    && !page.get("runs").findValuesAsText("status").contains("Optimizing...");
        });
        JsonNode page = site.page();
        assertThat(page.at("/coverage/readings").asInt()).isEqualTo(24 * DAYS);
        assertThat(page.at("/coverage/months")
                        .valueStream()
                        .mapToDouble(month -> month.get("kwh").asDouble())
                        .sum())
                .isEqualTo(24 * IntStream.range(100, 100 + DAYS).sum());
        assertThat(page.get("runs")
                        .valueStream()
                        .flatMap(run -> run.get("solved_months").valueStream()))
                .as("each month is solved once")
                .doesNotHaveDuplicates();
        return page.get("runs").findValuesAsText("run_uuid");
    }

    private static void assertRebuiltAlike(Cluster cluster) throws Exception {
        Api.eventually(
                "nothing is in flight",
                () -> Tables.dump(cluster).stream().noneMatch(row -> row.matches("studies .*\\|0\\|f\\|.*")));
        cluster.service("gateway").process().stop();
        List<String> live = Tables.dump(cluster);
        Tables.drop(cluster);
        cluster.service("gateway").restart();
        assertThat(Tables.dump(cluster)).hasSizeGreaterThan(STUDIES).isEqualTo(live);
    }
}
