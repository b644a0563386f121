package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dervish.barrier.Workers;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.site.EndUse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeatTest {
    private static final double MMBTU = EndUse.KWH_PER_MMBTU;
    private static final double TON = EndUse.KW_PER_TON;

    private static Requests heated(double fuelPerKwh) {
        return Requests.plain().withHeat(Requests.hourly(hour -> 330), fuelPerKwh);
    }

    private static Requests idealTank(Requests request, String tank) {
        Stream.of("soc_min_fraction", "soc_init_fraction", "thermal_decay_rate_fraction", "total_itc_fraction")
                .forEach(zero -> request.set(tank + "." + zero, 0));
        return request.set(tank + ".internal_efficiency_fraction", 1)
                .set(tank + ".installed_cost_per_gal", 0.01)
                .set(tank + ".max_gal", 1e6);
    }

    private static Requests pumped(double fuelPerKwh, double costPerTon) {
        return heated(fuelPerKwh)
                .set("Site.outdoor_air_temperature_degF", Requests.hourly(hour -> 47))
                .set("ASHPSpaceHeater.installed_cost_per_ton", costPerTon)
                .set("ASHPSpaceHeater.om_cost_per_ton", 0);
    }

    private static List<String> errors(Requests request) {
        return new Answer(request.run()).paths(Message.Level.ERROR);
    }

    @Test
    void theExistingBoilerBurnsFuelAtEachMonthsPrice() {
        Answer answer = Answer.optimal(Requests.plain()
                .set("DomesticHotWaterLoad.fuel_loads_mmbtu_per_hour", Requests.hourly(hour -> 2))
                .set("DomesticHotWaterLoad.addressable_load_fraction", 0.5)
                .set("ExistingBoiler.fuel_cost_per_mmbtu", Series.of(12, month -> month == 1 ? 20 : 10)));
        assertThat(answer.number("ExistingBoiler.year_one_fuel_cost_before_tax_bau"))
                .isCloseTo(87_600 + 28 * 240, Answer.DOLLAR);
        assertThat(answer.number("HeatingLoad.annual_calculated_dhw_thermal_load_mmbtu"))
                .isCloseTo(0.8 * 8760, within(0.01));
        assertThat(answer.number("HeatingLoad.annual_total_unaddressable_heating_load_mmbtu"))
                .isCloseTo(8760, within(0.01));
        assertThat(answer.number("Financial.npv")).isZero();
    }

    @Test
    void aNewBoilerTakesTheBaseLoad() {
        Answer answer = Answer.optimal(Requests.plain()
                .withHeat(Requests.hourly(hour -> hour == 7 ? 3 * MMBTU : MMBTU), 10 / MMBTU)
                .set("Boiler.max_mmbtu_per_hour", 10)
                .set("Boiler.fuel_cost_per_mmbtu", 4)
                .set("Boiler.installed_cost_per_mmbtu_per_hour", 10_000)
                .set("Boiler.om_cost_per_mmbtu_per_hour", 0)
                .set("Financial.boiler_fuel_cost_escalation_rate_fraction", 0));
        assertThat(answer.number("Boiler.size_mmbtu_per_hour")).isCloseTo(1, within(1e-4));
        assertThat(answer.number("Financial.npv")).isCloseTo(5 * 8760 - 10_000, Answer.DOLLAR);
    }

    @Test
    void anElectricHeaterAddsToTheLoadOfWhichARenewableShareIsAsked() {
        Answer answer = Answer.optimal(heated(1)
                .set("ElectricHeater.max_mmbtu_per_hour", 10)
                .withPv(1000)
                .set("Site.renewable_electricity_min_fraction", 0.1));
        assertThat(answer.number("ElectricLoad.annual_electric_load_with_thermal_conversions_kwh"))
                .isCloseTo(430 * 8760, within(1.0));
        assertThat(answer.number("PV.size_kw")).isCloseTo(43 * 8760 / 730.0, within(0.01));
    }

    @Test
    void coolingIsAPartOfTheElectricLoad() {
        Answer answer = Answer.optimal(Requests.plain()
                .set("CoolingLoad.annual_fraction_of_electric_load", 0.3)
                .set("ExistingChiller.cop", 4));
        assertThat(answer.series("CoolingLoad.load_series_ton").get(0)).isCloseTo(120 / TON, within(1e-3));
        assertThat(answer.number("Financial.lcc")).isCloseTo(87_600, Answer.DOLLAR);
        assertThat(errors(Requests.plain().withCooling(Requests.hourly(hour -> 404))))
                .containsExactly("CoolingLoad");
    }

    @Test
    void anAbsorptionChillerRunsOnCheapHeat() {
        Answer answer = Answer.optimal(heated(0.005)
                .withCooling(Requests.hourly(hour -> 200))
                .set("AbsorptionChiller.installed_cost_per_ton", 1)
                .set("AbsorptionChiller.om_cost_per_ton", 0)
                .set("ExistingBoiler.max_thermal_factor_on_peak_load", 3)
                .set("AbsorptionChiller.cop_thermal", 0.5)
                .set("AbsorptionChiller.cop_electric", 20));
        assertThat(answer.number("AbsorptionChiller.size_ton")).isCloseTo(200 / TON, within(1e-3));
        assertThat(answer.number("Financial.npv"))
                .isCloseTo(8760 * (40 * 0.1 - 400 * 0.005) - 200 / TON, Answer.DOLLAR);
    }

    @Test
    void chilledWaterMovesTheChillerOffThePeak() {
        Answer answer = Answer.optimal(idealTank(
                        Requests.plain().withCooling(Requests.hourly(hour -> hour == 18 ? 200 : 0)),
                        "ColdThermalStorage")
                .energyRates(Requests.hourly(hour -> hour == 18 ? 0.5 : 0.1)));
        assertThat(answer.number("ColdThermalStorage.size_kwh")).isCloseTo(200, Answer.KILOWATT);
        assertThat(answer.number("ColdThermalStorage.size_gal"))
                .as("12 deg F of water")
                .isCloseTo(200 / 0.0294, withinPercentage(0.5));
        assertThat(answer.number("Financial.year_one_total_operating_cost_savings_before_tax"))
                .isCloseTo(50 * 0.4 * 365, Answer.DOLLAR);
    }

    @Test
    void whatATankLeaksIsMadeUp() {
        Answer answer = Answer.optimal(idealTank(heated(0.02), "HotThermalStorage")
                .set("HotThermalStorage.min_gal", 1000)
                .set("HotThermalStorage.thermal_decay_rate_fraction", 0.01));
        assertThat(answer.number("ExistingBoiler.annual_fuel_consumption_mmbtu") * MMBTU / 8760)
                .isCloseTo(330 + 0.01 * answer.number("HotThermalStorage.size_kwh"), Answer.KILOWATT);
    }

    @ParameterizedTest
    @CsvSource({"true, 50", "false, 0"})
    void aHeatPumpThatIsForcedRunsThoughGasIsCheaper(boolean forced, double drawnKw) {
        Answer answer = Answer.optimal(pumped(0.02, 1)
                .set("ASHPSpaceHeater.min_ton", 165 / TON)
                .set("ASHPSpaceHeater.force_dispatch", forced));
        assertThat(answer.series("ASHPSpaceHeater.electric_consumption_series_kw")
                        .get(9))
                .isCloseTo(drawnKw, Answer.KILOWATT);
    }

    @Test
    void aForcedHeatPumpIsSizedKnowingThatItMustRunWhenPowerIsDear() {
        // Free to choose its hours, a kW would earn 8395 * (0.05 - 0.1 / 3.3), or $165; forced, it loses $197 more.
        Requests request = pumped(0.05, 50 * TON).energyRates(Requests.hourly(hour -> hour == 18 ? 1.95 : 0.1));
        assertThat(Answer.optimal(request).number("ASHPSpaceHeater.size_ton")).isZero();
        assertThat(Answer.optimal(request.set("ASHPSpaceHeater.force_dispatch", false))
                        .number("ASHPSpaceHeater.size_ton"))
                .isCloseTo(330 / TON, within(1e-3));
    }

    @Test
    void inDeepColdAHeatPumpHeatsByResistance() {
        Answer answer = Answer.optimal(pumped(0.02, 1)
                .set("Site.outdoor_air_temperature_degF", Requests.hourly(hour -> hour == 3 ? 0 : 47))
                .set("ASHPSpaceHeater.force_into_system", true));
        assertThat(answer.series("ASHPSpaceHeater.electric_consumption_series_kw")
                        .get(3))
                .isCloseTo(330, Answer.KILOWATT);
        assertThat(answer.number("ASHPSpaceHeater.size_ton")).isCloseTo(1.1 * 330 / TON, within(1e-3));
    }

    @Test
    void aLoadThatIsNotThereDoesNotKeepAHeatPumpFromTheTank() {
        Requests request = idealTank(pumped(0.02, 1), "HotThermalStorage")
                .set("ASHPSpaceHeater.force_into_system", true)
                .energyRates(Requests.hourly(hour -> hour == 18 ? 0.5 : 0.1));
        assertThat(Answer.optimal(request).number("HotThermalStorage.size_kwh")).isCloseTo(330, Answer.KILOWATT);
        assertThat(Answer.optimal(request.set(
                                "DomesticHotWaterLoad.fuel_loads_mmbtu_per_hour", Requests.hourly(hour -> 0.1)))
                        .paths(Message.Level.WARNING))
                .contains("HotThermalStorage");
    }

    @Test
    void whatAPlanLeavesOutIsSaid() {
        assertThat(Answer.optimal(pumped(0.02, 1)
                                .set("Site.outdoor_air_temperature_degF", Requests.hourly(hour -> 20))
                                .withGenerator(1)
                                .outage(1, 2))
                        .paths(Message.Level.WARNING))
                .contains("ASHPSpaceHeater", "Site.outdoor_air_temperature_degF");
        assertThat(Answer.optimal(heated(0.02)
                                .withCooling(Requests.hourly(hour -> 400))
                                .set("AbsorptionChiller.min_ton", 10))
                        .paths(Message.Level.WARNING))
                .contains("AbsorptionChiller.installed_cost_per_ton");
    }

    @Test
    void whatCannotBeStudiedIsRefusedByName() {
        assertThat(errors(heated(0.02).withGenerator(1).offGrid())).contains("SpaceHeatingLoad");
        assertThat(errors(heated(0.02).set("ExistingBoiler.fuel_cost_per_mmbtu", new Value.Null())))
                .containsExactly("ExistingBoiler.fuel_cost_per_mmbtu");
        assertThat(errors(heated(0.02).set("ExistingBoiler.retire_in_optimal", true)))
                .contains("ExistingBoiler.retire_in_optimal");
    }

    @Test
    void theEchoedInputsAreARequestWithTheSameAnswer() {
        Answer first = Answer.optimal(heated(0.03)
                .withCooling(Requests.hourly(hour -> 100))
                .set("CHP.fuel_cost_per_mmbtu", 3)
                .fixChp(60)
                .set("AbsorptionChiller", Value.Members.NONE));
        assertThat(new Answer(new Studies(Requests.NO_DATA, Workers.SERIAL)
                                .run(first.result().inputs(), new Messages(), stage -> {}))
                        .repeatable())
                .isEqualTo(first.repeatable());
    }
}
