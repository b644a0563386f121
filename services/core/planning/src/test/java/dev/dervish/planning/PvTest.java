package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One kW of the made PV gives 730 kWh, worth $73 until its 0.5 kW at noon passes the load of 100 kW. */
class PvTest {
    @Test
    void growsUntilItWouldSpill() {
        Answer answer = Answer.optimal(Requests.plain().withPv(70));
        assertThat(answer.number("PV.size_kw")).isCloseTo(200, Answer.KILOWATT);
        assertThat(answer.number("Financial.lcc_bau")).isCloseTo(87_600, Answer.DOLLAR);
        assertThat(answer.number("Financial.npv")).isCloseTo(200 * 3, Answer.DOLLAR);
        assertThat(answer.number("Financial.simple_payback_years")).isCloseTo(70 / 73.0, within(1e-4));
        assertThat(answer.number("Financial.internal_rate_of_return")).isCloseTo(3 / 70.0, within(1e-4));
        assertThat(answer.number("PV.lcoe_per_kwh")).isCloseTo(70 / 730.0, within(1e-6));
        assertThat(answer.number("Site.onsite_renewable_electricity_fraction_of_elec_load"))
                .isCloseTo(1 / 6.0, within(1e-5));
    }

    @Test
    void isExactlyZeroWhenItDoesNotPay() {
        Answer answer = Answer.optimal(Requests.plain().withPv(75));
        assertThat(answer.number("PV.size_kw")).isZero();
        assertThat(answer.number("Financial.npv")).isZero();
    }

    @Test
    void whenFreeIsNoLargerThanIsOfUse() {
        assertThat(Answer.optimal(Requests.plain().withPv(0)).number("PV.size_kw"))
                .isCloseTo(200, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"roof, 5000, 0.6, 50", "ground, 5000, 0.6, 100", "both, 5000, 0.6, 150", "both, 5000, , 200"})
    void staysWithinItsSpace(String location, double roof, Double acres, double expectedKw) {
        Answer answer = Answer.optimal(Requests.plain()
                .withPv(70)
                .set("PV.location", location)
                .set("Site.roof_squarefeet", roof)
                .set("Site.land_acres", acres == null ? new Value.Null() : acres));
        assertThat(answer.number("PV.size_kw")).isCloseTo(expectedKw, Answer.KILOWATT);
        assertThat(answer.paths(Message.Level.WARNING))
                .singleElement()
                .asString()
                .startsWith("Site.");
    }

    @Test
    void existingPvIsAddedBackAndRunsInBusinessAsUsual() {
        Answer answer = Answer.optimal(
                Requests.plain().withPv(70).set("PV.existing_kw", 40).set("PV.om_cost_per_kw", 1));
        assertThat(answer.number("ElectricLoad.annual_calculated_kwh")).isCloseTo(876_000 + 40 * 730, within(0.01));
        assertThat(answer.number("Financial.lcc_bau")).isCloseTo(87_600 + 40, Answer.DOLLAR);
        assertThat(answer.number("PV.size_kw")).isCloseTo(240, Answer.KILOWATT);
        assertThat(answer.number("Financial.initial_capital_costs")).isCloseTo(200 * 70, Answer.DOLLAR);
        assertThat(answer.number("PV.year_one_energy_produced_kwh_bau")).isCloseTo(40 * 730, within(0.01));
    }

    @Test
    void theInterconnectionLimitCountsExistingPv() {
        Requests request = Requests.plain()
                .withPv(70)
                .set("PV.existing_kw", 40)
                .set("ElectricUtility.interconnection_limit_kw", 90);
        assertThat(Answer.optimal(request).number("PV.size_kw")).isCloseTo(90, Answer.KILOWATT);
        assertThat(request.set("PV.existing_kw", 100).run().messages(Message.Level.ERROR))
                .extracting(Message::path)
                .containsExactly("ElectricUtility.interconnection_limit_kw");
    }

    @Test
    void aFallingCostCurveIsSearchedPastItsDearStart() {
        // No kW of the first 50 pays at $100, but 200 kW come to $60 each.
        Answer answer = Answer.optimal(Requests.plain()
                .withPv(0)
                .set("PV.installed_cost_per_kw", Series.of(100, 60))
                .set("PV.tech_sizes_for_cost_curve", Series.of(50, 200)));
        assertThat(answer.number("PV.size_kw")).isCloseTo(200, Answer.KILOWATT);
        assertThat(answer.number("Financial.npv")).isCloseTo(200 * 13, Answer.DOLLAR);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 1, 1, 2783, 32",
        "10, 1, 2, 2232, 26",
        "100, 1, 3, 1920, 20",
        "100, 0, 3, 2208, 20",
        "1000, 2, 4, 1661, 20",
        "5000, 1, 5, 1239, 17"
    })
    void defaultCostsFollowTheSizeClass(double loadKw, int arrayType, int sizeClass, double costPerKw, double omPerKw) {
        Value pv = Answer.optimal(Requests.plain()
                        .withPv(0)
                        .set("ElectricLoad.loads_kw", Requests.hourly(hour -> loadKw))
                        .set("PV.installed_cost_per_kw", new Value.Null())
                        .set("PV.om_cost_per_kw", new Value.Null())
                        .set("PV.array_type", arrayType))
                .result()
                .inputs()
                .at("PV");
        assertThat(Stream.of("size_class", "installed_cost_per_kw", "om_cost_per_kw")
                        .map(name -> pv.at(name).number()))
                .containsExactly((double) sizeClass, costPerKw, omPerKw);
    }

    @Test
    void degradationLowersTheAverageYear() {
        Answer answer = Answer.optimal(Requests.plain()
                .withPv(1)
                .set("PV.max_kw", 100)
                .set("PV.degradation_fraction", 0.1)
                .set("Financial.analysis_years", 2));
        assertThat(answer.number("PV.year_one_energy_produced_kwh")).isCloseTo(73_000, within(0.01));
        assertThat(answer.number("PV.annual_energy_produced_kwh")).isCloseTo(0.95 * 73_000, within(0.01));
    }

    @Test
    void emissionsFallWithPurchasesAndAreAbsentWithoutAFactor() {
        Answer answer = Answer.optimal(Requests.plain()
                .withPv(70)
                .set("ElectricUtility.emissions_factor_series_lb_CO2_per_kwh", 2.20462)
                .set("ElectricUtility.emissions_factor_CO2_decrease_fraction", 0.1));
        assertThat(answer.number("ElectricUtility.lifecycle_emissions_tonnes_CO2_bau"))
                .isCloseTo(876 * 0.9, within(1e-3));
        assertThat(answer.number("Site.lifecycle_emissions_tonnes_CO2")).isCloseTo(730 * 0.9, within(1e-3));
        assertThat(answer.at("Site.lifecycle_emissions_tonnes_NOx")).isEqualTo(new Value.Null());
    }
}
