package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dervish.barrier.Workers;
import dev.dervish.formats.JsonWriter;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two papers' studies, on the made examples, and a real plant's power factor. */
class OperationTest {
    static final Path HOUSE = Project.ROOT.resolve("docs/examples/house-day.json");
    private static final Path PLANT = Project.ROOT.resolve("docs/examples/plant.json");

    @TempDir
    Path folder;

    private JsonNode outputs(Path example, Consumer<ObjectNode> change) throws IOException {
        ObjectNode request = (ObjectNode) Launcher.JSON.readTree(example.toFile());
        request.withObjectProperty("Dispatch").put("rolling_controller", false);
        change.accept(request);
        try (Workers workers = new Workers(2)) {
            Result result = InProcess.run(request.toString(), folder, workers);
            assertThat(result.status()).as("%s", result.messages()).isEqualTo(Status.OPTIMAL);
            return Launcher.JSON.readTree(JsonWriter.line(result.outputs()));
        }
    }

    private static double[] numbers(JsonNode list, String pointer) {
        return list.valueStream()
                .mapToDouble(item -> item.at(pointer).asDouble())
                .toArray();
    }

    @Test
    void aSteelPlantKeepsItsPowerFactorInEveryStep() throws Exception {
        Files.copy(Project.shared("data/meter/steel_plant_kr_15min_kvarh.csv"), folder.resolve("steel.csv"));
        Path request = Files.writeString(folder.resolve("steel.json"), """
            {"Site": {"latitude": 35, "longitude": 127.7, "time_zone": "Asia/Seoul"}, "Settings": {"time_steps_per_hour": 4},
             "ElectricLoad": {"path_to_csv": "steel.csv"}, "ElectricUtility": {"min_power_factor": 0.9},
             "ElectricTariff": {"blended_annual_energy_rate": 0.1, "blended_annual_demand_rate": 15},
             "ElectricStorage": {"size_kw": 500, "size_kwh": 1000}, "Dispatch": {"rolling_controller": false}}""");
        JsonNode outputs = new Launcher(folder)
                .succeed("dispatch", request, "--json")
                .json()
                .get("outputs");

        double[] loadKw = numbers(outputs.at("/ElectricLoad/load_series_kw"), "");
        double[] inKw = numbers(outputs.at("/ElectricStorage/storage_charge_series_kw"), "");
        double[] outKw = numbers(outputs.at("/ElectricStorage/storage_to_load_series_kw"), "");
        double[] givenKvar = numbers(outputs.at("/ElectricStorage/reactive_power_series_kvar"), "");
        double[] meterKvar = numbers(outputs.at("/ElectricUtility/reactive_power_series_kvar"), "");
        assertThat(IntStream.range(0, 35_040))
                .allMatch(step -> Math.abs(meterKvar[step])
                        <= Math.tan(Math.acos(0.9)) * (loadKw[step] + inKw[step] - outKw[step]) + 2e-3)
                .allMatch(step -> Math.hypot(inKw[step] + outKw[step], givenKvar[step]) <= 500.001)
                .allMatch(step -> inKw[step] == 0 || outKw[step] == 0)
                .anyMatch(step -> givenKvar[step] > 50);
        assertThat(outputs.at("/ElectricUtility/lowest_power_factor").asDouble())
                .isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void thePlantsPeaksMoveOffPeak() throws IOException {
        JsonNode outputs = outputs(PLANT, request -> {});
        double[] drawKw = numbers(outputs.at("/ElectricUtility/electric_to_load_series_kw"), "");
        double[] chargeKw = numbers(outputs.at("/ElectricUtility/electric_to_storage_series_kw"), "");
        ToDoubleFunction<Boolean> peakKw = onPeak -> IntStream.range(0, drawKw.length)
                .filter(hour -> (hour % 24 >= 6 && hour % 24 < 21) == onPeak)
                .mapToDouble(hour -> drawKw[hour] + chargeKw[hour])
                .max()
                .orElseThrow();
        assertThat(peakKw.applyAsDouble(true)).isLessThan(160).isLessThan(peakKw.applyAsDouble(false) - 50);
    }

    @Test
    void thePlantsBillFallsToAKneeAndPowerBeyondItsSwingAddsNothing() throws IOException {
        JsonNode sweep = outputs(PLANT, request -> {
                    request.withObjectProperty("Dispatch").put("hours", 744);
                    request.withObjectProperty("Sweep")
                            .putArray("kw_values")
                            .add(100)
                            .add(200)
                            .add(400);
                    request.withObjectProperty("Sweep")
                            .putArray("values")
                            .add(200)
                            .add(600)
                            .add(1000)
                            .add(1400);
                })
                .get("Sweep");
        double[] bills = numbers(sweep.get("points"), "/bill");
        assertThat(bills[4] - bills[5]).isGreaterThan(3 * (bills[6] - bills[7]));
        assertThat(Arrays.copyOfRange(bills, 4, 8)).containsExactly(Arrays.copyOfRange(bills, 8, 12), within(1.0));
        assertThat(bills[2]).isGreaterThan(bills[6] + 100);
        assertThat(sweep.get("knee_index").asInt()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theHousesSavingsAreLinearAndAddUpOnlyWithSellBack(boolean sells) throws IOException {
        Function<String, double[]> savings = kind -> {
            try {
                return numbers(
                        outputs(HOUSE, request -> {
                                    request.withObjectProperty("Dispatch").put("sell_back", sells);
                                    request.withObjectProperty("PV").put("size_kw", 3);
                                    request.putObject("Sweep")
                                            .put("kind", kind)
                                            .putArray("values")
                                            .add(0)
                                            .add(0.5)
                                            .add(1);
                                })
                                .at("/Sweep/points"),
                        "/saving");
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        };
        double[] bySun = savings.apply("solar_share");
        double sunAlone = savings.apply("battery_size")[0];
        assertThat(DoubleStream.of(bySun[1] - (bySun[0] + bySun[2]) / 2, bySun[2] - bySun[0] - sunAlone))
                .allMatch(miss -> sells ? Math.abs(miss) < 1e-4 : Math.abs(miss) > 0.01);
    }

    @Test
    void aSweptTiltChangesTheSunThatTheWeatherFileGives() throws Exception {
        Files.writeString(folder.resolve("sun.csv"), StandIn.sun());
        Path request = Files.writeString(folder.resolve("tilt.json"), MadeRequests.flat(100, """
            , "PV": {"weather_file": "sun.csv", "size_kw": 50}, "Dispatch": {"hours": 48}"""));
        JsonNode points = new Launcher(folder)
                .succeed("sweep", request, "--input", "PV.tilt", "--values", "0,50", "--json", "--out", folder)
                .json()
                .at("/outputs/Sweep/points");

        assertThat(numbers(points, "/saving")).doesNotHaveDuplicates();
        assertThat(Files.readAllLines(folder.resolve("sweep.csv"))).hasSize(3);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("sweep.svg").toFile())
                        .getElementsByTagName("circle")
                        .getLength())
                .isEqualTo(2);
    }

    @Test
    void aDispatchIsSummedUpAndWrittenForItsHorizon() throws Exception {
        assertThat(new Launcher(folder)
                        .succeed("dispatch", HOUSE, "--start-hour", "16", "--out", folder)
                        .out())
                .contains("24 hours from 2025-07-15 16:00", "without foresight");
        assertThat(Files.readAllLines(folder.resolve("dispatch.csv")))
                .hasSize(25)
                .last()
                .asString()
                .startsWith("2025-07-16 15:00");
    }
}
