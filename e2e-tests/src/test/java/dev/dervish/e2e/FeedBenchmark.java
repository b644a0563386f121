package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.proto.v1.MeterReading;
import dev.dervish.proto.v1.SendReadingsRequest;
import dev.dervish.proto.v1.SendReadingsResponse;
import dev.dervish.proto.v1.SiteReadings;
import dev.dervish.proto.v1.SiteServiceGrpc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Feeds 1,000 sites on {@code serve}, a day of quarter-hours to a batch. It is no test, and runs only when asked for by name. */
class FeedBenchmark {
    private static final int SITES = 1000;
    private static final int BATCH = Integer.getInteger("batch", 96);
    private static final int ROUNDS = Integer.getInteger("rounds", 25);
    private static final int SITES_A_MESSAGE = 50;
    private static final int SENDERS = 4;
    private static final long START = Instant.parse("2025-01-01T07:00:00Z").getEpochSecond();

    private interface Sender {
        void send(int firstSite, int round) throws Exception;
    }

    @Test
    void measure(@TempDir Path folder) throws Exception {
        try (Served server = new Served(folder, Map.of())) {
            server.start();
            Api api = new Api(
                    server.port,
                    new Api(
                                    server.port,
                                    Files.readString(server.data.resolve("admin-key"))
                                            .strip())
                            .call(
                                    "POST",
                                    "/admin/tenants",
                                    "{\"name\": \"meters\", \"max_requests_per_minute\": 1000000}")
                            .expect(201)
                            .get("api_key")
                            .asText());
            IntStream.range(0, SITES)
                    .parallel()
                    .forEach(site -> new MadeSite(api, "site-" + site)
                            .put(MadeSite.request(MadeSite.BATTERY, "", "").replace("0.2}", "3}"), 201));
            io.grpc.ManagedChannel channel = MadeSite.channel(api);
            Sender http = (first, round) -> IntStream.range(first, first + SITES_A_MESSAGE)
                    .forEach(site -> new MadeSite(api, "site-" + site)
                            .send(MadeSite.csv(readings(site, round).stream()
                                    .map(reading -> Instant.ofEpochSecond(reading.getStartUnixSeconds()) + ","
                                            + reading.getKw())
                                    .toList())));
            Sender grpc = (first, round) -> {
                io.grpc.stub.BlockingClientCall<SendReadingsRequest, SendReadingsResponse> call =
                        SiteServiceGrpc.newBlockingV2Stub(channel).sendReadings();
                call.write(SendReadingsRequest.newBuilder()
                        .addAllSites(IntStream.range(first, first + SITES_A_MESSAGE)
                                .mapToObj(site -> SiteReadings.newBuilder()
                                        .setSiteId("site-" + site)
                                        .addAllReadings(readings(site, round))
                                        .build())
                                .toList())
                        .build());
                call.halfClose();
                assertThat(call.read().getReceiptsList()).allMatch(receipt -> receipt.getAccepted() == BATCH);
            };
            ExecutorService senders = Executors.newFixedThreadPool(SENDERS);
            for (int from = 0; from < ROUNDS; from += 5) {
                boolean overHttp = from % 10 == 0;
                long startNanos = System.nanoTime();
                for (int round : IntStream.range(from, from + 5).toArray()) {
                    for (Future<Boolean> sent : senders.invokeAll(IntStream.range(0, SITES / SITES_A_MESSAGE)
                            .<Callable<Boolean>>mapToObj(part -> () -> {
                                (overHttp ? http : grpc).send(part * SITES_A_MESSAGE, round);
                                return true;
                            })
                            .toList())) {
                        sent.get();
                    }
                }
                double seconds = (System.nanoTime() - startNanos) / 1e9;
                System.out.printf(
                        Locale.ROOT,
                        "%s: %,.0f readings a second; %,d so far; %s%n",
                        overHttp ? "CSV over HTTP" : "gRPC",
                        5.0 * SITES * BATCH / seconds,
                        (from + 5) * SITES * BATCH,
                        server.memory(api));
            }
            assertThat(new MadeSite(api, "site-999")
                            .page()
                            .at("/coverage/readings")
                            .asInt())
                    .isEqualTo(ROUNDS * BATCH);
            senders.shutdown();
            channel.shutdownNow();
        }
    }

    private static List<MeterReading> readings(int site, int round) {
        SplittableRandom random = new SplittableRandom((long) site * ROUNDS + round);
        return IntStream.range(round * BATCH, (round + 1) * BATCH)
                .mapToObj(step -> MeterReading.newBuilder()
                        .setStartUnixSeconds(START + 900L * step)
                        .setKw(random.nextInt(50_000) / 100.0)
                        .build())
                .toList();
    }
}
