package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.barrier.Workers;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.search.Solvers;
import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.EndUse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With fuel at 2 cents, a kWh costs 8 and earns 10, and 4 more where its heat is used. */
class ChpTest {
    private static final double FUEL = 0.02;
    private static final double MMBTU = EndUse.KWH_PER_MMBTU;

    private static Requests heated(double costPerKw) {
        return Requests.plain().withHeat(Requests.hourly(hour -> 120), FUEL).withChp(costPerKw, FUEL);
    }

    @Test
    void aDearUnitIsSizedToTheHeat() {
        Answer answer = Answer.optimal(heated(300));
        assertThat(answer.number("CHP.size_kw")).isCloseTo(60, Answer.KILOWATT);
        assertThat(answer.number("Financial.lcc_bau")).isCloseTo(87_600 + 21_024, Answer.DOLLAR);
        assertThat(answer.number("Financial.npv")).isCloseTo(60 * (525.6 - 300), Answer.DOLLAR);
        assertThat(answer.number("ExistingBoiler.annual_fuel_consumption_mmbtu"))
                .isCloseTo(0, within(0.01));
        assertThat(answer.number("CHP.annual_fuel_consumption_mmbtu")).isCloseTo(240 * 8760 / MMBTU, within(0.01));
    }

    @Test
    void aCheapUnitIsSizedToTheLoadAndWastesHeat() {
        Answer answer = Answer.optimal(heated(100));
        assertThat(answer.number("CHP.size_kw")).isCloseTo(100, Answer.KILOWATT);
        assertThat(answer.series("CHP.thermal_curtailed_series_mmbtu_per_hour").get(9) * MMBTU)
                .isCloseTo(80, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"80, 80", "200, 0"})
    void itIsBuiltAtItsSmallestSizeOrNotAtAll(double smallestKw, double sizeKw) {
        assertThat(Answer.optimal(heated(300).set("CHP.min_allowable_kw", smallestKw))
                        .number("CHP.size_kw"))
                .isCloseTo(sizeKw, Answer.KILOWATT);
    }

    @Test
    void aFallingCostCurveMakesTheLargerUnitPay() {
        Answer answer = Answer.optimal(heated(0)
                .set("CHP.installed_cost_per_kw", Series.of(400, 250))
                .set("CHP.tech_sizes_for_cost_curve", Series.of(50, 100)));
        assertThat(answer.number("CHP.size_kw")).isCloseTo(100, Answer.KILOWATT);
        assertThat(answer.number("Financial.initial_capital_costs")).isCloseTo(25_000, Answer.DOLLAR);
    }

    @Test
    void turndownShrinksTheUnitUntilItCanRunAtNight() {
        Requests request = Requests.plain()
                .set("ElectricLoad.loads_kw", Requests.hourly(hour -> hour < 12 ? 30 : 100))
                .withChp(50, FUEL)
                .set("CHP.min_turn_down_fraction", 0.5);
        Answer answer = Answer.optimal(request);
        assertThat(answer.number("CHP.size_kw")).isCloseTo(60, within(0.5));
        assertThat(answer.number("Financial.npv")).isCloseTo(90 * 4380 * 0.02 - 3000, within(50.0));
        assertThat(Answer.optimal(request.fixChp(100)).number("CHP.annual_running_hours"))
                .isEqualTo(4380);
    }

    @Test
    void bothEfficienciesHoldAtHalfLoad() {
        Answer answer = Answer.optimal(heated(0)
                .withHeat(Requests.hourly(hour -> 500), FUEL)
                .set("ElectricTariff.blended_annual_energy_rate", 1)
                .fixChp(200)
                .set("CHP.electric_efficiency_half_load", 0.2)
                .set("CHP.thermal_efficiency_half_load", 0.55));
        assertThat(answer.series("CHP.fuel_consumption_series_mmbtu_per_hour").get(9) * MMBTU)
                .isCloseTo(500, within(0.05));
        assertThat(answer.series("CHP.thermal_to_load_series_mmbtu_per_hour").get(9) * MMBTU)
                .isCloseTo(275, within(0.05));
    }

    @Test
    void warmThinAirLowersItsOutputAndMaintenanceStopsIt() {
        Series outputKw = Answer.optimal(heated(0)
                        .fixChp(100)
                        .set("Site.outdoor_air_temperature_degF", Requests.hourly(hour -> hour == 15 ? 115 : 60))
                        .set("Site.elevation_ft", 5000)
                        .set("CHP.derate_slope_fraction_per_degF", 0.01)
                        .set("CHP.derate_fraction_per_1000_ft", 0.03)
                        .set("CHP.unavailability_hourly", new Value.Null())
                        .set(
                                "CHP.unavailability_periods",
                                List.of(Map.of(
                                        "month",
                                        1,
                                        "start_week_of_month",
                                        2,
                                        "start_day_of_week",
                                        1,
                                        "start_hour",
                                        1,
                                        "duration_hours",
                                        5))))
                .series("CHP.electric_production_series_kw");
        assertThat(outputKw.get(14)).isCloseTo(85, Answer.KILOWATT);
        assertThat(outputKw.get(15)).isCloseTo(68, Answer.KILOWATT);
        assertThat(IntStream.range(0, outputKw.size()).filter(step -> outputKw.get(step) == 0))
                .as("2 January 2023 is a Monday")
                .containsExactly(24, 25, 26, 27, 28);
    }

