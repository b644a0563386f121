package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dervish.cli.suite.MadeOffice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Committed files that come from code must be current. {@code -Dregenerate} writes them again. */
class GeneratedFilesTest {
    private static void assertCurrent(Path file, String content) throws IOException {
        if (System.getProperty("regenerate") != null) {
            Files.writeString(file, content);
        }
        assertThat(Files.readString(file).equals(content))
                .as("%s is current; if not, run the tests with -Dregenerate", file)
                .isTrue();
    }

    @Test
    void theInputsPageFollowsTheDeclarations() throws IOException {
        assertCurrent(Project.ROOT.resolve("docs/inputs.md"), InputsPage.markdown());
    }

    @Test
    void theExampleIsTheMadeOffice() throws IOException {
        assertCurrent(Project.EXAMPLE, MadeOffice.request(1));
    }

    @Test
    void theSameOfficeIsProvenWithNetMeteringTiersAndARatchet(@TempDir Path folder) throws Exception {
        Path tiered = Files.writeString(
                folder.resolve("tiered.json"), MadeRequests.tiered().toString());
        JsonNode result = new Launcher(folder).succeed("run", tiered, "--json").json();
        assertThat(Stream.of("/status", "/outputs/Solver/engine", "/outputs/ElectricTariff/export_regime")
                        .map(path -> result.at(path).asText()))
                .containsExactly("optimal", "barrier", "net_metering");
    }

    @Test
    void theSameOfficeRunsAtFifteenMinutesWithHigherPeaks(@TempDir Path folder) throws Exception {
        Path finer = Files.writeString(folder.resolve("quarters.json"), MadeOffice.request(4));
        JsonNode quarters =
                new Launcher(folder).succeed("run", finer, "--json").json().get("outputs");
        JsonNode hours = new Launcher(folder)
                .succeed("run", Project.EXAMPLE, "--json")
                .json()
                .get("outputs");
        String energy = "/ElectricTariff/year_one_energy_cost_before_tax_bau";
        String demand = "/ElectricTariff/year_one_demand_cost_before_tax_bau";
        assertThat(quarters.at(energy).asDouble()).isCloseTo(hours.at(energy).asDouble(), withinPercentage(0.01));
        assertThat(quarters.at(demand).asDouble())
                .isGreaterThan(hours.at(demand).asDouble());
        assertThat(quarters.at("/Solver/engine").asText()).isEqualTo("barrier");
    }
}
