package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dervish.barrier.Workers;
import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.weather.Place;
import dev.dervish.formats.weather.WeatherFiles;
import dev.dervish.outage.PlannedSystem;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.weather.SolarWeather;
import dev.dervish.study.weather.WeatherYear;
import dev.dervish.study.weather.WindResource;
import dev.dervish.technology.pv.PvSystem;
import dev.dervish.technology.wind.Wind;
import dev.dervish.technology.wind.WindInputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real weather files, against the figures that NREL's own tools gave. */
class SunAndWindTest {
    private static final double ANNUAL_PERCENT = 2;
    private static final double MONTHLY_PERCENT = 3;
    private static final double HOURLY_RMS_PERCENT = 2;
    private static final double WIND_PERCENT = 1;

    @TempDir
    Path folder;

    @Test
    void everyWeatherFileGivesItsTotals() throws IOException {
        JsonNode files = json("weather/expected.json").get("files");
        assertThat(files).isNotEmpty();
        for (Map.Entry<String, JsonNode> file : files.properties()) {
            if (file.getValue().has("ghi_kwh_m2")) {
                assertSolar(solar("weather/" + file.getKey()), file.getValue());
            } else {
                assertWind(wind("weather/" + file.getKey()), file.getValue());
            }
        }
    }

    private static void assertSolar(SolarWeather weather, JsonNode expected) {
        assertPlace(weather.provenance(), weather.latitude(), weather.longitude(), weather.year(), expected);
        Map.of(
                        "ghi_kwh_m2", mean(weather.globalWattsPerM2().orElseThrow()) * TimeAxis.HOURS / 1000,
                        "dni_kwh_m2", mean(weather.directNormalWattsPerM2().orElseThrow()) * TimeAxis.HOURS / 1000,
                        "dhi_kwh_m2", mean(weather.diffuseWattsPerM2().orElseThrow()) * TimeAxis.HOURS / 1000,
                        "mean_air_temp_c", mean(weather.airCelsius()),
                        "mean_wind_m_s", mean(weather.windMetersPerSecond()))
                .forEach((figure, found) -> assertThat(found)
                        .as("%s of %s", figure, expected)
                        .isCloseTo(expected.get(figure).asDouble(), within(1e-3)));
    }

    private static void assertWind(WindResource wind, JsonNode expected) {
        assertPlace(
                wind.provenance(),
                wind.latitude().orElseThrow(),
                wind.longitude().orElseThrow(),
                wind.year(),
                expected);
        JsonNode means = expected.get("mean_speed_m_s_by_height");
        assertThat(wind.metersPerSecond())
                .hasSize(means.size())
                .allSatisfy(level -> assertThat(mean(level.values()))
                        .isCloseTo(
                                means.get(Words.exact(level.heightMeters().orElseThrow()))
                                        .asDouble(),
                                within(1e-4)));
    }

    private static void assertPlace(
            String provenance, double latitude, double longitude, WeatherYear year, JsonNode expected) {
        assertThat(provenance).startsWith(expected.get("format").asText() + ",");
        assertThat(latitude).isCloseTo(expected.get("latitude").asDouble(), within(1e-5));
        assertThat(longitude).isCloseTo(expected.get("longitude").asDouble(), within(1e-5));
        assertThat(year.steps()).isEqualTo(expected.get("rows").asInt());
        assertThat(year.minutesPerStep()).isEqualTo(expected.get("step_minutes").asInt());
    }

