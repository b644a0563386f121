package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.stub.MetadataUtils;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** A made site and its readings: 100 kW, but for a peak from 18:00 to 19:00, at 10 cents and $10 a kW. */
record MadeSite(Api api, String id) {
    static final ZoneId ZONE = ZoneId.of("America/Denver");
    static final String BATTERY = """
        "size_kw": 50, "size_kwh": 200, "charge_efficiency": 1, "discharge_efficiency": 1, "soc_min_fraction": 0""";

    static String request(String battery, String tariff, String feed) {
        return """
            {"Site": {"latitude": 40, "longitude": -105, "time_zone": "America/Denver"}, "ElectricStorage": {%s},
             "ElectricTariff": {"blended_annual_energy_rate": 0.1, "blended_annual_demand_rate": 10%s},
             "Feed": {"debounce_seconds": 0.2%s}}""".formatted(battery, tariff, feed);
    }

    static List<String> rows(YearMonth month, double peakKw) {
        return Stream.iterate(
                        month.atDay(1).atStartOfDay(ZONE),
                        time -> time.getMonth() == month.getMonth(),
                        time -> time.plusHours(1))
                .map(time -> time.toLocalDateTime() + "," + (time.getHour() == 18 ? peakKw : 100))
                .toList();
    }

    static String csv(List<String> rows) {
        return "timestamp,kw\n" + String.join("\n", rows);
    }

    String path() {
        return "/v3/sites/" + id;
    }

    MadeSite put(String request, int code) {
        api.call("PUT", path(), request).expect(code);
        return this;
    }

    JsonNode send(String body) {
        return api.call("POST", path() + "/readings", body).expect(200);
    }

    JsonNode page() {
        return api.get(path()).expect(200);
    }

    /** Waits for so many runs to have ended, which must be all that there are. Returns the last. */
    JsonNode run(int count) {
        Api.eventually(
                "run " + count + " has ended",
                () -> !page().at("/runs/" + (count - 1) + "/status")
                        .asText("Optimizing...")
                        .equals("Optimizing..."));
        JsonNode runs = page().get("runs");
        assertThat(runs).hasSize(count);
        assertThat(runs.get(count - 1).get("status").asText()).as("%s", runs).isEqualTo("optimal");
        return runs.get(count - 1);
    }

    List<String> slices(JsonNode run) {
        return api.events(run.get("run_uuid").asText()).stream()
                .filter(event -> event.get("event").asText().equals("TaskSolved"))
                .map(event -> event.get("detail").asText().replaceFirst(" on .*", ""))
                .filter(task -> task.startsWith("month"))
                .toList();
    }

    static io.grpc.ManagedChannel channel(Api api) {
        Metadata headers = new Metadata();
        headers.put(Metadata.Key.of("x-api-key", Metadata.ASCII_STRING_MARSHALLER), api.key());
        return ManagedChannelBuilder.forAddress("127.0.0.1", api.port())
                .usePlaintext()
                .intercept(MetadataUtils.newAttachHeadersInterceptor(headers))
                .build();
    }
}
