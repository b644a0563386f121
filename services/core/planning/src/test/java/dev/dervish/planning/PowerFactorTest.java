package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.result.Status;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** 100 kW at a power factor of 0.8 is 75 kvar, of which 0.9 allows 48.43. */
class PowerFactorTest {
    private static final double ALLOWED_KVAR = 100 * Math.tan(Math.acos(0.9));
    private static final double NEEDED_KVAR = 75 - ALLOWED_KVAR;

    private static Requests lagging() {
        return Requests.plain().set("ElectricLoad.power_factor", 0.8);
    }

    private static Requests inverter(Requests request, double costPerKva) {
        return request.withIdealBattery(costPerKva, 1000).set("ElectricStorage.inverter_loss_kw_per_kvar", 0);
    }

    private static Requests day(double kva, double kwh) {
        return inverter(lagging(), 0)
                .fixBattery(kva, kwh)
                .set("Dispatch.hours", 24)
                .set("ElectricUtility.min_power_factor", 0.9);
    }

    @Test
    void aLimitSizesTheInverterToWithinHalfAPercentFromInside() {
        Answer answer = Answer.optimal(inverter(lagging(), 10).set("ElectricUtility.min_power_factor", 0.9));
        assertThat(answer.number("ElectricStorage.size_kw")).isBetween(NEEDED_KVAR - 1e-3, 1.005 * NEEDED_KVAR);
        assertThat(answer.number("ElectricUtility.lowest_power_factor")).isCloseTo(0.9, within(1e-4));
        assertThat(answer.number("ElectricUtility.lowest_power_factor_bau")).isCloseTo(0.8, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 35, 60, 85, 99})
    void realPowerGetsAllButHalfAPercentOfWhatTheCircleLeaves(double kvar) {
        Answer answer = Answer.optimal(day(100, 1000)
                .set("ElectricLoad.loads_kw", Requests.hourly(hour -> 200))
                .set("ElectricLoad.reactive_loads_kvar", Requests.hourly(hour -> -kvar))
                .set("ElectricUtility.min_power_factor", 1)
                .energyRates(Requests.hourly(hour -> hour == 18 ? 1 : 0.1)));
        assertThat(Math.hypot(
                        answer.series("ElectricStorage.storage_to_load_series_kw")
                                .get(18),
                        answer.series("ElectricStorage.reactive_power_series_kvar")
                                .get(18)))
                .isBetween(99.5, 100.001);
    }

    @Test
    void reactivePowerCostsEnergy() {
        Answer answer = Answer.optimal(day(100, 0).set("ElectricStorage.inverter_loss_kw_per_kvar", 0.04));
        double kvar = NEEDED_KVAR / (1 + 0.04 * ALLOWED_KVAR / 100);
        assertThat(answer.series("ElectricStorage.reactive_power_series_kvar").get(5))
                .isCloseTo(kvar, Answer.KILOWATT);
        assertThat(answer.number("Dispatch.bill")).isCloseTo(2.4 * (100 + 0.04 * kvar), within(0.01));
    }

    @Test
    void anInverterThatNeedsRealPowerTakesTurnsAndNeverDoesBoth() {
        Answer answer = new Answer(day(100, 400)
                .set("ElectricStorage.soc_init_fraction", 0.5)
                .set("ElectricStorage.inverter_min_power_factor", 0.3)
                .run());
        assertThat(answer.result().status().hasPlan())
                .as("%s", answer.result().messages())
                .isTrue();
        assertThat(answer
                        .series("ElectricStorage.storage_charge_series_kw")
                        .plus(answer.series("ElectricStorage.storage_to_load_series_kw"))
                        .stream())
                .allMatch(kw -> kw > 1);
        assertThat(answer.number("ElectricUtility.lowest_power_factor")).isGreaterThan(0.8999);
    }

    @Test
    void aStepThatExportsKeepsThePowerFactorOnWhatItExports() {
        Answer answer =
                Answer.optimal(day(100, 0).withPv(0).set("PV.size_kw", 300).set("Dispatch.sell_back", true));
        assertThat(answer.series("PV.electric_to_grid_series_kw").get(12)).isCloseTo(50, Answer.KILOWATT);
        assertThat(answer.series("ElectricStorage.reactive_power_series_kvar").get(12))
                .isCloseTo(75 - ALLOWED_KVAR / 2, Answer.KILOWATT);
    }

