package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.planning.site.Footprint;
import dev.dervish.study.Message;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A steady 100 kW from a grid that emits a pound a kWh. PV does not pay, and each kW of it makes 730 kWh. */
class FootprintTest {
    private static final String FACTOR = "ElectricUtility.emissions_factor_series_lb_CO2_per_kwh";

    private static Requests dirty() {
        return Requests.plain()
                .withPv(100)
                .set(FACTOR, 1)
                .set("ElectricUtility.emissions_factor_CO2_decrease_fraction", 0)
                .set("Financial.CO2_cost_escalation_rate_fraction", 0);
    }

    private static double pvKw(Requests request) {
        return Answer.optimal(request).number("PV.size_kw");
    }

    @Test
    void aCutInCarbonIsMetAtLeastCost() {
        Answer answer = Answer.optimal(dirty().set("Site.CO2_emissions_reduction_min_fraction", 0.1));
        assertThat(answer.number("PV.size_kw")).isCloseTo(120, Answer.KILOWATT);
        assertThat(answer.number("Site.lifecycle_emissions_reduction_CO2_fraction"))
                .isCloseTo(0.1, within(1e-6));
    }

    @Test
    void exportsCountOnlyIfTheRequestSaysSo() {
        Requests request = dirty().set("Site.CO2_emissions_reduction_min_fraction", 0.5)
                .set("ElectricTariff.wholesale_rate", 0.01);
        assertThat(pvKw(request)).isCloseTo(600, within(0.01));
        assertThat(request.set("Site.include_exported_elec_emissions_in_total", false)
                        .run()
                        .messages(Message.Level.ERROR))
                .singleElement()
                .asString()
                .startsWith("Site.CO2_emissions_reduction_min_fraction: 0.5 cannot be met");
    }

    @Test
    void aPriceOnCarbonCountsOnlyInTheObjective() {
        Requests request = dirty().set("Financial.CO2_cost_per_tonne", 220.462);
        assertThat(pvKw(request)).isZero();
        assertThat(Answer.optimal(request.set("Settings.include_climate_in_objective", true))
                        .number("Financial.npv"))
                .isCloseTo(200 * (146 - 100), Answer.DOLLAR);
    }

    @Test
    void healthCostsAndFactorsAreNeverTakenForZero() {
        Requests request = dirty().set("Settings.include_health_in_objective", true);
        assertThat(request.run().messages(Message.Level.ERROR))
                .hasSize(3)
                .allMatch(error -> error.path().endsWith("_grid_cost_per_tonne"));
        List<String> names = List.of("NOx", "SO2", "PM25");
        names.forEach(name -> request.set("Financial." + name + "_grid_cost_per_tonne", 22_046.2));
        assertThat(request.run().messages(Message.Level.ERROR))
                .hasSize(3)
                .allMatch(error -> error.text().contains("five miles"));
        names.forEach(name -> request.set(FACTOR.replace("CO2", name), 0.002)
                .set("ElectricUtility.emissions_factor_" + name + "_decrease_fraction", 0));
        assertThat(Answer.optimal(request).number("Financial.npv")).isCloseTo(200 * (730 * 0.16 - 100), Answer.DOLLAR);
    }

    @Test
    void whatTheBatteryLosesIsNotRenewable() {
        Requests request = dirty().withIdealBattery(1, 1)
                .set("ElectricStorage.inverter_efficiency_fraction", 0.8)
                .set("Site.renewable_electricity_min_fraction", 0.5);
        assertThat(pvKw(request)).isCloseTo(200 + 400 / 0.8, within(1.0));
    }

    @Test
    void aCapOnTheShareHoldsPvThatPays() {
        assertThat(pvKw(Requests.plain().withPv(50).set("Site.renewable_electricity_max_fraction", 0.1)))
                .isCloseTo(120, Answer.KILOWATT);
    }

    @Test
    void theGridsShareMayCount() {
        Requests request = dirty().set("Site.renewable_electricity_min_fraction", 0.55)
                .set("ElectricUtility.renewable_energy_fraction_series", 0.5)
                .set("Site.include_grid_renewable_fraction_in_RE_constraints", true);
        assertThat(pvKw(request)).isCloseTo(120, Answer.KILOWATT);
    }

    @Test
    void fuelBurntOnSiteIsPricedAndCounted() {
        Function<Double, Double> carbonLb = lbPerKwh -> Footprint.POUNDS_PER_TONNE
                * Answer.optimal(Requests.plain()
                                .withGenerator(0)
                                .fixGenerator(40)
                                .set("Generator.only_runs_during_grid_outage", false)
                                .set("Generator.fuel_cost_per_gallon", 1)
                                .set("Generator.emissions_factor_lb_CO2_per_gal", 10 * lbPerKwh)
                                .set(FACTOR, 1)
                                .set("ElectricUtility.emissions_factor_CO2_decrease_fraction", 0)
                                .set("Settings.include_climate_in_objective", true))
                        .number("Site.lifecycle_emissions_tonnes_CO2");
        assertThat(carbonLb.apply(0.5)).isCloseTo(8760 * (60 + 40 * 0.5), within(1.0));
        assertThat(carbonLb.apply(10.0)).as("too dirty to run").isCloseTo(876_000, within(1.0));
    }

    @Test
    void onlyItsRenewableShareOfFuelCountsTowardsATarget() {
        Answer answer = Answer.optimal(Requests.plain()
                .withGenerator(10)
                .set("Generator.only_runs_during_grid_outage", false)
                .set("Generator.fuel_renewable_energy_fraction", 0.5)
                .set("Site.renewable_electricity_min_fraction", 0.2)
                .energyRates(Requests.hourly(hour -> hour == 18 ? 0.5 : 0.1))
                .withIdealBattery(1, 1)
                .set("ElectricStorage.inverter_efficiency_fraction", 0.9));
        assertThat(answer.number("Site.onsite_renewable_electricity_fraction_of_elec_load"))
                .isCloseTo(0.2, within(1e-5));
        assertThat(answer.number("Generator.annual_energy_produced_kwh")).isCloseTo(0.4 * 876_000, within(1.0));
    }
}
