package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatteryTest {
    @Test
    void aMaximumOfABillionIsNoLimitToTheAuditEither() {
        // Energy is free for 1,000 hours, in which the rest of the year's is stored.
        Answer answer = Answer.optimal(Requests.plain()
                .set("ElectricLoad.loads_kw", Requests.hourly(hour -> 2e5))
                .energyRates(Series.of(TimeAxis.HOURS, hour -> hour < 1000 ? 0 : 1))
                .withIdealBattery(1, 0.1)
                .set("ElectricStorage.max_kw", 1e9)
                .set("ElectricStorage.max_kwh", 1e9));

        assertThat(answer.number("ElectricStorage.size_kwh")).isCloseTo(2e5 * 7760, withinPercentage(0.01));
    }

    /** Thirty cents for two evening hours and ten otherwise: each kWh shifted daily saves $73, up to 200 kWh at 100 kW. */
    private static Requests arbitrage() {
        return Requests.plain()
                .energyRates(Requests.hourly(hour -> hour == 18 || hour == 19 ? 0.3 : 0.1))
                .withIdealBattery(20, 40);
    }

    /** A daily spike of 60 kW for an hour, at $10 a kW each month. */
    private static Requests peakShaving() {
        return Requests.plain()
                .set("ElectricLoad.loads_kw", Requests.hourly(hour -> hour == 12 ? 160 : 100))
                .set("ElectricTariff.blended_annual_demand_rate", 10)
                .withIdealBattery(20, 40);
    }

    @Test
    void powerAndEnergyAreSizedApart() {
        Answer answer = Answer.optimal(arbitrage());
        assertThat(answer.number("ElectricStorage.size_kw")).isCloseTo(100, Answer.KILOWATT);
        assertThat(answer.number("ElectricStorage.size_kwh")).isCloseTo(200, Answer.KILOWATT);
        assertThat(answer.number("Financial.npv")).isCloseTo(200 * 73 - 2000 - 8000, Answer.DOLLAR);
    }

    @ParameterizedTest
    @CsvSource({"4500, 200, 100", "4700, 0, 0"})
    void theFixedCostIsAllOrNothing(double constant, double expectedKwh, double expectedNpv) {
        Answer answer = Answer.optimal(arbitrage()
                .set("ElectricStorage.installed_cost_constant", constant)
                .set("Settings.optimality_tolerance", 1e-5));
        assertThat(answer.number("ElectricStorage.size_kwh")).isCloseTo(expectedKwh, Answer.KILOWATT);
        assertThat(answer.number("Financial.npv")).isCloseTo(expectedNpv, Answer.DOLLAR);
    }

    @Test
    void lossesAndTheMinimumChargeTakeMoreCapacity() {
        Answer answer = Answer.optimal(arbitrage()
                .withIdealBattery(1, 1)
                .set("ElectricStorage.inverter_efficiency_fraction", 0.8)
                .set("ElectricStorage.rectifier_efficiency_fraction", 0.9)
                .set("ElectricStorage.soc_min_fraction", 0.5)
                .set("ElectricStorage.soc_init_fraction", 0.5));
        assertThat(answer.number("ElectricStorage.size_kwh")).isCloseTo(200 / 0.8 / 0.5, Answer.KILOWATT);
        assertThat(answer.series("ElectricUtility.electric_to_storage_series_kw")
                        .sum())
                .isCloseTo(365 * 200 / 0.72, within(0.5));
    }

    @Test
    void aDurationTiesTheSizes() {
        Answer answer = Answer.optimal(arbitrage().set("ElectricStorage.max_duration_hours", 1));
        assertThat(answer.number("ElectricStorage.size_kw")).isCloseTo(200, Answer.KILOWATT);
    }

    @Test
    void eachPartIsReplacedInItsOwnYear() {
        Answer answer = Answer.optimal(arbitrage()
                .fixBattery(100, 200)
                .set("Financial.analysis_years", 4)
                .set("ElectricStorage.replace_cost_per_kw", 5)
                .set("ElectricStorage.inverter_replacement_year", 2)
                .set("ElectricStorage.replace_cost_per_kwh", 7)
                .set("ElectricStorage.battery_replacement_year", 3));
        Series saving = answer.series("Financial.offtaker_annual_free_cashflows")
                .minus(answer.series("Financial.offtaker_annual_free_cashflows_bau"));
        assertThat(saving.stream().toArray())
                .containsExactly(new double[] {-10_000, 14_600, 14_100, 13_200, 14_600}, Answer.DOLLAR);
    }

    @Test
    void withoutGridChargingOnlySunFillsIt() {
        Requests request = arbitrage().set("ElectricStorage.can_grid_charge", false);
        assertThat(Answer.optimal(request).number("ElectricStorage.size_kwh")).isZero();
        Answer answer = Answer.optimal(request.withPv(1).set("PV.max_kw", 60));
        assertThat(answer.number("ElectricStorage.size_kwh")).isCloseTo(120, Answer.KILOWATT);
        assertThat(answer.series("ElectricUtility.electric_to_storage_series_kw")
                        .max())
                .isCloseTo(0, Answer.KILOWATT);
        assertThat(answer.series("PV.electric_to_storage_series_kw").max()).isCloseTo(30, Answer.KILOWATT);
    }

    @Test
    void tiesGoToAFullBatteryAcrossMonthEnds() {
        Answer answer = Answer.optimal(peakShaving()
                .fixBattery(30, 300)
                .set("ElectricStorage.soc_init_fraction", 1)
                .set("ElectricStorage.inverter_efficiency_fraction", 0.9));
        assertThat(answer.number("ElectricTariff.year_one_demand_cost_before_tax"))
                .isCloseTo(12 * 1300, Answer.DOLLAR);
        Series charge = answer.series("ElectricStorage.soc_series_fraction");
        for (int day = 0; day < 334; day++) {
            assertThat(charge.get(24 * day + 23)).as("the end of day %d", day).isGreaterThan(0.995);
        }
    }

    @Test
    void theStepLengthDoesNotChangeTheAnswer() {
        Answer hourly = Answer.optimal(peakShaving());
        Answer finer = Answer.optimal(peakShaving().set("Settings.time_steps_per_hour", 4));
        assertThat(finer.number("Financial.lcc")).isCloseTo(hourly.number("Financial.lcc"), Answer.DOLLAR);
        assertThat(finer.number("ElectricStorage.size_kwh"))
                .isCloseTo(hourly.number("ElectricStorage.size_kwh"), within(0.01));
        assertThat(finer.series("ElectricStorage.soc_series_fraction").size()).isEqualTo(35_040);
    }

    @Test
    void theYearCanBeMadeToEndAsItBegan() {
        Requests request = Requests.plain()
                .withIdealBattery(0, 0)
                .fixBattery(100, 1000)
                .set("ElectricStorage.soc_init_fraction", 1);
        assertThat(Answer.optimal(request).number("Financial.npv")).isCloseTo(100, Answer.DOLLAR);
        assertThat(Answer.optimal(request.set("ElectricStorage.optimize_soc_init_fraction", true))
                        .number("Financial.npv"))
                .isCloseTo(0, Answer.DOLLAR);
    }

    @Test
    void negativePricesDoNotMakeItBurnPower() {
        Answer answer = Answer.optimal(Requests.plain()
                .energyRates(Requests.hourly(hour -> hour >= 10 && hour < 14 ? -0.02 : 0.1))
                .withIdealBattery(0, 0)
                .fixBattery(80, 50)
                .set("ElectricStorage.inverter_efficiency_fraction", 0.9));
        Series charge = answer.series("ElectricUtility.electric_to_storage_series_kw");
        assertThat(charge.times(answer.series("ElectricStorage.storage_to_load_series_kw"))
                        .max())
                .isZero();
        assertThat(charge.sum()).isGreaterThanOrEqualTo(365 * 50);
    }

    @Test
    void oddSettingsThatSteerTheAnswerAreSaid() {
        assertThat(Answer.optimal(arbitrage().set("ElectricStorage.soc_min_fraction", 0.2))
                        .paths(Message.Level.WARNING))
                .containsExactly("ElectricStorage.soc_init_fraction");
        Requests freeStart = Requests.plain()
                .withIdealBattery(0, 0)
                .fixBattery(100, 50_000)
                .set("ElectricStorage.soc_init_fraction", 1);
        assertThat(Answer.optimal(freeStart).paths(Message.Level.WARNING))
                .containsExactly("ElectricStorage.soc_init_fraction");
    }

    @Test
    void powerAlonePaysTheFixedCostToo() {
        Answer answer = Answer.optimal(Requests.plain()
                .withIdealBattery(20, 40)
                .set("ElectricStorage.min_kw", 10)
                .set("ElectricStorage.installed_cost_constant", 5000));
        assertThat(answer.number("Financial.npv")).isCloseTo(-5200, Answer.DOLLAR);
        assertThat(answer.paths(Message.Level.WARNING)).contains("ElectricStorage.min_kw");
    }

    @Test
    void anImportLimitCanCallForABattery() {
        Answer answer = Answer.optimal(
                peakShaving().withIdealBattery(500, 500).set("ElectricUtility.transmission_limit_kw", 135));
        assertThat(answer.number("ElectricStorage.size_kw")).isCloseTo(25, Answer.KILOWATT);
        assertThat(answer.paths(Message.Level.WARNING)).contains("Financial");
    }
}