    @Test
    void everyModuleAndArrayTypeMatchesPvWatts() throws IOException {
        Map<String, SolarWeather> read = new HashMap<>();
        for (String name : List.of("v8_ssc_phoenix_tmy2", "v8_ssc_phoenix_tracker")) {
            JsonNode expected = json("pvwatts/" + name + "/expected.json");
            for (JsonNode variant : expected.get("cases")) {
                String file =
                        variant.path("weather").asText(expected.get("weather").asText());
                if (!read.containsKey(file)) {
                    read.put(file, solar(file));
                }
                ObjectNode parameters = expected.get("parameters").deepCopy();
                parameters.setAll((ObjectNode) variant.get("change"));
                Series acKw = expected.has("hourly")
                        ? column(
                                "pvwatts/" + name + "/hourly.csv",
                                "ac_kw_dcac_"
                                        + Words.exact(
                                                parameters.get("dc_ac_ratio").asDouble()))
                        : Series.EMPTY;
                assertPv(
                        file + variant.get("change"),
                        Objects.requireNonNull(read.get(file)),
                        parameters,
                        variant,
                        acKw);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"v8_lodwar, pvwatts_hourly.csv", "v8_toronto, pvwatts_hourly.csv", "v8_api_kuching, response.json"})
    void pvWattsIsMatchedFromTheWeatherInItsOwnOutput(String name, String file) throws IOException {
        JsonNode expected = json("pvwatts/" + name + "/expected.json");
        String path = "pvwatts/" + name + "/" + file;
        Series acWatts = file.endsWith(".csv")
                ? column(path, "AC System Output (W)")
                : numbers(json(path).at("/outputs/ac"));
        assertPv(name, solar(path), expected.get("parameters"), expected.get("expected"), acWatts.times(1e-3));
    }

    private static void assertPv(String name, SolarWeather weather, JsonNode given, JsonNode expected, Series acKw) {
        double sizeKw = given.get("system_capacity").asDouble();
        Series foundKw = new PvSystem(
                        given.get("module_type").asInt(),
                        given.get("array_type").asInt(),
                        given.get("tilt").asDouble(),
                        given.get("azimuth").asDouble(),
                        given.get("losses").asDouble() / 100,
                        given.get("dc_ac_ratio").asDouble(),
                        given.get("inv_eff").asDouble() / 100,
                        given.path("gcr").asDouble(0.4))
                .acKwPerKw(weather)
                .resampled(TimeAxis.HOURS)
                .times(sizeKw);
        double annual = 100 * (foundKw.sum() / expected.get("ac_annual_kwh").asDouble() - 1);
        double monthly = expected.has("ac_monthly_kwh")
                ? new TimeAxis(2017, 1)
                        .monthlyKwh(foundKw)
                        .combine(
                                numbers(expected.get("ac_monthly_kwh")),
                                (ours, theirs) -> 100 * Math.abs(ours / theirs - 1))
                        .max()
                : 0;
        double rms =
                acKw.size() == 0 ? 0 : 100 * Math.sqrt(mean(foundKw.minus(acKw).map(kw -> kw * kw))) / sizeKw;
        System.out.println(String.format(Locale.ROOT, "%s: year %+.2f%%", name, annual)
                + (monthly > 0 ? String.format(Locale.ROOT, ", worst month %.2f%%", monthly) : "")
                + (rms > 0 ? String.format(Locale.ROOT, ", hourly RMS %.2f%%", rms) : ""));
        assertThat(annual).as(name).isBetween(-ANNUAL_PERCENT, ANNUAL_PERCENT);
        assertThat(monthly).as(name).isLessThan(MONTHLY_PERCENT);
        assertThat(rms).as(name).isLessThan(HOURLY_RMS_PERCENT);
    }

    @Test
    void windMatchesSam() throws IOException {
        String file = "wind/reopt_medium_80m/wind_data.csv";
        Series found = Wind.productionFactors(turbine("medium"), 0, wind(file), new TimeAxis(2023, 1));
        double expected = json("wind/reopt_medium_80m/expected.json")
                .at("/expected/annual_kwh_per_kw")
                .asDouble();
        System.out.printf(Locale.ROOT, "wind: %.3f kWh per kW, against %.3f%n", found.sum(), expected);
        assertThat(found.sum()).isCloseTo(expected, withinPercentage(WIND_PERCENT));
        assertThat(found.minus(column(file, "prod_factor")).map(Math::abs).max())
                .isLessThan(0.005);
        assertThat(mean(wind("wind/ssc_constant_wind/wind.srw")
                        .metersPerSecond()
                        .get(0)
                        .values()))
                .isEqualTo(5);
    }

    @Test
    void theFourPowerCurvesAreReopts() throws IOException {
        WindResource.Level speeds =
                new WindResource.Level(Optional.empty(), Series.of(TimeAxis.HOURS, hour -> hour % 26));
        Function<Double, List<WindResource.Level>> steady =
                value -> List.of(new WindResource.Level(Optional.empty(), Series.constant(TimeAxis.HOURS, value)));
        WindResource standardAir = new WindResource(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                WeatherYear.HOURLY,
                List.of(speeds),
                steady.apply(15.0),
                steady.apply(1.0),
                "made");
        for (Map.Entry<String, JsonNode> entry :
                json("wind/reopt_turbines.json").get("turbines").properties()) {
            Inputs own = turbine(entry.getKey());
            JsonNode expected = entry.getValue();
            Series curve = numbers(expected.get("power_kw"))
                    .times(1 / expected.get("rated_kw").asDouble());
            assertThat(Wind.productionFactors(own, 0, standardAir, new TimeAxis(2023, 1))
                            .slice(0, 26)
                            .minus(curve)
                            .map(Math::abs)
                            .max())
                    .isLessThan(1e-3);
            assertThat(Wind.hubHeightMeters(own, 0))
                    .isEqualTo(expected.get("default_hub_height_m").asDouble());
        }
    }

    @Test
    void windAndStorageAreSizedAsInReopt() throws IOException {
        Path example = Project.shared("cases/saved-hospital-wind-storage");
        try (Workers workers = new Workers(2)) {
            Result result = InProcess.run(Files.readString(example.resolve("request.json")), folder, workers);
            ReferenceCasesTest.assertHolds(example, Launcher.JSON.readTree(JsonWriter.line(result.outputs())));
            double windKwh =
                    result.outputs().at("Wind", "annual_energy_produced_kwh").number();
            double criticalKwh = result.outputs().at("ElectricLoad", "critical_load_series_kw").elements().stream()
                    .mapToDouble(Value::number)
                    .sum();
            assertThat(PlannedSystem.read(result.toValue(), new Messages())
                            .orElseThrow()
                            .island()
                            .shortfallKw()
                            .sum())
                    .isCloseTo(criticalKwh - windKwh, within(10.0));
        }
    }

    private static Inputs turbine(String sizeClass) {
        return new Inputs(
                WindInputs.SECTION,
                Value.Members.NONE.with("size_class", new Value.Text(sizeClass)),
                List.of(),
                new Messages());
    }

    private static SolarWeather solar(String file) throws IOException {
        Messages messages = new Messages();
        return WeatherFiles.solar(Files.readAllBytes(Project.shared("data/" + file)), file, Place.UNKNOWN, messages)
                .orElseThrow(() -> new AssertionError(messages.list()));
    }

    private static WindResource wind(String file) throws IOException {
        Messages messages = new Messages();
        return WeatherFiles.wind(Files.readAllBytes(Project.shared("data/" + file)), file, Place.UNKNOWN, messages)
                .orElseThrow(() -> new AssertionError(messages.list()));
    }

    private static JsonNode json(String file) throws IOException {
        return Launcher.JSON.readTree(Project.shared("data/" + file).toFile());
    }

    private static Series column(String file, String heading) throws IOException {
        List<List<String>> rows = Files.readAllLines(Project.shared("data/" + file)).stream()
                .map(line -> List.of(line.replace("\"", "").split(",", -1)))
                .dropWhile(cells -> !cells.contains(heading))
                .toList();
        int index = rows.get(0).indexOf(heading);
        return Series.of(
                TimeAxis.HOURS, hour -> Double.parseDouble(rows.get(hour + 1).get(index)));
    }

    private static Series numbers(JsonNode list) {
        return Series.of(list.size(), index -> list.get(index).asDouble());
    }

    private static double mean(Series series) {
        return series.sum() / series.size();
    }
}
