package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dervish.formats.meter.FileReport;
import dev.dervish.formats.meter.MeterFiles;
import dev.dervish.formats.meter.MeterOptions;
import dev.dervish.formats.meter.MeterYear;
import dev.dervish.formats.meter.PriceFiles;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Utilities' and markets' own files, against totals that were computed from them directly. */
class RealMeterFilesTest {
    private static final double TOLERANCE = 1e-6;

    /** The expected means have four decimals, per MWh. */
    private static final double PRICE_TOLERANCE = 1e-4;

    private static MeterOptions in(Optional<ZoneId> zone) {
        return new MeterOptions(
                zone,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Enum::name);
    }

    private static Set<Map.Entry<String, JsonNode>> expected(Path folder) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("expected.json").toFile())
                .get("files")
                .properties();
    }

    private static Value report(byte[] content, String name, MeterOptions options) {
        Messages messages = new Messages();
        return FileReport.of(content, name, options, messages).orElseThrow(() -> new AssertionError(messages.list()));
    }

    @Test
    void meterFilesGiveTheirFiguresAndLongOnesAYear() throws IOException {
        Path folder = Project.shared("data/meter");
        for (Map.Entry<String, JsonNode> file : expected(folder)) {
            String name = file.getKey();
            JsonNode known = file.getValue();
            byte[] content = Files.readAllBytes(folder.resolve(name));
            MeterOptions options =
                    in(Optional.of(ZoneId.of(known.get("time_zone").asText())));
            Value report = report(content, name, options);
            for (String figure : List.of(
                    "interval_minutes",
                    "count",
                    "import_kwh",
                    "export_kwh",
                    "peak_import_kw",
                    "lagging_kvarh",
                    "leading_kvarh",
                    "blank_values",
                    "repeated_stamps")) {
                assertThat(report.at(figure).number())
                        .as(name + " " + figure)
                        .isCloseTo(known.path(figure).asDouble(), within(TOLERANCE));
            }
            for (String stamp : List.of("first_start", "last_start")) {
                assertThat(report.at(stamp).brief())
                        .as(name)
                        .contains(known.get(stamp).asText());
            }
            if (report.at("days_covered").number() > 360) {
                Messages messages = new Messages();
                MeterYear year = MeterFiles.read(content, name, options, messages)
                        .flatMap(readings -> MeterYear.of(readings, options, messages))
                        .orElseThrow(() -> new AssertionError(messages.list()));
                double kwh = known.get("import_kwh").asDouble();
                assertThat(year.loadFields().at("loads_kw").elements().stream()
                                        .mapToDouble(Value::number)
                                        .sum()
                                / year.stepsPerHour())
                        .as(year.provenance())
                        .isCloseTo(kwh, within(0.01 * kwh));
            }
        }
    }

    @Test
    void priceFilesGiveTheirFiguresAndAYear() throws IOException {
        Path folder = Project.shared("data/prices");
        for (Map.Entry<String, JsonNode> file : expected(folder)) {
            String name = file.getKey();
            JsonNode known = file.getValue();
            byte[] content = Files.readAllBytes(folder.resolve(name));
            Value report = report(content, name, in(Optional.empty()));
            assertThat(report.at("column"))
                    .isEqualTo(new Value.Text(known.get("price_column").asText()));
            assertThat(report.at("count").number()).isEqualTo(known.get("rows").asDouble());
            assertThat(report.at("negative_rows").number())
                    .isEqualTo(known.get("negative_rows").asDouble());
            Map.of(
                            "mean_per_kwh",
                            "mean_all_rows",
                            "mean_current_per_kwh",
                            "mean_current_rows",
                            "min_per_kwh",
                            "min",
                            "max_per_kwh",
                            "max")
                    .forEach((ours, theirs) -> assertThat(1000 * report.at(ours).number())
                            .as(name + " " + ours)
                            .isCloseTo(known.get(theirs).asDouble(), within(PRICE_TOLERANCE)));
            OffsetDateTime first = OffsetDateTime.parse(((Value.Text) report.at("first_start")).value());
            TimeAxis axis = new TimeAxis(first.getYear(), 1, Optional.of(ZoneId.of("America/New_York")));
            Series perKwh = PriceFiles.read(content, name, in(Optional.empty()), axis, new Messages())
                    .orElseThrow()
                    .perKwh();
            assertThat(perKwh.size()).isEqualTo(known.get("distinct_utc_hours").asInt());
            // Superseded rows count only where there is no other.
            String mean = known.get("rows").asInt() == perKwh.size() ? "mean_all_rows" : "mean_current_rows";
            assertThat(1000 * perKwh.sum() / perKwh.size())
                    .isCloseTo(known.get(mean).asDouble(), within(PRICE_TOLERANCE));
        }
    }
}
