package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dervish.barrier.Workers;
import dev.dervish.study.Message;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tariffs as people have saved them, and bills that other tools worked out. */
class RealTariffsTest {
    /** What each incomplete record lacks. */
    private static final Map<String, String> INCOMPLETE = Map.of(
            "bulk_lighting_no_energy.json", "energyratestructure",
            "dixie_missing_rate.json", "energyratestructure[0][0].rate",
            "seward_missing_schedule.json", "energyweekdayschedule[0][0]");

    @TempDir
    Path folder;

    @Test
    void everyKnownBillHolds() throws Exception {
        Path tariffs = Project.shared("data/tariffs");
        JsonNode bills = Launcher.JSON
                .readTree(tariffs.resolve("expected.json").toFile())
                .get("bills");
        assertThat(bills).isNotEmpty();
        for (JsonNode known : bills) {
            JsonNode load = known.get("load");
            Path loadFile = load.isTextual()
                    ? tariffs.resolve(load.asText())
                    : Files.write(
                            folder.resolve("load.csv"),
                            IntStream.range(0, TimeAxis.HOURS)
                                    .mapToObj(hour -> load.get("kw_at_hour_index")
                                            .path(String.valueOf(hour))
                                            .asText(load.get("base_kw").asText()))
                                    .toList());
            JsonNode bill = new Launcher(folder)
                    .succeed(
                            "bill",
                            "--tariff",
                            tariffs.resolve(known.get("tariff").asText()),
                            "--load",
                            loadFile,
                            "--year",
                            known.get("year"),
                            "--json")
                    .json();
            known.get("expected")
                    .properties()
                    .forEach(figure -> assertThat(bill.at(
                                            switch (figure.getKey()) {
                                                case "annual_bill" -> "/total";
                                                case "july_bill" -> "/months/6/total";
                                                default -> "/" + figure.getKey();
                                            })
                                    .asDouble(Double.NaN))
                            .as("%s of %s", figure.getKey(), known.get("tariff"))
                            .isCloseTo(
                                    figure.getValue().asDouble(),
                                    within(known.get("tolerance").asDouble())));
        }
    }

    @Test
    void everyRecordIsStudiedOrNamesWhatItLacks() throws Exception {
        List<Path> records;
        try (Stream<Path> files = Files.list(Project.shared("data/tariffs"))) {
            records = files.filter(file -> file.toString().endsWith(".json") && !file.endsWith("expected.json"))
                    .sorted()
                    .toList();
        }
        assertThat(records).hasSizeGreaterThan(40);
        ObjectNode request = (ObjectNode) Launcher.JSON.readTree(Project.EXAMPLE.toFile());
        // The proof is not what is tested here, and a loose one is quick.
        request.withObjectProperty("Settings").put("optimality_tolerance", 0.02);
        try (Workers workers = new Workers(2)) {
            for (Path record : records) {
                request.putObject("ElectricTariff").set("urdb_response", Launcher.JSON.readTree(record.toFile()));
                Result result = InProcess.run(request.toString(), folder, workers);
                String lacking = INCOMPLETE.get(record.getFileName().toString());
                assertThat(result.status())
                        .as("%s: %s", record, result.messages())
                        .isEqualTo(lacking == null ? Status.OPTIMAL : Status.INVALID);
                assertThat(result.messages())
                        .as(record.toString())
                        .noneMatch(message -> message.text().contains("not a known field"));
                if (lacking != null) {
                    assertThat(result.messages(Message.Level.ERROR).get(0).path())
                            .endsWith(lacking);
                }
            }
        }
    }
}
