package dev.dervish.outage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutageSimulatorTest {
    private static final FuelCurve ONE_FOR_ONE = new FuelCurve(1, 0, 0);

    private static Island island(
            int stepsPerHour,
            Series shortfallKw,
            Series startKwh,
            double sizeKw,
            double sizeKwh,
            double dischargeEfficiency) {
        return new Island(
                stepsPerHour,
                shortfallKw,
                new Island.Battery(new Device.Store(1, dischargeEfficiency, 0, 0), sizeKw, sizeKwh, startKwh),
                Island.Genset.NONE,
                0);
    }

    private static Series hours(Island island) {
        return new OutageSimulator(island, OutageSimulator.Mode.PLANNED).hoursSurvived();
    }

    private static Series following(Island island) {
        return new OutageSimulator(island, OutageSimulator.Mode.LOAD_FOLLOWING).hoursSurvived();
    }

    @Test
    void lossesShortenTheCover() {
        // 3.5 kWh at 80% give 2.8 kWh, which carry 1 kW for eleven quarters of an hour.
        assertThat(hours(island(4, Series.constant(96, 1), Series.constant(96, 3.5), 5, 10, 0.8)))
                .isEqualTo(Series.constant(96, 2.75));
    }

    @Test
    void thePowerRatingLimitsBothWays() {
        assertThat(hours(island(1, Series.of(-9, 2, 1, 3), Series.of(0, 9, 9, 9), 2, 9, 1)))
                .isEqualTo(Series.of(2, 2, 1, 0));
    }

    @Test
    void aPlannedGeneratorChargesTheBatteryAheadOfAPeak() {
        Island island = island(1, Series.of(1, 5, 1, 1), Series.constant(4, 0), 2, 2, 1)
                .with(new Island.Genset(ONE_FOR_ONE, 3, 7));
        assertThat(following(island).get(0)).isEqualTo(1);
        assertThat(hours(island).get(0)).as("until the seven gallons are gone").isEqualTo(3);
    }

    @Test
    void aPlannedBatteryMakesRoomForTheSun() {
        Island island = island(1, Series.of(2, -2, 2, 2, 2), Series.constant(5, 2), 2, 2, 1)
                .with(new Island.Genset(ONE_FOR_ONE, 2, 2));
        assertThat(following(island).get(0)).isEqualTo(3);
        assertThat(hours(island).get(0)).isEqualTo(4);
    }

    @Test
    void turndownAndIdlingBurnFuel() {
        // At its turndown of 5 kW it burns 5 gallons an hour, and 1 more for running.
        Island.Genset genset = new Island.Genset(new FuelCurve(1, 0.1, 0.5), 10, 24);
        Series loadKw = Series.constant(48, 1);
        assertThat(hours(island(1, loadKw, loadKw.times(0), 0, 0, 1).with(genset)))
                .isEqualTo(Series.constant(48, 4));
        assertThat(hours(island(1, loadKw, loadKw.times(0), 9, 9, 1).with(genset))
                        .get(0))
                .as("two hours flat out, each followed by nine on the battery, and the last two gallons")
                .isEqualTo(21);
    }

    @Test
    void unservedEnergyGrowsWithTheOutage() {
        Simulation simulation = new OutageSimulator(
                        island(2, Series.constant(4, 4), Series.of(0, 0, 0, 8), 9, 9, 1), OutageSimulator.Mode.PLANNED)
                .run();
        assertThat(simulation.worstUnservedKwh().slice(0, 3)).isEqualTo(Series.of(4, 8, 12));
        assertThat(simulation.meanUnservedKwh().slice(0, 3)).isEqualTo(Series.of(3, 6, 10));
    }

    @Test
    void aFuelCurvePassesThroughBothEfficiencies() {
        FuelCurve curve = FuelCurve.through(0.3, 0.25, 40, 0);
        assertThat(100 / (40 * curve.perHour(100, 100))).isCloseTo(0.3, within(1e-12));
        assertThat(50 / (40 * curve.perHour(50, 100))).isCloseTo(0.25, within(1e-12));
        assertThat(FuelCurve.through(0.3, 0.35, 40, 0).isPhysical())
                .as("it would make fuel while idle")
                .isFalse();
        assertThat(TypicalFuelUse.of(250)).isEqualTo(new TypicalFuelUse(0.0648, 0.0067));
    }

    @Test
    void aDescribedSystemNamesEachFault() {
        Messages messages = new Messages();
        Value.Members system = Value.Members.NONE
                .with("critical_loads_kw", new Value.Numbers(Series.constant(100, 1)))
                .with("batt_kw", new Value.Quantity(1))
                .with("batt_kwh", new Value.Quantity(1))
                .with("diesel_kw", new Value.Quantity(1))
                .with("fuel", new Value.Quantity(1));
        assertThat(DescribedSystem.read(system, messages)).isEmpty();
        assertThat(messages.list())
                .map(Message::path)
                .containsExactlyInAnyOrder("system.critical_loads_kw", "system.init_soc", "system.m", "system.fuel");
    }

    @Test
    void sharingFuturesChangesNothing() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int steps = 5 + random.nextInt(40);
            int capacity = random.nextInt(12);
            int bias = random.nextInt(4);
            Series shortfall = Series.of(steps, step -> random.nextInt(7) - 2 - bias);
            Series start = Series.of(steps, step -> random.nextInt(capacity + 1));
            Series plainly = Series.of(steps, first -> {
                double stored = start.get(first);
                int survived = 0;
                while (survived < steps && stored >= shortfall.get((first + survived) % steps)) {
                    stored = Math.min(capacity, stored - shortfall.get((first + survived++) % steps));
                }
                return survived;
            });
            assertThat(hours(island(1, shortfall, start, 99, capacity, 1))).isEqualTo(plainly);
        }
    }

    @Test
    void survivalIsCountedByDurationMonthAndHour() {
        Survival survival = Survival.of(
                new Simulation(
                        Series.of(TimeAxis.HOURS, hour -> hour % 24 < 6 ? 2 : hour < 744 ? 1 : 0),
                        Series.EMPTY,
                        Series.EMPTY),
                2023,
                Optional.empty());
        assertThat(survival.probsOfSurviving().get(1)).isEqualTo(0.25);
        assertThat(survival.probsOfSurvivingByMonth().get(0)).isEqualTo(Series.of(1, 1, 0.25));
        assertThat(survival.probsOfSurvivingByHourOfTheDay().get(6)).isEqualTo(Series.of(1, 31 / 365.0, 0));
    }
}
