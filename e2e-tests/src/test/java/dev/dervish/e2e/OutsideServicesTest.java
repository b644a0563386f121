package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.ingestion.supply.Completion;
import dev.dervish.ingestion.web.TariffSearch;
import dev.dervish.ingestion.web.WebServices;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clients of the outside services, against the stand-in. */
class OutsideServicesTest {
    private static final String PV = ", \"PV\": {}";
    private static final String WIND = ", \"Wind\": {\"size_class\": \"large\"}";

    @TempDir
    Path home;

    private final StandIn standIn = new StandIn();
    private final Map<String, String> settings = new HashMap<>(standIn.settings());
    private Messages messages;

    OutsideServicesTest() throws IOException {}

    @AfterEach
    void stop() {
        standIn.close();
    }

    private WebServices services() {
        return WebServices.of(name -> Optional.ofNullable(settings.get(name)), home);
    }

    private Value complete(String request) throws IOException {
        messages = new Messages();
        return Completion.of(
                InProcess.parse(request),
                name -> {
                    throw new java.nio.file.NoSuchFileException(name);
                },
                services(),
                InProcess.data(home),
                messages,
                stage -> {});
    }

    private Value withTariff(String fields) throws IOException {
        return complete(MadeRequests.flat(1).replace("\"blended_annual_energy_rate\": 0.1", fields))
                .at("ElectricTariff", "urdb_response");
    }

    private Series factors(String more, String section) throws IOException {
        Value factors = complete(MadeRequests.flat(100, more)).at(section, "production_factor_series");
        assertThat(factors).as("%s", messages.list()).isInstanceOf(Value.Numbers.class);
        return ((Value.Numbers) factors).values();
    }

