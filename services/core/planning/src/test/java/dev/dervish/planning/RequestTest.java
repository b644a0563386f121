package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.barrier.Workers;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Kind;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.UtilityInputs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
    private static List<String> errors(Requests request) {
        Result result = request.run();
        assertThat(result.status()).isEqualTo(Status.INVALID);
        return result.messages(Message.Level.ERROR).stream()
                .map(Message::toString)
                .toList();
    }

    @Test
    void everyProblemComesAtOnceWithItsPathValueAndRemedy() {
        List<String> errors = errors(Requests.plain()
                .withPv(70)
                .set("ElectricLoad.loads_kw", Series.of(8784, hour -> hour == 17 ? Double.NaN : 1))
                .set("PV.max_kilowatts", 5)
                .set("PV.min_kw", 20)
                .set("PV.max_kw", 10)
                .set("Financial.offtaker_tax_rate_fraction", 26)
                .set("Financial.analysis_years", 2.5)
                .set("Site.latitude", new Value.Null())
                .set("Site.max_kwh", 3)
                .set("Batery.max_kw", 1)
                .set("ElectricStorage.can_grid_charge", "perhaps"));
        assertThat(errors)
                .hasSize(10)
                .anySatisfy(error -> assertThat(error)
                        .contains("ElectricLoad.loads_kw: a list of 8784 values", "8760", "31 December"));
        assertThat(String.join("\n", errors))
                .contains(
                        "ElectricLoad.loads_kw[17]: NaN is not a number",
                        "PV.max_kilowatts: unknown field, set to 5. Maybe you mean max_kw",
                        "PV.min_kw: 20 is above PV.max_kw, which is 10",
                        "Financial.offtaker_tax_rate_fraction: 26 is out of range. Give a number from 0 to 0.999; 26% is written 0.26",
                        "Financial.analysis_years: 2.5 is not a whole number",
                        "Site.latitude: missing",
                        "max_kwh belongs in ElectricStorage",
                        "Batery: unknown section",
                        "ElectricStorage.can_grid_charge: \"perhaps\" is neither true nor false");
    }

    @Test
    void noWrongValueInAnyFieldEscapesAsAnException() {
        List<Object> wrong = List.of(
                "text",
                -1e300,
                Double.NaN,
                true,
                Series.of(1, -2, 3),
                List.of(List.of("x")),
                Value.Members.NONE.with("a", new Value.Null()));
        for (Section section : Request.SECTIONS) {
            for (Field<?> field : section.fields()) {
                Messages messages = new Messages();
                wrong.forEach(value -> new Request(
                        Requests.plain()
                                .withPv(70)
                                .withIdealBattery(1, 1)
                                .set(field.path(), value)
                                .build(),
                        messages));
                if (!(field.kind() instanceof Kind.Anything)) {
                    assertThat(messages.list())
                            .as(field.path())
                            .anyMatch(message -> message.path().startsWith(field.path()));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ElectricStorage.grid_charge_efficiency, 0.9", "ElectricStorage.model_degradation, true"})
    void whatCannotBeHonouredIsRefusedByName(String path, String value) {
        assertThat(errors(Requests.plain().withPv(70).set(path, value)))
                .singleElement()
                .asString()
                .startsWith(path + ": ");
    }

    @Test
    void namesAndChoicesMayHaveAnotherLetterCase() {
        Requests request = Requests.plain()
                .set("Site.time_zone", "AMERICA/DENVER")
                .set("pv.MAX_KW", 0)
                .set("pv.Location", "ROOF")
                .set("ElectricTariff.Before_Project", Map.of("BLENDED_ANNUAL_ENERGY_RATE", 0.2));
        Messages messages = new Messages();
        Request read = new Request(Spelling.mend(request.build(), messages), messages);
        assertThat(messages.hasErrors()).isFalse();
        assertThat(read.echo().at("Site", "time_zone")).isEqualTo(new Value.Text("America/Denver"));
        assertThat(messages.list())
                .first()
                .asString()
                .contains("PV", "max_kw", "before_project", "blended_annual_energy_rate");
        assertThat(read.echo().at("PV", "location")).isEqualTo(new Value.Text("roof"));

        assertThat(Spelling.mend(request.set("pv.max_kw", 5).build(), messages)
                        .at("PV", "MAX_KW")
                        .number())
                .as("a clash is left, to be refused")
                .isZero();
    }

    @Test
    void whatCannotAffectTheAnswerIsLetThrough() {
        Answer answer = Answer.optimal(Requests.plain()
                .set("ElectricUtility.net_metering_limit_kw", 100)
                .set("Wind.max_kw", 0)
                .set("Generator.fuel_cost_per_gallon", 3)
                .set("api_key", "secret"));
        assertThat(answer.paths(Message.Level.NOTE)).contains("Generator.only_runs_during_grid_outage");
        assertThat(answer.result().toValue().toString()).doesNotContain("secret");
        assertThat(errors(Requests.plain().set("GHP.max_kw", 5).set("SteamTurbine.min_kw", 5)))
                .hasSize(2);
    }

    @Test
    void aNegativeLoadSaysWhenAndWhatToDo() {
        assertThat(errors(Requests.plain().set("ElectricLoad.loads_kw", Requests.hourly(hour -> hour == 12 ? -5 : 1))))
                .singleElement()
                .asString()
                .contains("-5 kW at 2023-01-01T12:00", "365", "existing_kw");
    }

    @Test
    void theListOfOutputsIsWhatAFullStudyWrites() {
        Requests request = Requests.plain()
                .withPv(70)
                .set("PV.existing_kw", 1)
                .set("Wind.max_kw", 0)
                .withIdealBattery(1, 1)
                .set("ElectricUtility.renewable_energy_fraction_series", 0.5);
        UtilityInputs.EMISSIONS.forEach(fields -> request.set(fields.factor().path(), 1)
                .set(FinancialInputs.damage(fields.pollutant()).gridCost().path(), 1));
        request.set("ElectricTariff.alternatives", List.of(Map.of("blended_annual_energy_rate", 0.2)));
        request.withGenerator(1)
                .set("Generator.existing_kw", 1)
                .set("SpinningReserve.up_series_kw", 1)
                .outages(Series.of(1), Series.of(2))
                .set("Site.outage_survival_hours", 1)
                .set("Site.outage_survival_hours_to_compare", 1);
        Map<String, Set<String>> written = new HashMap<>();
        for (Requests study : List.of(
                request,
                Requests.plain().withGenerator(1).offGrid(),
                Requests.plain().withGenerator(1).outage(1, 2),
                Requests.plain()
                        .withHeat(Requests.hourly(hour -> 1), 1)
                        .withCooling(Requests.hourly(hour -> 1))
                        .withChp(1, 1)
                        .set("CHP.max_derate_factor", 0.9)
                        .outages(Series.of(1), Series.of(2))
                        .set("Boiler.max_mmbtu_per_hour", 0)
                        .set("ElectricHeater.max_mmbtu_per_hour", 0)
                        .set("AbsorptionChiller.max_ton", 0)
                        .set("ASHPSpaceHeater.max_ton", 0)
                        .set("ASHPWaterHeater.max_ton", 0)
                        .set("HotThermalStorage.max_gal", 0)
                        .set("ColdThermalStorage.max_gal", 0),
                Requests.plain().outage(1, 2),
                Requests.plain().set("ElectricLoad.power_factor", 0.8).set("Settings.explain", true),
                DispatchTest.day(),
                DispatchTest.day().set("Sweep.kind", "battery_size"))) {
            study.run()
                    .outputs()
                    .values()
                    .forEach((section, figures) -> written.computeIfAbsent(section, unseen -> new HashSet<>())
                            .addAll(((Value.Members) figures).values().keySet()));
        }
        // These need a list of arrays, a lookup, or one export regime or the other.
        Predicate<String> optional = Pattern.compile("name|.*avert_emissions_region.*|(net_metering|wholesale)_.*")
                .asMatchPredicate();
        assertThat(Studies.outputNames())
                .containsOnlyKeys(written.keySet())
                .allSatisfy((section, names) -> assertThat(names.stream().filter(optional.negate()))
                        .containsExactlyInAnyOrderElementsOf(written.get(section)));
    }

    @Test
    void usersTextCannotDriveATerminal() {
        assertThat(errors(Requests.plain().set("Site.a\u001B[2J\nb", "\u0007")))
                .singleElement()
                .asString()
                .doesNotContain("\u001B", "\n", "\u0007");
    }

    @Test
    void theEchoedInputsAreARequestWithTheSameAnswer() {
        Answer first = Answer.optimal(Requests.plain()
                .withPv(70)
                .set("PV.installed_cost_per_kw", new Value.Null())
                .set("PV.min_kw", 10)
                .withIdealBattery(1, 1)
                .fixBattery(5, 10)
                .set("ElectricStorage.macrs_option_years", 0)
                .set("Financial.offtaker_tax_rate_fraction", 0.3));
        Result again =
                new Studies(Requests.NO_DATA, Workers.SERIAL).run(first.result().inputs(), new Messages(), stage -> {});
        assertThat(new Answer(again).repeatable()).isEqualTo(first.repeatable());
    }
}
