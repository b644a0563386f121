package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dervish.platform.log.Topic;
import dev.dervish.proto.v1.FeedReceipt;
import dev.dervish.proto.v1.MeterReading;
import dev.dervish.proto.v1.SendReadingsRequest;
import dev.dervish.proto.v1.SendReadingsResponse;
import dev.dervish.proto.v1.SiteReadings;
import dev.dervish.proto.v1.SiteServiceGrpc;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Sites and their feeds, on the separate services. */
class PlatformSitesTest {
    private static final YearMonth MARCH = YearMonth.of(2025, 3);
    private static final String GIVEN = MadeSite.request(MadeSite.BATTERY, "", "");
    private static final org.assertj.core.data.Offset<Double> CENT = within(0.01);

    private static Cluster cluster;
    private static Api api;

    @BeforeAll
    static void start() throws Exception {
        cluster = Cluster.get();
        api = cluster.newTenant();
    }

    @Test
    void aMonthStartsOneRunOfOneSliceAndTheSameReadingsStartNone() throws Exception {
        MadeSite site = new MadeSite(api, "plant").put(GIVEN, 201);
        List<String> march = new ArrayList<>(MadeSite.rows(MARCH, 200));
        Collections.shuffle(march, new Random(1));
        site.send(MadeSite.csv(march.subList(0, 400)));
        site.send(MadeSite.csv(march.subList(300, march.size())));
        JsonNode first = site.run(1);
        assertThat(first.get("cause").asText()).isEqualTo("month_complete");
        assertThat(site.slices(first)).containsExactly("month 3");
        assertThat(first.get("bill_without_system").asDouble())
                .as("March has 743 hours")
                .isCloseTo(7430 + 310 + 2000, CENT);
        assertThat(first.get("saving").asDouble()).isCloseTo(500, CENT);

        site.send(MadeSite.csv(march));
        site.put(GIVEN, 200);
        Thread.sleep(1000);
        site.send(MadeSite.csv(MadeSite.rows(MARCH.plusMonths(1), 130)));
        JsonNode second = site.run(2);
        assertThat(site.slices(second)).containsExactly("month 4");
        assertThat(second.get("reused_months").toString()).isEqualTo("[\"2025-03\"]");

        String corrected = "{\"timestamp\": \"2025-03-05T18:00-07:00\", \"kw\": 300, \"revision\": 1}";
        assertThat(site.send("[" + corrected + ", {\"timestamp\": \"soon\", \"kw\": 1}]")
                        .get("accepted")
                        .asInt())
                .isOne();
        site.send(MadeSite.csv(march));
        JsonNode third = site.run(3);
        assertThat(third.get("cause").asText()).isEqualTo("month_changed");
        assertThat(site.slices(third)).containsExactly("month 3");
        JsonNode page = site.page();
        assertThat(page.at("/last_year/bill_without_system").asDouble())
                .isCloseTo(7430 + 320 + 3000 + 7200 + 90 + 1300, CENT);
        assertThat(page.at("/set_aside/0/reason").asText()).contains("not a date");

        try (java.io.BufferedReader stream = new java.io.BufferedReader(
                new java.io.InputStreamReader(api.download(site.path() + "/progress"), StandardCharsets.UTF_8))) {
            assertThat(stream.lines()
                            .filter(line -> line.startsWith("data:"))
                            .findFirst()
                            .orElseThrow())
                    .contains("RunEnded", first.get("run_uuid").asText());
        }
        assertThat(cluster.log.read(page.get("results_topic").asText()).stream()
                        .filter(entry -> entry.key().equals("plant"))
                        .map(entry -> new String(entry.value(), StandardCharsets.UTF_8)))
                .hasSize(3)
                .last()
                .asString()
                .contains("month_changed", "\"saving\":500");

        site.put(
                MadeSite.request(
                        MadeSite.BATTERY, ", \"demand_lookback_percent\": 0.9, \"demand_lookback_range\": 11", ""),
                200);
        JsonNode tied = site.run(4);
        assertThat(tied.get("cause").asText()).isEqualTo("tariff_changed");
        assertThat(site.slices(tied)).hasSize(12);
        assertThat(site.page().at("/coverage/months/1/bill_without_system").asDouble())
                .as("April pays for March's peak")
                .isCloseTo(7290 + 2700, CENT);
    }

    @Test
    void aSiteIsSizedOnItsOwnLoadAndReadingsAndAgainWhenTheyDrift() {
        String request = MadeSite.request(
                        "\"installed_cost_per_kw\": 10, \"installed_cost_per_kwh\": 10, \"installed_cost_constant\": 0, \"max_kw\": 20",
                        "",
                        "")
                .replace(
                        "\"Feed\"",
                        "\"ElectricLoad\": {\"doe_reference_name\": \"FlatLoad\", \"annual_kwh\": 876000}, \"Feed\"");
        MadeSite site = new MadeSite(api, "office").put(request, 201);
        site.send(MadeSite.csv(MadeSite.rows(MARCH, 200)));
        JsonNode sized = site.run(1);
        assertThat(sized.get("sizes").get("ElectricStorage.size_kw").asDouble()).isEqualTo(20);
        assertThat(sized.get("bill_without_system").asDouble()).isCloseTo(7430 + 310 + 2000, CENT);
        assertThat(api.result(sized.get("run_uuid").asText())
                        .at("/outputs/ElectricTariff/year_one_bill_before_tax_bau")
                        .asDouble())
                .isCloseTo(87600 + 310 + 13000, CENT);

        site.send(MadeSite.csv(MadeSite.rows(MARCH.plusMonths(1), 190)));
        assertThat(site.slices(site.run(2))).containsExactly("month 4");
        site.send(MadeSite.csv(MadeSite.rows(MARCH.plusMonths(2), 400)));
        JsonNode drifted = site.run(3);
        assertThat(drifted.get("cause").asText()).isEqualTo("load_drift");
        assertThat(drifted.get("detail").asText()).contains("400 kW", "200 kW");
    }