    @Test
    void anUnreachableTargetNamesTheHoursAndTheKva() {
        Answer answer = new Answer(day(10, 0)
                .set("ElectricLoad.reactive_loads_kvar", Requests.hourly(hour -> hour == 7 || hour == 8 ? 75 : 40))
                .set("ElectricStorage.min_kw", new Value.Null())
                .set("ElectricStorage.max_kw", new Value.Null())
                .set("ElectricStorage.size_kw", 10)
                .run());
        assertThat(answer.result().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(answer.result().messages().toString()).contains("from 1 Jan 07:00 for 2 h by 33.1", "kvarh");
        assertThat(answer.at("Infeasibility.changes")
                        .elements()
                        .get(0)
                        .at("set", "ElectricStorage.size_kw")
                        .number())
                .isBetween(NEEDED_KVAR, 1.01 * NEEDED_KVAR);
    }

    static Stream<Arguments> penalties() {
        Supplier<Requests> record = () -> lagging().energyTiers(Requests.tier(0.1));
        return Stream.of(
                Arguments.of(
                        lagging()
                                .set("ElectricTariff.blended_annual_demand_rate", 10)
                                .set("ElectricTariff.low_power_factor_raises_demand", true),
                        120 * 12.5),
                Arguments.of(lagging().set("ElectricTariff.excess_reactive_rate_per_kvarh", 0.01), 87.6 * NEEDED_KVAR),
                Arguments.of(
                        lagging()
                                .set("ElectricLoad.reactive_loads_kvar", Requests.hourly(hour -> hour == 3 ? 75 : 0))
                                .set("ElectricTariff.excess_reactive_rate_per_kvarh", 0.01)
                                .set("ElectricTariff.excess_reactive_by_time_step", true),
                        3.65 * NEEDED_KVAR),
                Arguments.of(record.get().urdb("demandreactivepowercharge", 2), 24 * 75.0),
                Arguments.of(
                        record.get().flatDemandTiers(Requests.tier(10)).urdb("flatdemandunit", "kVA"), 120 * 25.0));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("penalties")
    void eachKindOfPenaltyIsBilledAndAvoided(Requests request, double penalty) {
        Answer answer = Answer.optimal(inverter(request, 0).fixBattery(100, 0));
        assertThat(answer.number("ElectricTariff.year_one_power_factor_cost_before_tax_bau"))
                .isCloseTo(penalty, Answer.DOLLAR);
        assertThat(answer.number("ElectricTariff.year_one_power_factor_penalty_avoided_before_tax"))
                .isCloseTo(penalty, withinPercentage(0.5));
        assertThat(answer.number("Financial.npv")).isCloseTo(penalty, withinPercentage(0.5));
    }

    @Test
    void laggingAndLeadingPowerCancelWithinADemandWindow() {
        Requests request = Requests.plain()
                .set("Settings.time_steps_per_hour", 2)
                .set("ElectricLoad.loads_kw", Series.constant(17_520, 100))
                .set("ElectricLoad.reactive_loads_kvar", Series.of(17_520, step -> step % 2 == 0 ? 80 : -20))
                .energyTiers(Requests.tier(0.1))
                .urdb("demandreactivepowercharge", 2)
                .urdb("demandwindow", 60)
                .set("Dispatch.hours", 24);
        assertThat(Answer.optimal(inverter(request, 0).fixBattery(40, 0)).number("Dispatch.reactive_power_cost"))
                .isCloseTo(2 * (80 - 40 - 20) / 2.0, Answer.DOLLAR);
    }

    @Test
    void aTargetWithNoReactiveLoadIsRefused() {
        assertThat(new Answer(Requests.plain()
                                .set("ElectricUtility.min_power_factor", 0.9)
                                .run())
                        .paths(Message.Level.ERROR))
                .containsExactly("ElectricUtility.min_power_factor");
    }
}
