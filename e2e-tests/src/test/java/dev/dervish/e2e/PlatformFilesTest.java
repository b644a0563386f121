package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dervish.platform.log.Topic;
import dev.dervish.study.TimeAxis;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Studies from little input or from files, through the services and on the command line. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PlatformFilesTest {
    private static Cluster cluster;
    private static Api api;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        cluster = Cluster.get();
        api = cluster.newTenant();
    }

    private JsonNode run(Path request, Object... more) throws Exception {
        Map<String, String> settings = new HashMap<>(cluster.outside.settings());
        settings.put("DERVISH_API_KEY", api.key());
        return new Launcher(cluster.folder, settings)
                .succeed(Stream.concat(Stream.of("run", request, "--json"), Stream.of(more))
                        .toArray())
                .json();
    }

    private static String upload(Api owner, String name, String content) {
        return owner.call(
                        "POST", "/v3/files?name=" + name, content, "Content-Type", "application/x-www-form-urlencoded")
                .expect(201)
                .get("file_id")
                .asText();
    }

    private static String meterFile(String title, int kw) {
        return title + "\nTime;Usage (kWh)\n"
                + IntStream.range(0, TimeAxis.HOURS)
                        .mapToObj(
                                hour -> LocalDate.of(2023, 1, 1).atStartOfDay().plusHours(hour) + ";" + kw + ",5\n")
                        .collect(Collectors.joining());
    }

    private static String metered(String file, String more) {
        return MadeRequests.flat(1, more)
                .replace(
                        "\"doe_reference_name\": \"FlatLoad\", \"annual_kwh\": 8760",
                        "\"path_to_csv\": \"" + file + "\"");
    }

    @Test
    @Order(1) // It begins with no reference data.
    void fourInputsAreEnough() throws Exception {

        Path request = Files.writeString(folder.resolve("four.json"), """
{"Site": {"latitude": 40, "longitude": -105}, "ElectricLoad": {"doe_reference_name": "MediumOffice", "annual_kwh": 1000000},
"ElectricTariff": {"urdb_label": "%s"}, "PV": {}}""".formatted(StandIn.LABEL));
        JsonNode without = api.result(api.submit(Files.readString(request)));
        assertThat(without.get("ending").asText()).isEqualTo("invalid");
        assertThat(without.at("/messages/errors").toString()).contains("data import");

        new Launcher(cluster.folder).succeed("data", "import", Project.shared("data/reference-data.zip"));
        JsonNode served = api.result(api.submit(Files.readString(request)));
        assertThat(served.at("/outputs/ElectricUtility/avert_emissions_region").asText())
                .isEqualTo("Rocky Mountains");
        assertThat(served.at("/outputs/ElectricTariff/year_one_bill_before_tax_bau")
                        .asDouble())
                .isCloseTo(200_000, within(0.01));
        assertThat(served.at("/outputs/PV/year_one_energy_produced_kwh").asDouble()
                        / served.at("/outputs/PV/size_kw").asDouble())
                .isCloseTo(StandIn.KWH_PER_KW, within(0.1));
        assertThat(served.at("/messages/sources").fieldNames())
                .toIterable()
                .contains("ElectricLoad.loads_kw", "ElectricTariff.urdb_response", "PV.production_factor_series");
        assertThat(Api.comparable(run(request)).equals(Api.comparable(served)))
                .as("the command line gives the same")
                .isTrue();
        assertThat(cluster.log.mentions(Topic.STUDIES, StandIn.KEY)).isFalse();

        JsonNode load = api.get(
                        "/v3/simulated_load?latitude=40&longitude=-105&doe_reference_name=MediumOffice&annual_kwh=1000000")
                .expect(200);
        assertThat(load.get("loads_kw")).hasSize(8760).isEqualTo(served.at("/outputs/ElectricLoad/load_series_kw"));
        JsonNode annual = api.get("/v3/annual_kwh?latitude=40&longitude=-105&doe_reference_name=Hospital")
                .expect(200);
        assertThat(annual.get("city").asText()).isEqualTo("Boulder");
        assertThat(annual.get("annual_kwh").asDouble()).isCloseTo(8_281_865, within(1.0));
    }

    @Test
    void theCommandLineUploadsWhatTheRequestNames() throws Exception {
        Files.writeString(folder.resolve("my meter.csv"), meterFile("Made", 20));
        Files.writeString(folder.resolve("sun.csv"), StandIn.sun());
        Files.writeString(folder.resolve("wind.csv"), StandIn.wind());
        Path request = Files.writeString(folder.resolve("files.json"), metered("my meter.csv", """
, "pv": {"Weather_File": "sun.csv", "min_kw": 5}, "Wind": {"resource_file": "wind.csv", "size_class": "large", "min_kw": 5}"""));
        JsonNode local = run(request);
        JsonNode served = run(request, "--server", "http://127.0.0.1:" + api.port());
        assertThat(local.at("/outputs/ElectricTariff/year_one_bill_before_tax_bau")
                        .asDouble())
                .isCloseTo(20.5 * 876, within(0.01));
        assertThat(local.at("/messages/sources").toString()).contains("my meter.csv", "sun.csv", "wind.csv");
        assertThat(served.at("/messages/sources")).isEqualTo(local.at("/messages/sources"));
        assertThat(served.at("/messages/notes/Request").toString()).contains("weather_file");
        assertThat(Api.comparable(served)
                        .get("outputs")
                        .equals(Api.comparable(local).get("outputs")))
                .isTrue();
    }

    @Test
    void heatComesFromFilesAndReferenceBuildingsOnTheServerToo() throws Exception {
        new Launcher(cluster.folder).succeed("data", "import", Project.shared("data/reference-data.zip"));
        Files.writeString(folder.resolve("gas.csv"), meterFile("Made", 7).replace("Usage (kWh)", "Gas (therms)"));
        Files.writeString(folder.resolve("sun.csv"), StandIn.sun());
        ObjectNode heated = (ObjectNode)
                Launcher.JSON.readTree(MadeRequests.heated("\"path_to_csv\": \"gas.csv\", \"file_unit\": \"therm\""));
        heated.putObject("DomesticHotWaterLoad")
                .put("doe_reference_name", "LargeHotel")
                .put("annual_mmbtu", 900);
        heated.putObject("ASHPWaterHeater");
        heated.withObjectProperty("Site").put("weather_file", "sun.csv");
        Path request = Files.writeString(folder.resolve("heat.json"), heated.toString());

        JsonNode served = run(request, "--server", "http://127.0.0.1:" + api.port());

        assertThat(served.at("/outputs/HeatingLoad/annual_calculated_total_heating_boiler_fuel_load_mmbtu")
                        .asDouble())
                .isCloseTo(0.75 * 8760 + 900, within(0.01));
        assertThat(Api.comparable(served)
                        .get("outputs")
                        .equals(Api.comparable(run(request)).get("outputs")))
                .isTrue();
    }

    @Test
    void aFileIsItsTenantsAloneAndCanBeErased() throws Exception {
        Api owner = cluster.newTenant();
        String secret = "Made " + UUID.randomUUID().toString().replaceAll("[\\d-]", "x");
        String id = upload(owner, "meter.csv", meterFile(secret, 2));
        assertThat(upload(owner, "meter.csv", meterFile(secret, 2))).isEqualTo(id);
        assertThat(owner.get("/v3/files").expect(200).findValuesAsText("file_id"))
                .containsExactly(id);

        assertThat(api.get("/v3/files").expect(200).findValuesAsText("file_id")).doesNotContain(id);
        api.call("DELETE", "/v3/files/" + id, "").expect(404);
        for (String name : List.of(
                id,
                Files.writeString(folder.resolve("on the server.csv"), meterFile("Made", 1))
                        .toString())) {
            assertThat(api.call("POST", "/v3/job", metered(name, ""))
                            .expect(400)
                            .at("/messages/input_errors/ElectricLoad/path_to_csv/0")
                            .asText())
                    .contains("/v3/files");
        }

        String study = owner.submit(metered(id, ""));
        assertThat(MadeRequests.bill(owner.result(study))).isEqualTo(2190);
        assertThat(cluster.log.mentions(Topic.TENANTS, secret)).isTrue();
        assertThat(owner.call("DELETE", "/v3/files/" + id, "").code()).isEqualTo(204);
        owner.call("POST", "/v3/job", metered(id, "")).expect(400);
        assertThat(MadeRequests.bill(owner.result(study))).isEqualTo(2190);
        Api.eventually("its bytes have left the log", () -> !cluster.log.mentions(Topic.TENANTS, secret));
    }

    @Test
    void aFileThatCannotBeReadFailsItsStudyByName() {
        JsonNode result = api.result(api.submit(metered(upload(api, "notes.txt", "no numbers here"), "")));
        assertThat(result.get("ending").asText()).isEqualTo("invalid");
        assertThat(result.at("/messages/errors").has("ElectricLoad.path_to_csv"))
                .isTrue();
        api.call("POST", "/v3/files", "").expect(400);
    }

    @Test
    void tariffsAreSearchedAndAnOutageIsNamed() {
        assertThat(api.get("/v3/tariffs?latitude=40&longitude=-105").expect(200).get("rates"))
                .hasSize(StandIn.RATES);
        api.get("/v3/tariffs?latitude=40").expect(400);
        cluster.outside.script.addAll(Collections.nCopies(3, new StandIn.Reply(503, "")));
        assertThat(api.get("/v3/tariffs?utility=Another").expect(503).toString())
                .contains("Utility Rate Database");
    }
}
