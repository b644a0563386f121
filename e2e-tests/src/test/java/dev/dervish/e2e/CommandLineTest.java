package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final String FLAT = """
            {"Site": {"latitude": 40, "longitude": -105},
             "ElectricLoad": {"doe_reference_name": "FlatLoad", "annual_kwh": 87600},
             "ElectricTariff": {"blended_annual_energy_rate": 0.1, "blended_annual_demand_rate": 10}%s}
            """;

    @TempDir
    Path folder;

    private Launcher dervish;

    @BeforeEach
    void start() {
        dervish = new Launcher(folder);
    }

    private Path request(String text) throws IOException {
        return Files.writeString(folder.resolve("my request.json"), text);
    }

    @Test
    void theExamplePrintsASummaryAndWritesADispatchThatBalances() throws Exception {
        Launcher.Ended ended = dervish.succeed("run", Project.EXAMPLE, "--out", "out/first");
        assertThat(ended.out())
                .startsWith("What to build")
                .contains("kWh", "Before", "After", "Net present value", "Payback", "proven gap");
        assertThat(Files.readString(Project.ROOT.resolve("README.md")))
                .as("the README's sample")
                .contains(ended.out().substring(0, ended.out().indexOf("Solved and audited")));

        JsonNode result =
                Launcher.JSON.readTree(folder.resolve("out/first/result.json").toFile());
        assertThat(result.fieldNames()).toIterable().containsExactly("status", "inputs", "outputs", "messages");
        assertThat(result.at("/outputs/Solver/lower_bound").asDouble())
                .isLessThanOrEqualTo(result.at("/outputs/Financial/lcc").asDouble());

        List<String> lines = Files.readAllLines(folder.resolve("out/first/dispatch.csv"));
        List<String> header = List.of(lines.get(0).split(",", -1));
        assertThat(lines).hasSize(8761);
        assertThat(lines.get(8760)).startsWith("2025-12-31 23:00,");
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            ToDoubleFunction<String> cell = name -> Double.parseDouble(cells[header.indexOf(name)]);
            double servedKw = Stream.of(
                            "ElectricUtility.electric_to_load_series_kw",
                            "PV.electric_to_load_series_kw",
                            "ElectricStorage.storage_to_load_series_kw")
                    .mapToDouble(cell)
                    .sum();
            assertThat(servedKw).as(line).isCloseTo(cell.applyAsDouble("ElectricLoad.load_series_kw"), within(0.01));
        }
    }

    @Test
    void aRequestInUtf16RunsThroughALinkToTheLauncher() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("linked"), Project.ROOT.resolve("dervish"));
        Files.writeString(folder.resolve("wide.json"), FLAT.formatted(""), StandardCharsets.UTF_16);
        JsonNode result = dervish.runAs(link, "run", "wide.json", "--json").json();
        Files.delete(link);
        assertThat(result.at("/outputs/ElectricTariff/year_one_bill_before_tax").asDouble())
                .isEqualTo(8760 + 1200);
    }

    @Test
    void badInputExitsWithTwoAndListsEveryProblem() throws Exception {
        Launcher.Ended ended = dervish.run(
                "run",
                request(FLAT.formatted(
                        ", \"PV\": {\"production_factor_series\": [0, NaN], \"max_kv\": 1, \"min_kw\": -1}")),
                "--json");
        assertThat(ended.code()).isEqualTo(2);
        assertThat(ended.err())
                .contains("4 problems", "PV.production_factor_series[1]: NaN", "Maybe you mean max_kw")
                .doesNotContain("Exception", "\tat ");
        assertThat(ended.json().at("/messages/errors")).hasSize(4);
    }

    @Test
    void aMissingFileOrAnUnknownFlagExitsWithTwo() throws Exception {
        Launcher.Ended missing = dervish.run("run", "absent.json");
        assertThat(missing.code()).isEqualTo(2);
        assertThat(missing.err()).contains("absent.json", "no such file");
        assertThat(dervish.run("run", Project.EXAMPLE, "--jsno").code()).isEqualTo(2);
    }

    @Test
    void anInfeasibleStudyExitsWithThreeAndLeavesNoOldDispatch() throws Exception {
        dervish.succeed("run", request(FLAT.formatted("")), "--out", "out");
        Launcher.Ended ended = dervish.run(
                "run",
                request(FLAT.formatted(", \"ElectricUtility\": {\"transmission_limit_kw\": 5}")),
                "--out",
                "out");
        assertThat(ended.code()).isEqualTo(3);
        assertThat(ended.err()).contains("infeasible", "ElectricUtility.transmission_limit_kw: 5");
        assertThat(folder.resolve("out/dispatch.csv")).doesNotExist();
    }

    @Test
    void aBuildingThatCannotBeFetchedPointsToImport() throws Exception {
        Launcher.Ended ended = dervish.run("run", request(FLAT.formatted("").replace("FlatLoad", "Hospital")));
        assertThat(ended.code()).isEqualTo(2);
        assertThat(ended.err()).contains("ElectricLoad.doe_reference_name", "dervish data import");
        assertThat(dervish.succeed("data", "status", "--json")
                        .json()
                        .get("present")
                        .asInt(-1))
                .isZero();
    }

    @Test
    void theSuiteRunsWithNoOutsideDataAndRefusesAnUnknownStudy() throws Exception {
        JsonNode figures = dervish.succeed("bench", "--study", "outages", "--no-peer", "--json")
                .json();
        assertThat(figures.at("/studies/outages/gap_fraction").asDouble(1)).isLessThan(1e-3);
        assertThat(dervish.run("bench", "--study", "daily").err()).contains("--study", "fifteen-minutes");
    }

    @Test
    void benchPrintsOnlyJsonAndBothEnginesAgree() throws Exception {
        JsonNode figures =
                dervish.succeed("bench", request(FLAT.formatted("")), "--json").json();
        assertThat(figures.get("dervish_seconds").asDouble()).isPositive();
        assertThat(figures.get("highs_seconds").asDouble()).isPositive();
        assertThat(figures.get("highs_lcc").asDouble())
                .isCloseTo(figures.get("lcc").asDouble(), withinPercentage(1e-4));
    }
}