    @Test
    void aScheduleSparesTheBatteryWhereAHigherPeakIsAlreadySet() {
        MadeSite site =
                new MadeSite(api, "live").put(MadeSite.request(MadeSite.BATTERY, "", ", \"schedule_hours\": 24"), 201);
        site.send(MadeSite.csv(MadeSite.rows(MARCH, 200).subList(0, 72))
                .replace("timestamp,kw", "timestamp,kw,grid_kw")
                .replace(",200.0", ",200,160"));
        JsonNode outputs = api.result(site.run(1).get("run_uuid").asText()).get("outputs");
        assertThat(outputs.at("/Dispatch/start").asText()).isEqualTo("2025-03-04T00:00");
        assertThat(outputs.at("/ElectricStorage/storage_to_load_series_kw/18").asDouble())
                .isCloseTo(40, CENT);

        site.send("{\"timestamp\": \"2025-03-04T00:00\", \"kw\": 100, \"grid_kw\": 250, \"soc_fraction\": 1}");
        outputs = api.result(site.run(2).get("run_uuid").asText()).get("outputs");
        assertThat(outputs.at("/ElectricStorage/soc_series_fraction")
                        .valueStream()
                        .map(JsonNode::asDouble))
                .hasSize(24)
                .containsOnly(1.0);
    }

    @Test
    void readingsComeByGrpcAndByTopicAndADeletedSiteIsErased() throws Exception {
        Api own = cluster.newTenant();
        MadeSite site = new MadeSite(own, "erasable").put(GIVEN, 201);
        long start = MARCH.atDay(1).atStartOfDay(MadeSite.ZONE).toEpochSecond();
        SiteReadings readings = SiteReadings.newBuilder()
                .setSiteId(site.id())
                .addReadings(
                        MeterReading.newBuilder().setStartUnixSeconds(start).setKw(5))
                .addReadings(MeterReading.newBuilder().setStartUnixSeconds(start + 3600))
                .build();
        assertThat(stream(own, readings).getAccepted()).isOne();
        assertThat(stream(api, readings).getSetAside(0).getReason())
                .as("another tenant's")
                .contains("No site");
        assertThatThrownBy(() -> stream(cluster.as("dvk_wrong"), readings)).hasMessageContaining("UNAUTHENTICATED");

        String topic = site.page().get("feed_topic").asText();
        BiConsumer<String, String> produce = (key, text) ->
                cluster.log.plant(new ProducerRecord<>(topic, key, text.getBytes(StandardCharsets.UTF_8)));
        produce.accept("unknown", "timestamp,kw\n2025-03-01 01:00,6");
        produce.accept(site.id(), "{not JSON");
        produce.accept(site.id(), "timestamp,kw\n2025-03-01 01:00,7");
        Api.eventually(
                "the last is in", () -> site.page().at("/coverage/readings").asInt() == 2);
        assertThat(site.page().at("/coverage/months/0/kwh").asDouble()).isEqualTo(12);
        assertThat(site.page().get("set_aside").findValuesAsText("reason"))
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("not valid JSON"),
                        reason -> assertThat(reason).contains("no kw"));
        assertThat(cluster.log.read(site.page().get("results_topic").asText()))
                .extracting(ConsumerRecord::key)
                .containsExactly("unknown", site.id());

        for (String call : List.of("GET ", "DELETE ", "POST /readings", "POST /runs", "GET /progress")) {
            assertThat(api.call(
                                    call.split(" ", 2)[0],
                                    site.path() + call.split(" ", 2)[1],
                                    call.startsWith("P") ? "{}" : "")
                            .code())
                    .as("another tenant's %s", call)
                    .isEqualTo(404);
        }
        site.put(GIVEN.replace("Denver", "Chicago"), 409);
        assertThat(own.call("PUT", site.path(), GIVEN.replace("debounce_seconds", "debounce"))
                        .expect(400)
                        .toString())
                .contains("Maybe you mean debounce_seconds");
        assertThat(own.call("DELETE", site.path(), "").code()).isEqualTo(204);
        assertThat(site.put(GIVEN, 201).page().at("/coverage/readings").asInt()).isZero();
        assertThat(cluster.log.erased(Topic.SITES))
                .as("its request, two readings and two that were set aside")
                .hasSize(5);
    }

    private static FeedReceipt stream(Api caller, SiteReadings readings) throws Exception {
        io.grpc.ManagedChannel channel = MadeSite.channel(caller);
        try {
            io.grpc.stub.BlockingClientCall<SendReadingsRequest, SendReadingsResponse> call =
                    SiteServiceGrpc.newBlockingV2Stub(channel).sendReadings();
            for (SendReadingsRequest request : List.of(
                    SendReadingsRequest.getDefaultInstance(),
                    SendReadingsRequest.newBuilder().addSites(readings).build())) {
                call.write(request);
            }
            call.halfClose();
            call.read();
            return call.read().getReceipts(0);
        } finally {
            channel.shutdownNow();
        }
    }
}
