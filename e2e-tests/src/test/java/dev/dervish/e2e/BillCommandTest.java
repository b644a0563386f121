package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BillCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void aStampedLoadIsItemisedAndNeedsItsZone() throws Exception {
        Path tariff = file("rates.json", "{\"blended_annual_energy_rate\": 0.1, \"blended_annual_demand_rate\": 10}");
        Path load = file(
                "load.csv",
                "time;kW\n"
                        + MadeRequests.leapYear().map(hour -> hour + ";1,5\n").collect(Collectors.joining()));
        Launcher dervish = new Launcher(folder);
        assertThat(dervish.succeed("bill", "--tariff", tariff, "--load", load, "--time-zone", MadeRequests.ZONE)
                        .out())
                .containsPattern("Year +13,176 +1.5 +1,317.60 +180.00 +1,497.60");
        Launcher.Ended zoneless = dervish.run("bill", "--tariff", tariff, "--load", load);
        assertThat(zoneless.code()).isEqualTo(2);
        assertThat(zoneless.err()).contains("--time-zone: missing");
        assertThat(dervish.run("bill", "--tariff", tariff, "--load", file("gap.csv", "1\n2\nn/a\n"))
                        .err())
                .contains("gap.csv: \"n/a\" on line 3");
    }

    @Test
    void otherTariffsAreRanked() throws Exception {
        assertThat(new Launcher(folder)
                        .succeed(
                                "run",
                                file("site.json", MadeRequests.flat(1)),
                                "--compare-tariff",
                                file("cheap.json", "{\"blended_annual_energy_rate\": 0.05}"))
                        .out())
                .containsPattern("cheap.json +NPV \\$4,8\\d\\d with nothing new\n +ElectricTariff +NPV \\$0");
    }
}
