package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The air-gapped one-pod profile, started as the chart starts it. */
class StandalonePodTest {
    private static final int ROWS_A_MESSAGE = 3;

    @Test
    void aKillInMidFeedLosesNoAcknowledgedReadingAndNothingIsCalled(@TempDir Path folder) throws Exception {
        int port = Ports.next();
        try (StandIn outside = new StandIn()) {
            Map<String, String> addresses = new HashMap<>(outside.settings());
            addresses.put("DERVISH_DATA_URL", addresses.get("DERVISH_NLR_URL"));
            Child pod = Chart.render(
                            Project.ROOT.resolve("deploy/values/standalone.yaml"),
                            Project.ROOT.resolve("deploy/values/air-gapped.yaml"))
                    .process(
                            "standalone",
                            new Chart.Place(
                                    "pod",
                                    folder,
                                    port,
                                    Map.of("admin-key", Cluster.ADMIN_KEY),
                                    Map.of("/data", folder.toString())),
                            addresses,
                            "-XX:TieredStopAtLevel=1");
            try {
                pod.start();
                Api admin = new Api(port, Cluster.ADMIN_KEY);
                admin.awaitReady();
                Api api = new Api(
                        port,
                        admin.call("POST", "/admin/tenants", "{\"name\": \"a\"}")
                                .expect(201)
                                .get("api_key")
                                .asText());
                MadeSite site = new MadeSite(api, "plant").put(MadeSite.request(MadeSite.BATTERY, "", ""), 201);
                List<String> rows = MadeSite.rows(YearMonth.of(2025, 2), 200);
                AtomicInteger acknowledged = new AtomicInteger();
                CompletableFuture<Void> meter = CompletableFuture.runAsync(() -> {
                    while (api.call(
                                            "POST",
                                            site.path() + "/readings",
                                            MadeSite.csv(rows.subList(
                                                    acknowledged.get(), acknowledged.get() + ROWS_A_MESSAGE)))
                                    .code()
                            == 200) {
                        acknowledged.addAndGet(ROWS_A_MESSAGE);
                    }
                });
                Api.eventually("some are in", () -> acknowledged.get() >= 90);
                pod.kill();
                meter.join();
                pod.start();
                admin.awaitReady();
                assertThat(site.page().at("/coverage/readings").asInt())
                        .isBetween(acknowledged.get(), acknowledged.get() + ROWS_A_MESSAGE);
                site.send(MadeSite.csv(rows.subList(acknowledged.get(), rows.size())));
                assertThat(site.run(1).get("bill_without_system").asDouble()).isEqualTo(6720 + 280 + 2000);

                for (String request : List.of(
                        MadeRequests.flat(1, ", \"PV\": {}"),
                        MadeRequests.flat(1).replace("FlatLoad", "Hospital"))) {
                    assertThat(api.result(api.submit(request))
                                    .at("/messages/errors")
                                    .toString())
                            .contains("DERVISH_OFFLINE");
                }
                assertThat(outside.calls).isEmpty();
            } finally {
                pod.kill();
            }
        }
    }
}
