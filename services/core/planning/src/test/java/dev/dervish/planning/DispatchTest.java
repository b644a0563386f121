package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.barrier.Barrier;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Engine;
import dev.dervish.planning.search.LocalSolvers;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lossless 50 kW, 100 kWh battery beside 100 kW of load, at 50 cents from 18:00 to 20:00 and 10 otherwise. */
class DispatchTest {
    private static final Series PRICES = Series.of(24, hour -> hour == 18 || hour == 19 ? 0.5 : 0.1);

    static Requests day() {
        return Requests.plain()
                .set("ElectricLoad.loads_kw", Series.constant(24, 100))
                .energyRates(PRICES)
                .withIdealBattery(0, 0)
                .set("ElectricStorage.size_kw", 50)
                .set("ElectricStorage.size_kwh", 100)
                .set("Dispatch", Value.Members.NONE);
    }

    private static double saving(Requests request) {
        return Answer.optimal(request).number("Dispatch.saving");
    }

    @Test
    void aDayHasItsOwnBillSeriesAndCycles() {
        Answer answer = Answer.optimal(day());
        assertThat(answer.number("Dispatch.bill_without_system")).isCloseTo(320, within(1e-3));
        assertThat(answer.number("Dispatch.battery_saving")).isCloseTo(40, within(1e-3));
        assertThat(answer.series("ElectricStorage.soc_series_fraction").size()).isEqualTo(24);
        assertThat(answer.number("ElectricStorage.cycles"))
                .as("cycling for nothing would cost the same")
                .isEqualTo(1);
        assertThat(answer.number("ElectricStorage.equivalent_full_cycles")).isCloseTo(1, within(1e-4));
        assertThat(answer.number("Dispatch.cycles_per_percent_saved")).isCloseTo(1 / 12.5, within(1e-4));
        assertThat(answer.at("Financial").isBlank()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "Dispatch.start_hour, 18, 0",
        "Dispatch.start_hour, 17, 20",
        "Dispatch.hours, 72, 120",
        "ElectricStorage.max_discharge_kw, 20, 16",
        "ElectricStorage.max_charge_kw, 2, 14.4",
        "ElectricStorage.soc_end_fraction, 1, 30",
        "ElectricStorage.wear_cost_per_kwh, 0.3, 10",
        "ElectricStorage.wear_cost_per_kwh, 0.5, 0",
        "ElectricStorage.max_discharge_kwh_per_year, 3650, 4",
        "ElectricStorage.max_equivalent_full_cycles_per_year, 182.5, 20"
    })
    void eachLimitHolds(String path, double value, double saving) {
        assertThat(saving(day().set(path, value))).isCloseTo(saving, within(1e-2));
    }

    private static Requests eveningPeak() {
        return day().energyRates(Series.constant(24, 0.1))
                .set("ElectricLoad.loads_kw", Series.of(24, hour -> hour == 18 ? 200 : 100))
                .set("ElectricTariff.monthly_demand_rates", Series.constant(12, 10))
                .set("Dispatch.start_date", "2023-07-10");
    }

    @ParameterizedTest
    @CsvSource({"0, 1500, 500", "120, 300, 500", "180, 0, 200", "250, 0, 0"})
    void demandIsPricedOnlyAboveThePeakAlreadySet(double pastKw, double demandCost, double saving) {
        Answer answer = Answer.optimal(eveningPeak().set("Dispatch.past_grid_kw", Series.of(pastKw, 0)));
        assertThat(answer.number("Dispatch.demand_cost")).isCloseTo(demandCost, Answer.DOLLAR);
        assertThat(answer.number("Dispatch.saving")).isCloseTo(saving, Answer.DOLLAR);
    }

    @Test
    void lastMonthsPeakCountsOnlyThroughARatchet() {
        Series june = Series.of(10 * 24, hour -> hour == 0 ? 200 : 0);
        Supplier<Requests> ratcheted = () -> eveningPeak()
                .set("ElectricTariff.demand_lookback_percent", 0.9)
                .set("ElectricTariff.demand_lookback_range", 11);
        assertThat(saving(eveningPeak().set("Dispatch.past_grid_kw", june))).isCloseTo(500, Answer.DOLLAR);
        assertThat(saving(ratcheted.get().set("Dispatch.past_grid_kw", june))).isCloseTo(200, Answer.DOLLAR);
        assertThat(Answer.optimal(ratcheted.get()).paths(Message.Level.WARNING)).contains("Dispatch.past_grid_kw");
    }

    /** The bill is that of a separate integer program of the same day. */
    @Test
    void aDayThatPaysToBuyAndSellByTurnsIsSolvedExactly() {
        Answer answer = Answer.optimal(day().set(
                        "ElectricLoad.loads_kw", Series.of(24, hour -> hour >= 16 && hour < 20 ? 150 : 100))
                .energyRates(Series.of(24, hour -> hour >= 16 && hour < 20 ? 0.3 : 0.1))
                .set("ElectricTariff.wholesale_rate", 0.2)
                .set("Dispatch.sell_back", true)
                .set("ElectricUtility.allow_simultaneous_export_import", false)
                .set("ElectricStorage.size_kw", 500)
                .set("ElectricStorage.size_kwh", 1000)
                .set("ElectricStorage.charge_efficiency", 0.9)
                .set("ElectricStorage.discharge_efficiency", 0.9)
                .set("ElectricStorage.soc_init_fraction", 0.5));
        assertThat(answer.number("Dispatch.bill")).isCloseTo(48.28, within(0.05));
    }