    private String said(Message.Level level) {
        return messages.list().stream()
                .filter(message -> message.level() == level)
                .map(Message::toString)
                .collect(Collectors.joining("\n"));
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void pvWattsIsAskedOnceAndItsCacheHoldsNoKey() throws IOException {
        assertThat(factors(", \"PV\": {\"tilt\": 25, \"losses\": 0.1}", "PV").sum())
                .isCloseTo(StandIn.KWH_PER_KW, within(1e-6));
        assertThat(standIn.calls)
                .singleElement()
                .asString()
                .contains(
                        "lat=40&lon=-105&system_capacity=1",
                        "tilt=25&azimuth=180&losses=10&dc_ac_ratio=1.2&inv_eff=96",
                        "timeframe=hourly");
        assertThat(said(Message.Level.SOURCE))
                .startsWith("PV.production_factor_series: PVWatts v8")
                .contains("made sun", "standard time");
        assertThat(cached())
                .singleElement()
                .satisfies(file -> assertThat(file + Files.readString(file))
                        .contains("api_key")
                        .doesNotContain(StandIn.KEY));

        settings.put("DERVISH_NLR_API_KEY", "another-key");
        factors(", \"PV\": {\"tilt\": 25, \"losses\": 0.1}", "PV");
        assertThat(standIn.calls).hasSize(1);
    }

    @Test
    void aSavedReplyOfPvWattsGivesItsOwnTotal() throws IOException {
        standIn.script.add(
                new StandIn.Reply(200, Files.readString(Project.shared("data/pvwatts/v8_api_kuching/response.json"))));
        assertThat(factors(PV, "PV").sum()).isCloseTo(31365.86 / 26.02, within(0.01));
    }

    @Test
    void farFromTheNsrdbTheNearestStationIsTaken() throws IOException {
        standIn.script.add(new StandIn.Reply(422, "{\"errors\": [\"No climate data found with dataset=nsrdb\"]}"));
        standIn.script.add(new StandIn.Reply(200, StandIn.pvWatts(Map.of(), 90_000)));
        standIn.script.add(new StandIn.Reply(200, StandIn.pvWatts(Map.of(), 400_000)));
        factors(PV, "PV");
        assertThat(said(Message.Level.SOURCE)).contains("from 90 km away");
    }

    @Test
    void theDownloadsFeedOurOwnModels() throws IOException {
        Series sun = factors(", \"PV\": {\"weather_source\": \"nsrdb\"}", "PV");
        assertThat(sun.get(12)).isBetween(0.3, 0.7);
        assertThat(sun.get(2)).isZero();
        assertThat(said(Message.Level.SOURCE)).contains("NSRDB");
        Series wind = factors(WIND, "Wind");
        assertThat(wind.get(0)).isGreaterThan(0.7);
        assertThat(wind.get(1)).isZero();
        assertThat(standIn.calls)
                .hasSize(2)
                .allSatisfy(call -> assertThat(call)
                        .contains("wkt=POINT(-105.0000 40.0000)", "utc=false", "email=" + StandIn.EMAIL));
    }

    @Test
    void aPassingFaultIsRetried() throws IOException {
        standIn.script.add(new StandIn.Reply(400, "{\"errors\": [\"Data processing failure.\"]}"));
        standIn.script.add(new StandIn.Reply(429, "", Duration.ZERO, "1"));
        factors(WIND, "Wind");
        assertThat(standIn.calls).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
503 | no healthy upstream | 3 | Try again later
429 | {"error": {"code": "OVER_RATE_LIMIT", "message": "Made"}} | 1 | over its rate limit
403 | Error Code,Error Message~API_KEY_DISABLED,Made | 1 | DERVISH_NLR_API_KEY
400 | {"errors": ["No data available at the provided location", "Data processing failure."]} | 1 | No data available
200 | <html>Sign in</html> | 1 | cannot be read
""")
    void aFailureNamesTheServiceAndTheWayRoundIt(int status, String body, int calls, String words) throws IOException {
        standIn.script.addAll(Collections.nCopies(9, new StandIn.Reply(status, body.replace('~', '\n'))));
        complete(MadeRequests.flat(100, WIND));
        assertThat(said(Message.Level.ERROR))
                .startsWith("Wind: The WIND Toolkit")
                .contains(words, "resource_file")
                .doesNotContain(StandIn.KEY);
        assertThat(standIn.calls).hasSize(calls);
        assertThat(cached()).isEmpty();
    }

    @Test
    void aReplyThatStallsIsGivenUp() throws IOException {
        settings.put("DERVISH_NLR_TIMEOUT_SECONDS", "1");
        standIn.script.addAll(Collections.nCopies(3, new StandIn.Reply(200, "{}", Duration.ofSeconds(30), "")));
        complete(MadeRequests.flat(100, PV));
        assertThat(said(Message.Level.ERROR)).contains("PVWatts", "did not answer within 1 s", "weather_file");
    }

    @Test
    void aRequestWithFaultsCostsNoCall() throws IOException {
        complete(MadeRequests.flat(100, ", \"PV\": {\"tilt\": 200}"));
        assertThat(standIn.calls).isEmpty();
    }

    @Test
    void aRateIsFoundByLabelOrAsTheNewestOfItsName() throws IOException {
        Value byLabel = withTariff("\"urdb_label\": \"" + StandIn.LABEL + "\"");
        assertThat(byLabel.at("energyratestructure").isList()).isTrue();
        assertThat(withTariff("\"urdb_utility_name\": \"Made Power & Light\", \"urdb_rate_name\": \"general\""))
                .isEqualTo(byLabel);
        assertThat(said(Message.Level.SOURCE)).startsWith("ElectricTariff.urdb_response: URDB record " + StandIn.LABEL);

        withTariff("\"urdb_utility_name\": \"Made Power & Light\", \"urdb_rate_name\": \"Genral\"");
        assertThat(said(Message.Level.ERROR)).contains("Maybe you mean \"General\"");
        withTariff("\"urdb_label\": \"none&limit=1\"");
        assertThat(said(Message.Level.ERROR))
                .startsWith("ElectricTariff.urdb_label")
                .contains("no record labelled", "urdb_response");
    }

    @Test
    void anOldRecordServesOnlyWhileTheDatabaseIsDownAndSaysSo() throws IOException {
        String label = "\"urdb_label\": \"" + StandIn.LABEL + "\"";
        Value record = withTariff(label);
        Files.setLastModifiedTime(
                cached().get(0), java.nio.file.attribute.FileTime.from(Instant.parse("2020-02-03T12:00:00Z")));
        standIn.script.addAll(Collections.nCopies(3, new StandIn.Reply(503, "")));
        assertThat(withTariff(label)).isEqualTo(record);
        assertThat(said(Message.Level.SOURCE)).contains("2020-02-03 and perhaps out of date");
        withTariff(label);
        assertThat(said(Message.Level.SOURCE)).doesNotContain("2020");
    }

    @Test
    void savedRepliesOfTheDatabaseAreRead() throws IOException {
        Value place = InProcess.parse("{\"latitude\": 33.4, \"longitude\": -112}");
        standIn.script.add(new StandIn.Reply(
                403, Files.readString(Project.shared("data/tariffs/replies/error_key_missing.json"))));
        standIn.script.add(
                new StandIn.Reply(200, Files.readString(Project.shared("data/tariffs/replies/search_minimal.json"))));
        messages = new Messages();
        assertThat(TariffSearch.run(place, services().urdb(), messages).serviceFailed())
                .isTrue();
        assertThat(said(Message.Level.ERROR)).contains("API_KEY_MISSING", "DERVISH_URDB_API_KEY");
        assertThat(TariffSearch.run(place, services().urdb(), new Messages())
                        .found()
                        .orElseThrow()
                        .at("rates")
                        .elements())
                .hasSize(32)
                .allSatisfy(rate -> assertThat(rate.at("utility").brief()).contains("Arizona"));
    }

    @Test
    void theCommandListsEveryPage() throws Exception {
        Launcher launcher = new Launcher(home, settings);
        assertThat(launcher.succeed("tariffs", "--latitude", 40, "--longitude", -105, "--sector", "Commercial")
                        .out())
                .startsWith(StandIn.RATES + " rates")
                .contains(StandIn.LABEL + "  Commercial   2018-12-06 to now");
        assertThat(standIn.calls).hasSize(2).last().asString().contains("lat=40&lon=-105&sector=Commercial&offset=500");
        assertThat(launcher.run("tariffs", "--latitude", 95, "--longitude", 0).err())
                .startsWith("--latitude: ");
    }
}
