package dev.dervish.formats.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.weather.SolarWeather;
import dev.dervish.study.weather.WindResource;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WeatherFilesTest {
    private static final Series LIGHT = Series.of(TimeAxis.HOURS, hour -> MadeWeather.light(hour % 24));
    private static final String SAM = MadeWeather.sam(2019, -7);
    private static final List<String> SOLAR = List.of(
            SAM,
            MadeWeather.sam(2019, 0),
            MadeWeather.tmy3(),
            MadeWeather.tmy2(),
            MadeWeather.epw(),
            MadeWeather.pvgis(),
            MadeWeather.export());
    private static final List<String> WIND = List.of(MadeWeather.srw(2019), MadeWeather.toolkit());

    private final Messages messages = new Messages();

    @Test
    void everySolarFormatGivesTheSameYearHoweverItWasSaved() {
        for (String text : SOLAR) {
            for (byte[] content : List.of(bytes(text), resaved(text))) {
                SolarWeather weather = WeatherFiles.solar(content, "made", Place.UNKNOWN, messages)
                        .orElseThrow(() -> new AssertionError(messages.list()));
                assertThat(List.of(
                                weather.latitude(),
                                weather.longitude(),
                                weather.utcOffsetHours(),
                                weather.sampleMinute()))
                        .as(weather.provenance())
                        .containsExactly(40.0, -105.0, -7.0, 30.0);
                assertThat(weather.diffuseWattsPerM2()).contains(LIGHT);
                assertThat(weather.directNormalWattsPerM2()).contains(LIGHT.times(2));
                assertThat(weather.airCelsius()).isEqualTo(Series.constant(TimeAxis.HOURS, 12.5));
                assertThat(weather.windMetersPerSecond()).isEqualTo(Series.constant(TimeAxis.HOURS, 3.5));
            }
        }
    }

    @Test
    void soDoesEveryWindFormat() {
        for (String text : WIND) {
            for (byte[] content : List.of(bytes(text), resaved(text))) {
                WindResource wind = WeatherFiles.wind(content, "made", Place.UNKNOWN, messages)
                        .orElseThrow();
                assertThat(wind.metersPerSecond())
                        .containsExactly(new WindResource.Level(Optional.of(80.0), LIGHT.map(light -> light / 10)));
                assertThat(wind.atmospheres().get(0).values().get(0)).isCloseTo(0.8, within(1e-9));
            }
        }
        assertThat(messages.list()).isEmpty();
    }

    @Test
    void aLeapDayIsReadAndLeftOutOfInputs() {
        SolarWeather weather = solar(MadeWeather.sam(2020, -7), Place.UNKNOWN).orElseThrow();
        Series days = weather.year()
                .asInput(
                        Series.of(weather.airCelsius().size(), hour -> Math.floor(hour / 24.0)), new TimeAxis(2023, 1));
        assertThat(List.of(days.get(59 * 24 - 1), days.get(59 * 24), days.max()))
                .containsExactly(58.0, 60.0, 365.0);
    }

    @Test
    void aHalfHourZoneMovesTheSunAndNotOnlyTheRows() {
        SolarWeather weather = solar(
                        MadeWeather.pvgis(), new Place(Optional.empty(), Optional.empty(), Optional.of(-6.5)))
                .orElseThrow();
        assertThat(weather.sampleMinute()).isZero();
        assertThat(weather.diffuseWattsPerM2().orElseThrow().get(7)).isEqualTo(LIGHT.get(6));
        assertThat(weather.provenance()).contains("moved from UTC to standard time (UTC-6.5)");
    }

    @Test
    void markersAndGapsAreFilledAndReported() {
        String holed = SAM.replace("2019,1,2,9,30,200,100,12.5", "2019,1,2,9,30,200,-9900,99.9")
                .replaceAll("2019,3,5,.*\n", "");
        SolarWeather weather = solar(holed, Place.UNKNOWN).orElseThrow();
        assertThat(weather.diffuseWattsPerM2()).contains(LIGHT);
        assertThat(weather.airCelsius().max()).isEqualTo(12.5);
        assertThat(said())
                .contains(
                        "diffuse irradiance is missing or impossible in 25 of 8760 steps, first on line 37", "5 March");
    }

    @Test
    void aFarPlaceIsPointedOutAndKeepsItsOwnClock() {
        Place site = new Place(Optional.of(40.0), Optional.of(-75.0), Optional.of(-5.0));
        assertThat(solar(SAM, site).orElseThrow().utcOffsetHours()).isEqualTo(-7);
        assertThat(said()).contains("km from the site");
    }

    @Test
    void whatWouldGiveAWrongYearIsRefused() {
        Map.of(
                        "than the sun at longitude 105", SAM.replace("-105.0", "105.0"),
                        "lacks 744 of", SAM.replaceAll("2019,7,.*\n", ""),
                        "comes again", SAM + SAM,
                        "does not say where it is", SAM.replace("Latitude", "Other"),
                        "has no irradiance", WIND.get(0),
                        "not a weather file", "time,kW\n1,2\n",
                        "more than 600000 lines", "1\n".repeat(600_001))
                .forEach((problem, text) -> {
                    Messages said = new Messages();
                    assertThat(WeatherFiles.solar(bytes(text), "made", Place.UNKNOWN, said))
                            .isEmpty();
                    assertThat(said.list().toString()).contains(problem);
                });
        assertThat(WeatherFiles.wind(bytes(SAM), "made", Place.UNKNOWN, messages))
                .isEmpty();
    }

    @Test
    void aDamagedFileIsReadOrCleanlyRefused() {
        Random random = new Random(1);
        List<String> scraps =
                List.of("", ",", ";", "\"", "\n", "-", "0", "99", "1e999", "NaN", ":", "{", "\u0000", "29", " at 0m");
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 48); round++) {
            boolean sun = round % 4 != 0;
            List<String> files = sun ? SOLAR : WIND;
            StringBuilder text = new StringBuilder(files.get(random.nextInt(files.size())));
            for (int edit = random.nextInt(12); edit >= 0; edit--) {
                int at = random.nextInt(random.nextInt(4) > 0 ? 300 : text.length());
                text.replace(at, at + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
            }
            text.setLength(random.nextInt(4) > 0 ? text.length() : random.nextInt(600));
            Messages said = new Messages();
            byte[] content = bytes(text.toString());
            Optional<Series> read = sun
                    ? WeatherFiles.solar(content, "made", Place.UNKNOWN, said).map(SolarWeather::airCelsius)
                    : WeatherFiles.wind(content, "made", Place.UNKNOWN, said)
                            .map(wind -> wind.metersPerSecond().get(0).values());
            assertThat(said.hasErrors()).as("round %d", round).isEqualTo(read.isEmpty());
            read.ifPresent(series -> assertThat(series.sum()).isFinite());
        }
    }

    private Optional<SolarWeather> solar(String text, Place place) {
        return WeatherFiles.solar(bytes(text), "made", place, messages);
    }

    private String said() {
        return messages.list().toString();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** With a title, blank rows, semicolons, decimal commas and capitals, in UTF-16. */
    private static byte[] resaved(String text) {
        return ("My weather\n\n" + text.replace(',', ';').replace('.', ',').replace("\n", "\r\n;;\r\n"))
                .toUpperCase(Locale.ROOT)
                .getBytes(StandardCharsets.UTF_16);
    }
}