    @Test
    void theUtilityChargesForStandingBy() {
        Answer answer = Answer.optimal(heated(0)
                .fixChp(100)
                .set("ElectricTariff.blended_annual_demand_rate", 10)
                .set("CHP.standby_rate_per_kw_per_month", 2)
                .set("CHP.reduces_demand_charges", false));
        assertThat(answer.number("Financial.year_one_chp_standby_cost_before_tax"))
                .isCloseTo(2400, Answer.DOLLAR);
        assertThat(answer.number("ElectricTariff.year_one_demand_cost_before_tax"))
                .isCloseTo(12_000, Answer.DOLLAR);
        assertThat(answer.number("Financial.lcc")).isCloseTo(14_400 + 876_000 * 0.08, Answer.DOLLAR);
    }

    @Test
    void aBurnerMultipliesItsHeat() {
        Answer answer = Answer.optimal(heated(0)
                .withHeat(Requests.hourly(hour -> 250), 0.05)
                .fixChp(50)
                .set("CHP.supplementary_firing_max_steam_ratio", 2)
                .set("CHP.supplementary_firing_efficiency", 0.8));
        assertThat(answer.number("CHP.size_supplemental_firing_kw")).isCloseTo(50, Answer.KILOWATT);
        assertThat(answer.number("CHP.annual_thermal_production_mmbtu")).isCloseTo(200 * 8760 / MMBTU, within(0.1));
        assertThat(answer.number("CHP.annual_fuel_consumption_mmbtu"))
                .isCloseTo((200 + 125) * 8760 / MMBTU, within(0.1));
    }

    @Test
    void itSellsWhatTheSiteCannotUse() {
        Answer answer = Answer.optimal(
                heated(0).fixChp(150).set("CHP.can_wholesale", true).set("ElectricTariff.wholesale_rate", 0.09));
        assertThat(answer.series("CHP.electric_to_grid_series_kw").get(9)).isCloseTo(50, Answer.KILOWATT);
    }

    @Test
    void itCarriesAnOutageAndCountsInTheSimulator() {
        Answer answer = Answer.optimal(heated(2000)
                .set("CHP.unavailability_hourly", Requests.hourly(hour -> 1))
                .outage(100, 110));
        assertThat(answer.number("CHP.size_kw")).isCloseTo(50, Answer.KILOWATT);
        assertThat(answer.number("CHP.annual_running_hours")).isEqualTo(11);
        assertThat(answer.hoursSurvived().stream().min()).hasValue(8760);
        assertThat(answer.paths(Message.Level.NOTE)).contains("SpaceHeatingLoad");
    }

    @Test
    void renewableFuelCountsForPowerAndHeat() {
        Answer answer = Answer.optimal(heated(0).fixChp(50).set("CHP.fuel_renewable_energy_fraction", 0.5));
        assertThat(answer.number("Site.onsite_renewable_electricity_fraction_of_elec_load"))
                .isCloseTo(0.25, within(1e-4));
        assertThat(answer.number("Site.onsite_renewable_energy_fraction_of_total_load"))
                .isCloseTo(75 / 220.0, within(1e-4));
    }

    @Test
    void progressGivesTheBestCostAndTheTimeLimitATrueGap() {
        Random random = new Random(1);
        Requests request = heated(100)
                .set("ElectricLoad.loads_kw", Series.of(8760, hour -> 20 + 100 * random.nextDouble()))
                .set("CHP.min_turn_down_fraction", 0.6);
        List<String> stages = new ArrayList<>();
        Solvers solvers = LocalSolvers.standard(Duration.ofMinutes(5), Workers.SERIAL);
        Outcome.Planned searched = ((Planner.Plan)
                        new Planner(0.01, Duration.ofMinutes(5), solvers, stages::add).plan(request.toSite()))
                .found();
        Outcome.Planned hurried =
                ((Planner.Plan) new Planner(1e-4, Duration.ZERO, solvers, stage -> {}).plan(request.toSite())).found();

        assertThat(stages)
                .anyMatch(stage -> stage.matches("searching; the best plan costs \\$[\\d,]+, and is within .*%"));
        assertThat(hurried.status()).isEqualTo(Status.TIMED_OUT);
        assertThat(searched.cost()).isBetween(hurried.lowerBound(), hurried.cost());
    }
}