    @Test
    void theControllerKeepsTheGridsLimit() {
        Answer answer = Answer.optimal(day().set("ElectricUtility.transmission_limit_kw", 110));
        assertThat(answer.series("Dispatch.rolling_controller.net_discharge_series_kw").stream()
                        .min()
                        .orElseThrow())
                .isCloseTo(-10, Answer.KILOWATT);
    }

    @Test
    void whatLeaksIsMadeUp() {
        assertThat(saving(day().energyRates(Series.constant(24, 0.1))
                        .set("ElectricStorage.soc_min_fraction", 0.5)
                        .set("ElectricStorage.soc_init_fraction", 0.5)
                        .set("ElectricStorage.self_discharge_fraction_per_hour", 0.02)))
                .isCloseTo(-24 * 0.1, within(1e-3));
    }

    @Test
    void aHorizonMayPassTheYearsEndAndPaysItsShareOfTheFixedCharge() {
        Answer answer = Answer.optimal(day().set("Dispatch.start_date", "2023-12-31")
                .set("Dispatch.start_hour", 20)
                .energyTiers(Requests.tier(0))
                .set("ElectricTariff.add_tou_energy_rates_to_urdb_rate", true)
                .urdb("fixedchargefirstmeter", 310)
                .urdb("fixedchargeunits", "$/month"));
        assertThat(answer.number("Dispatch.saving")).isCloseTo(40, within(1e-3));
        assertThat(answer.number("Dispatch.other_charges")).isCloseTo(10, within(1e-3));
        assertThat(answer.series("ElectricStorage.storage_to_load_series_kw").get(22))
                .isCloseTo(50, Answer.KILOWATT);
    }

    @Test
    void withTheChargeFixedAtMonthEndsTheYearIsNeverSolvedWhole() {
        Requests request = day().set("Dispatch.hours", 8760)
                .set("Dispatch.rolling_controller", false)
                .set("ElectricStorage.soc_month_end_fraction", 0);
        Engine monthsOnly = (program, tolerance, cutoff, workers) -> {
            assertThat(program.columns()).isLessThan(TimeAxis.HOURS);
            return Barrier.solve(program, tolerance, cutoff, workers);
        };
        Planner.Plan plan = (Planner.Plan) new Planner(
                        1e-3,
                        Duration.ofMinutes(5),
                        new LocalSolvers(monthsOnly, monthsOnly, Workers.SERIAL),
                        stage -> {})
                .plan(request.toSite());
        assertThat(plan.found().cost()).isCloseTo(365 * 280, Answer.DOLLAR);
        assertThat(plan.found().lowerBound()).isCloseTo(365 * 280, Answer.DOLLAR);
    }

    @Test
    void whatADispatchCannotAnswerIsRefusedByName() {
        Function<Requests, List<String>> errors = request -> new Answer(request.run()).paths(Message.Level.ERROR);
        assertThat(errors.apply(day().withPv(1))).containsExactly("PV.size_kw");
        assertThat(errors.apply(day().withGenerator(1))).containsExactly("Dispatch");
        assertThat(errors.apply(day().outage(1, 2))).containsExactly("Dispatch");
        assertThat(errors.apply(day().set("Dispatch.start_date", "2024-01-01"))).containsExactly("Dispatch.start_date");
        assertThat(errors.apply(Requests.plain().set("ElectricStorage.max_charge_kw", 1)))
                .containsExactly("ElectricStorage.max_charge_kw");
    }

    @Test
    void theEchoedInputsAreARequestWithTheSameAnswer() {
        Answer first = Answer.optimal(day().withPv(1).set("PV.size_kw", 400).set("Dispatch.start_hour", 5));
        assertThat(new Answer(new Studies(Requests.NO_DATA, Workers.SERIAL)
                                .run(first.result().inputs(), new Messages(), stage -> {}))
                        .repeatable())
                .isEqualTo(first.repeatable());
    }

    @Test
    void wearCountsInSizing() {
        Answer answer = Answer.optimal(Requests.plain()
                .energyRates(Requests.hourly(hour -> PRICES.get(hour)))
                .withIdealBattery(1, 1)
                .set("ElectricStorage.wear_cost_per_kwh", 0.3));
        assertThat(answer.number("Financial.year_one_om_costs_before_tax")).isCloseTo(200 * 365 * 0.3, Answer.DOLLAR);
        assertThat(answer.number("Financial.npv")).isCloseTo(200 * 365 * 0.1 - 300, Answer.DOLLAR);
    }
}
