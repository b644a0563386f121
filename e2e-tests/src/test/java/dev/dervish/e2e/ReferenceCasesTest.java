package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dervish.barrier.Workers;
import dev.dervish.formats.JsonWriter;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    void tariffsExportsIncentivesTargetsOutagesAndHeatHold() throws Exception {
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
                    "co2-reduction-target",
                    "generator-short-outage",
                    "min-resilience-hours",
                    "outage-cost-two-durations",
                    "off-grid-generator-only",
                    "off-grid-pv-storage-generator",
                    "chp-cost-curve",
                    "chp-payback",
                    "chp-sizing",
                    "chp-supplementary-firing",
                    "chp-unavailability-outage",
                    "microgrid-upgrade-choice",
                    "new-boiler-fuel-switch",
                    "thermal-storage-absorption-chiller")) {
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

    @ParameterizedTest
    @ValueSource(strings = {"pv-storage", "pv-storage-diesel", "chp"})
    void theOutageSimulatorGivesREoptsStatistics(String name) throws Exception {
        Path example = Project.shared("cases/outage-sim-" + name);
        assertHolds(
                example,
                new Launcher(folder)
                        .succeed("outages", example.resolve("request.json"), "--json")
                        .json());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hospital-96h-outage",
                "hospital-week-outage-blended",
                "office-four-outages",
                "office-outage-fixed-generator"
            })
    void savedResilienceStudiesHold(String name) throws Exception {
        Path example = Project.shared("cases/saved-" + name);
        Result result = InProcess.run(Files.readString(example.resolve("request.json")), folder, Workers.SERIAL);
        assertHolds(example, Launcher.JSON.readTree(JsonWriter.line(result.outputs())));
    }

    /** The file that it leaves in the build folder is the benchmark's. */
    @Test
    void aHotelWithAnEngineIsProvenToTwoPercent() throws Exception {
        Launcher dervish = new Launcher(folder);
        dervish.succeed("data", "import", Project.shared("data/reference-data.zip"));
        ObjectNode request = MadeRequests.hotel();
        Files.writeString(Project.ROOT.resolve("e2e-tests/target/hotel.json"), request.toString());
        request.withObjectProperty("Settings").put("optimality_tolerance", 0.02);
        Result result = InProcess.run(request.toString(), folder, Workers.SERIAL);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Stream.of("PV", "ElectricStorage", "CHP"))
                .allMatch(section -> result.outputs().at(section, "size_kw").number() > 0);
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
