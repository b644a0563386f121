package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that it leaves in the build folder are the benchmark's. */
class OutagesCommandTest {
    private static final Path TARGET = Project.ROOT.resolve("e2e-tests/target");

    @TempDir
    Path folder;

    @Test
    void aPlanIsSimulatedFromItsResult() throws Exception {
        Launcher dervish = new Launcher(folder);
        Path request = Files.writeString(
                folder.resolve("request.json"), MadeRequests.fourOutages().toString());
        assertThat(dervish.succeed("run", request, "--out", folder).out()).contains("no load is lost");
        JsonNode hours = dervish.succeed("outages", folder.resolve("result.json"), "--json")
                .json()
                .get("resilience_by_time_step");
        assertThat(Stream.of(400, 2600, 4800, 7000))
                .allMatch(start -> hours.get(start - 1).asDouble() >= 48);

        Launcher.Ended refused = dervish.run("outages", request);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("neither a result nor a system", "--out");
    }

    private static Path system(String name, int fuelGal) throws IOException {
        JsonNode office = Launcher.JSON.readTree(Project.EXAMPLE.toFile());
        ObjectNode system = Launcher.JSON
                .createObjectNode()
                .put("batt_kw", 700)
                .put("batt_kwh", 5000)
                .put("init_soc", 0.5)
                .put("diesel_kw", 2000)
                .put("m", 0.07)
                .put("fuel_available", fuelGal);
        system.set("critical_loads_kw", office.at("/ElectricLoad/loads_kw"));
        ArrayNode pvKw = system.putArray("pv_kw_ac_hourly");
        office.at("/PV/production_factor_series").forEach(factor -> pvKw.add(1000 * factor.asDouble()));
        return Files.writeString(TARGET.resolve(name), system.toString());
    }

    @Test
    void aDescribedSystemLastsAsLongAsItsFuel() throws Exception {
        Launcher dervish = new Launcher(folder);
        assertThat(dervish.succeed("outages", system("system-week.json", 3300), "--json")
                        .json()
                        .get("resilience_hours_max")
                        .asDouble())
                .isBetween(120.0, 200.0);
        assertThat(dervish.succeed("outages", system("system-year.json", 310_000))
                        .out())
                .contains("for 8760 to 8760 hours");
    }
}
