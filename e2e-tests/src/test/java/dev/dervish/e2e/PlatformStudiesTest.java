package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dervish.platform.log.Topic;
import dev.dervish.study.TimeAxis;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Studies through the separate services, with nothing going wrong. */
class PlatformStudiesTest {
    private static Cluster cluster;
    private static Api api;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        cluster = Cluster.get();
        api = cluster.newTenant();
    }

    private String assertSameAsCommandLine(Path request) throws Exception {
        String id = api.submit(Files.readString(request));
        JsonNode local = Api.comparable(
                new Launcher(cluster.folder).succeed("run", request, "--json").json());
        assertThat(Api.comparable(api.result(id)).equals(local))
                .as("the results are equal to the last digit")
                .isTrue();
        return id;
    }

    @ParameterizedTest
    @MethodSource("dev.dervish.e2e.ReferenceCasesTest#names")
    void aReferenceCaseGivesTheCommandLinesResult(String name) throws Exception {
        assertSameAsCommandLine(Project.shared("cases/" + name + "/request.json"));
    }

    @Test
    void oneStudyIsSpreadOverWorkersAndItsOutagesAreSimulated() throws Exception {
        String id = assertSameAsCommandLine(Project.EXAMPLE);
        List<String> slices = api.events(id).stream()
                .map(event -> event.get("detail").asText())
                .filter(detail -> detail.matches("month \\d+ on .*"))
                .toList();
        assertThat(slices).hasSize(12);
        assertThat(slices.stream()
                        .map(detail -> detail.replaceFirst(".* on ", ""))
                        .distinct())
                .hasSize(2);
        assertThat(api.events(id).stream()
                        .map(event -> event.get("event").asText())
                        .distinct())
                .containsExactly(
                        "StudySubmitted",
                        "DataResolved",
                        "TechnologiesModeled",
                        "OptimizationStarted",
                        "TaskSolved",
                        "MonthDispatched",
                        "StudyOptimized",
                        "OutagesSimulated",
                        "StudyCompleted");
        assertThat(api.get("/stable/job/" + id + "/progress").text().lines().filter(line -> line.startsWith("data:")))
                .hasSameSizeAs(api.events(id));
        JsonNode survival =
                api.get("/v3/job/" + id + "/resilience_stats").expect(200).get("outage_sim_results");
        assertThat(survival.get("resilience_by_time_step")).hasSize(8760);
        assertThat(survival.get("probs_of_surviving_by_month")).hasSize(12);
        assertThat(survival.at("/probs_of_surviving/0").asDouble())
                .isGreaterThan(survival.at("/probs_of_surviving/100").asDouble());
    }

    @Test
    void tiersArraysAndACalendarReachTheServicesAndTheProForma() throws Exception {
        String id = assertSameAsCommandLine(Files.writeString(
                folder.resolve("request.json"), MadeRequests.everyDollar().toString()));
        try (org.apache.poi.ss.usermodel.Workbook book =
                new org.apache.poi.xssf.usermodel.XSSFWorkbook(api.download("/v3/job/" + id + "/proforma"))) {
            assertThat(ProFormaTest.npv(book))
                    .isCloseTo(api.result(id).at("/outputs/Financial/npv").asDouble(), within(0.01));
        }
        assertThat(api.get("/v3/job/" + id + "/resilience_stats")
                        .expect(200)
                        .at("/outage_sim_results/resilience_by_time_step"))
                .hasSize(TimeAxis.LEAP_HOURS);
    }

    @Test
    void aGeneratorIsSwitchedByTheWorkersAndSimulatedAsOnTheCommandLine() throws Exception {
        String id = assertSameAsCommandLine(Files.writeString(
                folder.resolve("request.json"), MadeRequests.backedUp().toString()));
        JsonNode local = new Launcher(cluster.folder)
                .succeed(
                        "outages",
                        Files.writeString(
                                folder.resolve("result.json"), api.result(id).toString()),
                        "--json")
                .json();
        assertThat(local.at("/load_following/unserved_energy_kwh_avg")).hasSize(168);
        assertThat(api.get("/v3/job/" + id + "/resilience_stats")
                        .expect(200)
                        .get("outage_sim_results")
                        .equals(local))
                .isTrue();
        assertThat(api.get("/v3/generator_efficiency?generator_kw=100")
                        .expect(200)
                        .get("slope_gal_per_kwh")
                        .asDouble())
                .isEqualTo(0.0644);
        api.get("/v3/generator_efficiency?generator_kw=0").expect(400);
        assertThat(api.get("/v3/chp_defaults?avg_boiler_fuel_load_mmbtu_per_hour=1000&hot_water_or_steam=steam")
                        .expect(200)
                        .get("prime_mover")
                        .asText())
                .isEqualTo("combustion_turbine");
        assertThat(api.get("/v3/absorption_chiller_defaults?load_max_tons=50&boiler_type=steam")
                        .expect(200)
                        .at("/default_inputs/installed_cost_per_ton")
                        .asDouble())
                .isEqualTo(3723);
        assertThat(api.get("/v3/chp_defaults?prime_mover=steam_engine")
                        .expect(400)
                        .toString())
                .contains("prime_mover");
    }

    @Test
    void aDispatchAndASweepRunOnTheWorkers() throws Exception {
        String house = Files.readString(OperationTest.HOUSE);
        String day = api.call("POST", "/v3/dispatch", house)
                .expect(201)
                .get("run_uuid")
                .asText();
        String sweep = api.call(
                        "POST", "/v3/sweep", house.replaceFirst("\\{", "{\"Sweep\": {\"kind\": \"no_battery\"},"))
                .expect(201)
                .get("run_uuid")
                .asText();

        double bill = api.result(day).at("/outputs/Dispatch/bill").asDouble();
        assertThat(api.result(sweep).at("/outputs/Sweep/points/1/bill").asDouble())
                .isPositive()
                .isCloseTo(bill, within(1e-4));
        assertThat(api.get("/v3/job/" + sweep + "/progress").text()).contains("4 of 4 points");
        assertThat(api.get("/v3/job/" + sweep + "/sweep.csv").text())
                .startsWith("line,value")
                .hasLineCount(5);
        assertThat(api.get("/v3/job/" + sweep + "/sweep.svg").text()).startsWith("<svg");
        Stream.of("sweep.csv", "proforma", "resilience_stats")
                .forEach(part -> api.get("/v3/job/" + day + "/" + part).expect(409));
    }

    @Test
    void anInfeasibleStudyKeepsItsRemedies() {
        String id = api.submit(MadeRequests.flat(10, """
    , "Generator": {"max_kw": 1}, "ElectricUtility": {"outage_start_time_step": 1, "outage_end_time_step": 4}"""));
        assertThat(api.result(id)
                        .at("/outputs/Infeasibility/changes/0/set/Generator.max_kw")
                        .asDouble())
                .isBetween(5.0, 5.01);
    }

    @Test
    void failuresHaveREoptsCodesWordsAndShapes() {
        JsonNode invalid = api.call("POST", "/stable/job/", MadeRequests.flat(1).replace("8760", "-1"))
                .expect(400);
        assertThat(invalid.get("status").asText()).startsWith("Invalid inputs. No optimization task has been created");
        assertThat(invalid.at("/messages/input_errors/ElectricLoad/annual_kwh/0")
                        .asText())
                .contains("out of range");
        assertThat(api.get("/v3/job/nonsense/results").expect(400).get("status").asText())
                .isEqualTo("error");
        assertThat(api.get("/v3/job/" + UUID.randomUUID() + "/results")
                        .expect(404)
                        .at("/messages/error")
                        .asText())
                .contains("not in database");

        String id = api.submit(MadeRequests.flat(10, ", \"ElectricUtility\": {\"transmission_limit_kw\": 5}"));
        assertThat(api.result(id).get("ending").asText()).isEqualTo("infeasible");
        api.get("/v3/job/" + id + "/proforma").expect(409);
        api.call("POST", "/v3/job", MadeRequests.flat(1), "Content-Encoding", "br")
                .expect(400);
        JsonNode infeasible = api.get("/v3/job/" + id + "/results").expect(400);
        assertThat(infeasible.get("status").asText()).isEqualTo("error");
        assertThat(infeasible.at("/messages/errors").has("ElectricUtility.transmission_limit_kw"))
                .isTrue();
    }

    @Test
    void batchesAreWholeAndListsArePaged() {
        Api own = cluster.newTenant();
        String user = UUID.randomUUID().toString();
        own.call("POST", "/v3/job/batch", "{\"requests\": [" + MadeRequests.flat(1) + ", {}]}")
                .expect(400);
        List<String> ids = own.submit(IntStream.range(1, 6)
                .mapToObj(kw -> MadeRequests.flat(kw, kw > 2 ? "" : ", \"user_uuid\": \"" + user + "\""))
                .toList());
        assertThat(ids.stream().map(own::result).map(MadeRequests::bill))
                .containsExactly(876.0, 1752.0, 2628.0, 3504.0, 4380.0);
        List<String> listed = new ArrayList<>();
        String token = "";
        do {
            JsonNode page = own.get("/v3/job?page_size=2&page_token=" + token).expect(200);
            listed.addAll(page.get("studies").findValuesAsText("run_uuid"));
            token = page.get("next_page_token").asText();
        } while (!token.isEmpty());
        assertThat(listed).containsExactlyInAnyOrderElementsOf(ids);
        JsonNode summary = own.get("/v3/user/" + user + "/summary").expect(200).get("scenarios");
        assertThat(summary.findValuesAsText("run_uuid")).containsExactlyInAnyOrderElementsOf(ids.subList(0, 2));
        assertThat(summary.findValuesAsText("npv_us_dollars")).containsExactly("0", "0");
    }

    @Test
    void theSummaryHasREoptsMeaningsAndKeepsAnyLabel() throws Exception {
        JsonNode outputs = api.result(
                        api.submit(Files.readString(Project.EXAMPLE).replaceFirst("\\{", "{\"user_uuid\": \"Bob's\",")))
                .get("outputs");
        JsonNode summary = api.get("/v3/user/Bob's/summary").expect(200).at("/scenarios/0");
        assertThat(summary.get("total_capital_costs").asDouble())
                .isCloseTo(
                        outputs.at("/Financial/lifecycle_capital_costs").asDouble(),
                        org.assertj.core.data.Offset.offset(0.01));
        assertThat(summary.get("year_one_savings_us_dollars").asDouble())
                .isCloseTo(
                        outputs.at("/ElectricTariff/year_one_bill_before_tax_bau")
                                        .asDouble()
                                - outputs.at("/ElectricTariff/year_one_bill_before_tax")
                                        .asDouble(),
                        org.assertj.core.data.Offset.offset(0.01));
        api.get("/v3/user/nobody/summary").expect(404);
        for (String unusable : List.of("5", "\"a\\u0000b\"")) {
            assertThat(api.call("POST", "/v3/job", MadeRequests.flat(1, ", \"user_uuid\": " + unusable))
                            .expect(400)
                            .at("/messages/input_errors")
                            .has("user_uuid"))
                    .isTrue();
        }
    }

    @Test
    void anIdempotencyKeyCoversTheWholeSubmission() {
        String one = MadeRequests.flat(1);
        java.util.function.Function<List<String>, Api.Reply> send = requests ->
                api.call("POST", "/v3/job/batch", "{\"requests\": " + requests + "}", "Idempotency-Key", "whole");
        JsonNode first = send.apply(List.of(one, one)).expect(201);
        assertThat(send.apply(List.of(one, one)).expect(201)).isEqualTo(first);
        send.apply(List.of(one)).expect(409);
        send.apply(List.of(one, one, one)).expect(409);
        send.apply(List.of(one, MadeRequests.flat(1, ", \"user_uuid\": \"another\"")))
                .expect(409);
        api.call("POST", "/v3/job/batch", "{\"requests\": [" + one + "], \"typo\": 1}")
                .expect(400);
    }

    @Test
    void simulatedLoadTakesREoptsOtherForms() {
        assertThat(api.call(
                                "POST",
                                "/v3/simulated_load",
                                "{\"normalize_and_scale_load_profile_input\": true, \"year\": 2021, \"annual_kwh\": 87600, \"load_profile\": "
                                        + Collections.nCopies(8760, 1) + "}")
                        .expect(200)
                        .get("max_kw")
                        .asDouble())
                .isEqualTo(10);
        String flat =
                "/v3/simulated_load?latitude=40&longitude=-105&doe_reference_name=FlatLoad&annual_kwh=8760&percent_share=";
        assertThat(api.get(flat + "100").expect(200).get("max_kw").asDouble()).isEqualTo(1);
        for (String share : List.of("50", "x")) {
            assertThat(api.get(flat + share).expect(400).at("/messages/error").asText())
                    .startsWith("percent_share");
        }
    }

    @Test
    void helpComesFromTheDeclarations() {
        assertThat(api.get("/v3/help")
                        .expect(200)
                        .at("/ElectricStorage/soc_min_fraction/default")
                        .asDouble())
                .isEqualTo(0.2);
        assertThat(api.get("/v3/job/inputs").text())
                .isEqualTo(api.get("/stable/help/").text());
        assertThat(api.get("/v3/job/outputs").expect(200).at("/Financial").has("lcc_bau"))
                .isTrue();
    }

    @Test
    void aDeletedStudyLeavesTheDatabaseAndTheLog() throws Exception {
        String secret = "confidential-" + UUID.randomUUID();
        String id = api.submit(MadeRequests.flat(1, ", \"Meta\": {\"description\": \"" + secret + "\"}"));
        assertThat(api.result(id).toString()).contains(secret);
        assertThat(cluster.log.mentions(Topic.STUDIES, secret)).isTrue();
        assertThat(api.call("DELETE", "/v3/job/" + id, "").code()).isEqualTo(204);
        api.get("/v3/job/" + id + "/results").expect(404);
        assertThat(Tables.dump(cluster).stream().filter(row -> row.contains(id)))
                .singleElement()
                .asString()
                .startsWith("studies")
                .endsWith("|");
        Api.eventually(
                "only the fact of the deletion is left",
                () -> cluster.log.read(Topic.STUDIES).stream()
                                .filter(entry -> entry.key().startsWith(id))
                                .count()
                        == 1);
        assertThat(cluster.log.mentions(Topic.STUDIES, secret)).isFalse();
    }

    @Test
    void aTraceFollowsAStudyAndNoKeyLeaks() throws Exception {
        String trace = UUID.randomUUID().toString().replace("-", "");
        String request = MadeRequests.flat(1, ", \"api_key\": \"" + api.key() + "\"");
        api.result(cluster.as("")
                .call(
                        "POST",
                        "/v3/job?api_key=" + api.key(),
                        request,
                        "traceparent",
                        "00-" + trace + "-00000000000000ab-01")
                .expect(201)
                .get("run_uuid")
                .asText());
        String traceBytes = new String(HexFormat.of().parseHex(trace), StandardCharsets.ISO_8859_1);
        for (String service : List.of("gateway", "ingestion", "modeling", "optimization", "solver", "resilience")) {
            Api.eventually(
                    service + " is in the trace",
                    () -> cluster.neighbours.traces.stream()
                            .anyMatch(export -> export.contains(traceBytes) && export.contains("dervish-" + service)));
        }
        StringBuilder written =
                new StringBuilder(String.join("", cluster.neighbours.traces)).append(Tables.dump(cluster));
        for (Cluster.Service service : cluster.all()) {
            written.append(service.process().output())
                    .append(service.port().get("/q/metrics").text());
            assertThat(service.process().output()).as("a structured log").contains("\"loggerName\":");
            assertThat(service.port().metric("jvm_memory_used_bytes")).isPositive();
            assertThat(service.port().get("/q/health/live").code()).isEqualTo(200);
        }
        Stream.of(Topic.STUDIES, Topic.TENANTS, Topic.WORK)
                .flatMap(topic -> cluster.log.read(topic).stream())
                .forEach(entry -> written.append(new String(entry.value(), StandardCharsets.ISO_8859_1)));
        assertThat(cluster.keys).noneMatch(key -> written.indexOf(key) >= 0);
    }

    @Test
    void serveUsesAnOutsideBrokerAndDatabaseWhenGivenThem() throws Exception {
        Api throughCluster = cluster.newTenant();
        try (Served server = new Served(
                folder,
                Map.of(
                        "DERVISH_KAFKA_BOOTSTRAP", cluster.infrastructure.bootstrap(),
                        "DERVISH_KAFKA_CONFIG_FILE",
                                cluster.folder
                                        .resolve("kafka/client.properties")
                                        .toString(),
                        "DERVISH_DATABASE_URL", cluster.infrastructure.jdbcUrl()))) {
            server.start();
            // It is now a second copy of every service, on the same log and tables.
            List<String> ids =
                    new Api(server.port, throughCluster.key()).submit(Collections.nCopies(6, MadeRequests.flat(2)));
            assertThat(ids.stream().map(throughCluster::result).map(MadeRequests::bill))
                    .containsOnly(1752.0);
            assertThat(cluster.log.breaches(ids)).isEmpty();
            assertThat(server.data.resolve("kafka")).doesNotExist();
            server.process.stop();
        }
    }
}
