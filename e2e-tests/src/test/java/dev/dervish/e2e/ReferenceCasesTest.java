package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dervish.barrier.Workers;
import dev.dervish.formats.JsonReader;
import dev.dervish.formats.JsonWriter;
import dev.dervish.outage.Island;
import dev.dervish.outage.OutageSimulator;
import dev.dervish.outage.Survival;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.site.ReferenceData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Requests with the results that REopt itself gave. */
class ReferenceCasesTest {
    @TempDir
    Path folder;

    static List<String> names() {
        return List.of(
                "saved-factory-fixed-sizes",
                "saved-factory-pv-storage-demand",
                "saved-factory-pv-storage-tou-a",
                "saved-retail-storage-cost-constant",
                "saved-hospital-pv-only-e20",
                "saved-hospital-pv-storage-e20",
                "jl-blended-rate",
                "jl-leap-year-monthly-demand",
                "jl-leap-year-tou");
    }

    @ParameterizedTest
    @MethodSource("names")
    void holdsOnTheBarrierAlone(String name) throws Exception {
        Path example = Project.shared("cases/" + name);
        JsonNode outputs = new Launcher(folder)
                .succeed("run", example.resolve("request.json"), "--json")
                .json()
                .get("outputs");
        assertHolds(example, outputs);
        assertThat(outputs.at("/Solver/engine").asText()).isEqualTo("barrier");
    }

    @Test
    void tariffsExportsIncentivesAndTargetsHold() throws Exception {
        new Launcher(folder).succeed("data", "import", Project.shared("data/reference-data.zip"));
        try (Workers workers = new Workers(2)) {
            for (String name : List.of(
                    "tiered-energy",
                    "tiered-tou-demand",
                    "declining-tiers",
                    "lookback-months",
                    "lookback-range",
                    "lookback-urdb",
                    "coincident-peak",
                    "net-metering-exceeded",
                    "net-metering-limit",
                    "january-export",
                    "sub-hourly-sell-rate",
                    "complex-incentives",
                    "co2-reduction-target")) {
                Path example = Project.shared("cases/jl-" + name);
                Result result = InProcess.run(Files.readString(example.resolve("request.json")), folder, workers);
                assertHolds(example, Launcher.JSON.readTree(JsonWriter.line(result.outputs())));
            }
        }
        ReferenceData data = InProcess.data(folder);
        BiFunction<Double, Double, String> region =
                (latitude, longitude) -> data.avert(Optional.empty(), latitude, longitude, false)
                        .map(found -> found.region() + (found.metersAway() > 0 ? " nearby" : ""))
                        .orElse("none");
        assertThat(region.apply(61.2, -149.8)).as("Anchorage").isEqualTo("AKGD");
        assertThat(region.apply(21.45, -158.0)).as("Oahu").isEqualTo("HIOA");
        assertThat(region.apply(19.6, -155.5)).as("Hawaii").isEqualTo("HIMS");
        assertThat(region.apply(49.05, -110.0)).as("three miles into Canada").isEqualTo("NW nearby");
        assertThat(region.apply(49.1, -110.0)).as("seven miles into Canada").isEqualTo("none");
    }

    static void assertHolds(Path example, JsonNode outputs) throws IOException {
        JsonNode checks = Launcher.JSON
                .readTree(example.resolve("expected.json").toFile())
                .get("checks");
        assertThat(checks).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> checks.forEach(check -> {
            String path = check.get("path").asText();
            double expected = check.get("value").asDouble();
            double allowed = check.path("atol").asDouble() + check.path("rtol").asDouble() * Math.abs(expected);
            JsonNode found = outputs.at("/" + path.replace('.', '/'));
            softly.assertThat(
                            check.has("reduce") && found.isArray()
                                    ? found.valueStream()
                                            .mapToDouble(JsonNode::asDouble)
                                            .sum()
                                    : found.asDouble(Double.NaN))
                    .as("%s of %s", path, example.getFileName())
                    .isCloseTo(expected, within(allowed));
        }));
    }

    @Test
    void theOutageSimulatorGivesREoptsStatistics() throws Exception {
        Path example = Project.shared("cases/outage-sim-pv-storage");
        Value system;
        try (InputStream source = Files.newInputStream(example.resolve("request.json"))) {
            system = JsonReader.readObject(source, "request", new Messages()).orElseThrow();
        }
        Function<String, Series> series = name -> ((Value.Numbers) system.at(name)).values();
        double sizeKwh = system.at("batt_kwh").number();
        // REopt's simulator takes the whole loss on charging.
        Island island = new Island(
                1,
                series.apply("critical_loads_kw").minus(series.apply("pv_kw_ac_hourly")),
                series.apply("init_soc").times(sizeKwh),
                system.at("batt_kw").number(),
                sizeKwh,
                system.at("batt_roundtrip_efficiency").number(),
                1);
        assertHolds(
                example,
                Launcher.JSON.readTree(JsonWriter.line(
                        Outputs.members(Survival.of(OutageSimulator.hoursSurvived(island), 2017, Optional.empty())))));
    }

    @Test
    void importedBuildingsGiveTheLoadThatREoptBuilt() throws Exception {
        Launcher dervish = new Launcher(folder);
        assertThat(dervish.succeed("data", "import", Project.shared("data/reference-data.zip"), "--json")
                        .json()
                        .get("complete")
                        .asBoolean())
                .isTrue();

        // This saved request holds both a blend of buildings and the series that REopt made from it.
        ObjectNode request = (ObjectNode) Launcher.JSON.readTree(
                Project.shared("cases/saved-hospital-pv-only-e20/request.json").toFile());
        JsonNode expectedKw = request.withObjectProperty("ElectricLoad")
                .put("annual_kwh", 1e7)
                .remove("loads_kw");
        JsonNode result = dervish.succeed(
                        "run", Files.writeString(folder.resolve("blend.json"), request.toString()), "--json")
                .json();

        assertThat(result.at("/inputs/ElectricLoad/city").asText()).isEqualTo("SanFrancisco");
        for (int hour = 0; hour < TimeAxis.HOURS; hour++) {
            assertThat(result.at("/outputs/ElectricLoad/load_series_kw/" + hour).asDouble())
                    .isCloseTo(expectedKw.get(hour).asDouble(), within(1e-3));
        }
    }
}
