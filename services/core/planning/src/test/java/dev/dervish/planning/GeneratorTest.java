package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    @Test
    void theTurndownIsWaivedInTheYearsOutageAlone() {
        Answer answer = Answer.optimal(Requests.plain()
                .withGenerator(1)
                .fixGenerator(200)
                .set("Generator.min_turn_down_fraction", 0.5)
                .set("Generator.fuel_avail_gal", 50)
                .outage(11, 18));
        assertThat(answer.hoursSurvived().get(10)).isEqualTo(8);
        assertThat(answer.hoursSurvived().get(100)).as("at 10 gallons an hour").isEqualTo(5);
    }

    @Test
    void aRenewableMinimumHoldsBesideAGeneratorThatRunsInOneOutage() {
        Answer answer = Answer.optimal(Requests.plain()
                .withPv(20)
                .withIdealBattery(1, 1)
                .withGenerator(1)
                .outage(11, 14)
                .set("Site.renewable_electricity_min_fraction", 0.05));
        assertThat(answer.number("Site.onsite_renewable_electricity_fraction_of_elec_load"))
                .isGreaterThan(0.05);
    }

    @Test
    void businessAsUsualTripsPvThatMayNotBeCurtailed() {
        Answer answer = Answer.optimal(Requests.plain()
                .withPv(1000)
                .set("PV.existing_kw", 160)
                .set("PV.can_curtail", false)
                .withIdealBattery(1, 1)
                .outage(11, 12));
        assertThat(answer.number("ElectricStorage.size_kw")).isCloseTo(30, Answer.KILOWATT);
    }

    @Test
    void aReserveThatIsMissedBothWaysCountsOnceAndTheGeneratorsFlagIsOffered() {
        Answer answer = new Answer(Requests.plain()
                .withGenerator(1)
                .set("SpinningReserve.required_series_kw", 10)
                .run());
        assertThat(answer.number("Infeasibility.shortfall_kwh")).isCloseTo(87_600, within(1.0));
        assertThat(answer.at("Infeasibility.changes").elements())
                .anyMatch(change -> change.at("set", "Generator.only_runs_during_grid_outage")
                        .equals(new Value.Flag(false)));
    }

    @Test
    void anUpgradeThatACappedRebateUnderpricesAndLoadThatALimitLosesDrawWarnings() {
        Answer answer = Answer.optimal(Requests.plain()
                .withGenerator(100)
                .set("Generator.max_kw", 40)
                .set("Generator.utility_rebate_per_kw", 50)
                .set("Generator.utility_rebate_max", 100)
                .set("Financial.microgrid_upgrade_cost_fraction", 0.3)
                .set("Financial.value_of_lost_load_per_kwh", 1000)
                .outages(Series.of(1), Series.of(2)));
        assertThat(answer.result().messages(Message.Level.WARNING).toString())
                .contains("charged $600", "would be $1170", "20 kWh of critical load is lost");
    }

    private static Requests allYear() {
        return Requests.plain().withGenerator(10).set("Generator.only_runs_during_grid_outage", false);
    }

    @Test
    void itIsSizedForTheOutageAndTheGridIsNotPaidThen() {
        Answer answer = Answer.optimal(Requests.plain().withGenerator(10).outage(11, 20));
        assertThat(answer.number("Generator.size_kw")).isCloseTo(50, Answer.KILOWATT);
        assertThat(answer.number("Generator.annual_fuel_consumption_gal")).isCloseTo(50, within(1e-3));
        assertThat(answer.number("Financial.lcc")).isCloseTo(87_500 + 500 + 100, Answer.DOLLAR);
        assertThat(answer.number("Financial.lcc_bau")).isCloseTo(87_500, Answer.DOLLAR);
        assertThat(answer.number("ElectricLoad.annual_calculated_kwh")).isEqualTo(876_000);
        assertThat(answer.at("ElectricLoad.bau_critical_load_met")).isEqualTo(new Value.Flag(false));
    }

    @Test
    void whatExistsCarriesBusinessAsUsualWhileItsFuelLasts() {
        Answer answer = Answer.optimal(Requests.plain()
                .withGenerator(10)
                .withIdealBattery(1, 1)
                .outage(11, 20)
                .set("Generator.existing_kw", 60)
                .set("Generator.fuel_avail_gal", 22));
        assertThat(answer.number("ElectricLoad.bau_critical_load_met_time_steps"))
                .isEqualTo(4);
        assertThat(answer.number("Generator.annual_fuel_consumption_gal_bau")).isCloseTo(20, within(1e-3));
        assertThat(answer.number("ElectricStorage.size_kwh")).isCloseTo(500 - 220, Answer.KILOWATT);
    }

    @Test
    void itRunsForTheBillOnlyIfItMay() {
        Series rates = Requests.hourly(hour -> hour == 18 ? 0.5 : 0.1);
        assertThat(Answer.optimal(Requests.plain().withGenerator(10).energyRates(rates))
                        .number("Generator.size_kw"))
                .isZero();
        Answer answer = Answer.optimal(allYear().energyRates(rates).set("Generator.om_cost_per_kwh", 0.05));
        assertThat(answer.number("Financial.npv")).isCloseTo(36_500 * (0.5 - 0.25) - 1000, Answer.DOLLAR);
        assertThat(answer.number("Generator.year_one_variable_om_cost_before_tax"))
                .isCloseTo(1825, Answer.DOLLAR);
    }

    @Test
    void itStandsWhereTheLoadIsBelowItsTurndown() {
        Requests request = allYear()
                .fixGenerator(100)
                .set("ElectricLoad.loads_kw", Requests.hourly(hour -> hour < 12 ? 40 : 80))
                .set("ElectricTariff.blended_annual_energy_rate", 0.3)
                .set("Generator.min_turn_down_fraction", 0.5);
        assertThat(Answer.optimal(request)
                        .series("Generator.electric_to_load_series_kw")
                        .slice(11, 13))
                .isEqualTo(Series.of(0, 80));
        Answer dumping = Answer.optimal(request.set("Generator.can_curtail", true));
        assertThat(dumping.series("Generator.electric_curtailed_series_kw").get(11))
                .isCloseTo(10, Answer.KILOWATT);
    }

    @Test
    void partLoadCostsFuelInProportionToItsSize() {
        Answer answer = Answer.optimal(Requests.plain()
                .withGenerator(10)
                .fixGenerator(100)
                .outage(1, 10)
                .set("Generator.electric_efficiency_half_load", 0.2));
        assertThat(answer.number("Generator.annual_fuel_consumption_gal")).isCloseTo(500 / (0.2 * 40), within(1e-3));
    }

    @Test
    void itSellsAndEarnsItsIncentiveUpToTheCap() {
        Answer answer = Answer.optimal(allYear()
                .fixGenerator(150)
                .set("ElectricTariff.blended_annual_energy_rate", 0.3)
                .set("ElectricTariff.wholesale_rate", Requests.hourly(hour -> hour == 18 ? 0.25 : 0))
                .set("Generator.sells_energy_back_to_grid", true)
                .set("Generator.can_wholesale", true)
                .set("Generator.production_incentive_per_kwh", 0.01)
                .set("Generator.production_incentive_years", 1)
                .set("Generator.production_incentive_max_benefit", 5000));
        assertThat(answer.series("Generator.electric_to_grid_series_kw").sum()).isCloseTo(50 * 365, within(0.1));
        assertThat(answer.number("Financial.lifecycle_production_incentive_after_tax"))
                .isCloseTo(5000, Answer.DOLLAR);
    }

    @Test
    void offTheGridItKeepsAReserveAndShedsWhatItMay() {
        Answer answer = Answer.optimal(Requests.plain()
                .offGrid()
                .withGenerator(100)
                .set("ElectricLoad.min_load_met_annual_fraction", 0.9)
                .set("Financial.offgrid_other_annual_costs", 7));
        assertThat(answer.number("Generator.size_kw")).isCloseTo(99, Answer.KILOWATT);
        assertThat(answer.number("ElectricLoad.offgrid_load_met_fraction")).isCloseTo(0.9, within(1e-6));
        assertThat(answer.number("Financial.lcc")).isCloseTo(9900 + 0.2 * 0.9 * 876_000 + 7, Answer.DOLLAR);
        assertThat(answer.series("ElectricLoad.offgrid_annual_oper_res_required_series_kwh")
                        .get(0))
                .isCloseTo(9, Answer.KILOWATT);
        assertThat(((Value.Members) answer.at("Financial")).values().keySet()).doesNotContain("npv", "lcc_bau");
    }

    @Test
    void sunOffTheGridNeedsBacking() {
        Answer answer = Answer.optimal(Requests.site(Requests.hourly(hour -> hour >= 10 && hour < 14 ? 30 : 0))
                .offGrid()
                .withPv(100)
                .set("ElectricLoad.min_load_met_annual_fraction", 1));
        assertThat(answer.number("PV.size_kw")).isCloseTo(30 * 1.1 / (0.5 * 0.75), Answer.KILOWATT);
    }
}
