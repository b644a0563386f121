package dev.dervish.formats.v1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.formats.JsonReader;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class V1Test {
    private final Messages messages = new Messages();

    private Value.Members translate(String load, String more) throws IOException {
        String request = """
            {"Scenario": {"Site": {"latitude": -35, "longitude": 140, "LoadProfile": {%s},
              "ElectricTariff": {"blended_annual_rates_us_dollars_per_kwh": 0.1}%s}}}""".formatted(load, more);
        return V1Request.translate(
                JsonReader.readObject(
                                new ByteArrayInputStream(request.getBytes(StandardCharsets.UTF_8)), "request", messages)
                        .orElseThrow(),
                messages);
    }

    @Test
    void itHasVersionOnesTechnologiesAndDefaults() throws IOException {
        Value.Members request = translate(
                "\"doe_reference_name\": [\"Hospital\", \"Warehouse\"], \"percent_share\": [75, 25]",
                ", \"PV\": {\"array_type\": 0}");
        assertThat(request.values().keySet())
                .containsExactlyInAnyOrder(
                        "Settings",
                        "Site",
                        "Financial",
                        "ElectricLoad",
                        "ElectricTariff",
                        "ElectricUtility",
                        "PV",
                        "ElectricStorage");
        assertThat(Stream.of(
                                "PV.installed_cost_per_kw",
                                "PV.tilt",
                                "ElectricStorage.installed_cost_constant",
                                "Financial.offtaker_discount_rate_fraction",
                                "ElectricLoad.year")
                        .map(path -> request.at(path.split("\\.", 2)).number()))
                .containsExactly(1600.0, 35.0, 0.0, 0.083, 2017.0);
        assertThat(request.at("ElectricLoad", "blended_doe_reference_percents").series())
                .isEqualTo(Series.of(0.75, 0.25));
        assertThat(messages.list()).isEmpty();
    }

    @Test
    void anOutageBringsInTheGeneratorAndItsHoursCountFromZero() throws IOException {
        Value.Members request = translate(
                "\"annual_kwh\": 876000, \"outage_start_hour\": 0, \"outage_end_hour\": 5",
                ", \"Wind\": {\"max_kw\": 10}");
        assertThat(request.at("ElectricUtility", "outage_end_time_step").number())
                .isEqualTo(6);
        assertThat(request.at("Generator", "electric_efficiency_full_load").number() * 40.7 * 0.076)
                .isCloseTo(1, within(1e-12));
        assertThat(request.at("Wind", "installed_cost_per_kw").number())
                .as("a commercial turbine")
                .isEqualTo(7390);
    }

    @Test
    void faultsAreNamedAsVersionOneNamesThem() throws IOException {
        translate("\"anual_kwh\": 1", ", \"GHP\": {\"building_sqft\": 100}");
        assertThat(messages.list())
                .extracting(Message::path)
                .containsExactly("Scenario.Site.LoadProfile.anual_kwh", "Scenario.Site.GHP");
        assertThat(V1Result.renamed(new Message(
                        Message.Level.ERROR,
                        "PV[1].federal_itc_fraction",
                        "is above ElectricStorage.soc_min_fraction")))
                .hasToString("Scenario.Site.PV[1].federal_itc_pct: is above Scenario.Site.Storage.soc_min_pct");
    }
}
