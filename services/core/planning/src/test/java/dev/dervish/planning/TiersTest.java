package dev.dervish.planning;

import static dev.dervish.planning.Requests.tier;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sizing under tiers, ratchets and minimums. Each kW of PV makes 2 kWh a day, and the load takes up to 200 kW of it. */
class TiersTest {
    private static double pvKw(Requests request) {
        return Answer.optimal(request.set("Settings.optimality_tolerance", 1e-5))
                .number("PV.size_kw");
    }

    @Test
    void pvStopsWhereItHasClearedTheDearTier() {
        assertThat(pvKw(Requests.plain()
                        .energyTiers(tier(0.05, 2200, "kWh daily"), tier(0.2))
                        .withPv(70)))
                .isCloseTo(100, within(0.01));
    }

    @Test
    void pvThatLosesAtFirstIsBuiltIfItReachesADearerTierBelow() {
        // The first 50 kW lose $33.50 each, and the next 150 gain $76.
        Requests request = Requests.plain()
                .energyTiers(tier(0.2, 2300, "kWh daily"), tier(0.05))
                .withPv(70);
        assertThat(pvKw(request)).isCloseTo(200, within(0.01));
        assertThat(pvKw(request.set("PV.max_kw", 70))).isZero();
    }

    @Test
    void aMinimumEndsTheSaving() {
        Answer answer = Answer.optimal(Requests.plain()
                .energyTiers(tier(0.1))
                .urdb("annualmincharge", 80_300)
                .withPv(50));
        assertThat(answer.number("PV.size_kw")).isCloseTo(100, within(0.01));
        assertThat(answer.number("ElectricTariff.year_one_bill_before_tax")).isCloseTo(80_300, Answer.DOLLAR);
    }

    @Test
    void aRatchetMakesOnePeakWorthShaving() {
        Requests request = Requests.plain()
                .energyTiers(tier(0.1))
                .flatDemandTiers(tier(10))
                .withIdealBattery(30, 1)
                .set("ElectricLoad.loads_kw", Series.of(TimeAxis.HOURS, hour -> hour == 2400 ? 400 : 100));
        assertThat(Answer.optimal(request).number("ElectricStorage.size_kw")).isZero();
        Answer ratcheted = Answer.optimal(request.urdb("lookbackpercent", 0.5).urdb("lookbackrange", 11));
        assertThat(ratcheted.number("ElectricStorage.size_kw")).isBetween(200.0, 200.1);
    }

    @Test
    void aBatteryShavesTheWindowsMeanAndNotTheStep() {
        Requests request = Requests.plain()
                .energyTiers(tier(0.1))
                .flatDemandTiers(tier(10))
                .urdb("demandwindow", 60)
                .withIdealBattery(1, 1)
                .fixBattery(20, 100)
                .set("Settings.time_steps_per_hour", 2)
                .set("ElectricLoad.loads_kw", Series.of(2 * TimeAxis.HOURS, step -> step == 200 ? 300 : 100));
        assertThat(Answer.optimal(request)
                        .series("ElectricTariff.monthly_billed_demand_series")
                        .get(0))
                .isCloseTo(180, Answer.KILOWATT);
    }

    @Test
    void theProjectMayChangeTheTariffAndOthersAreRanked() {
        Answer answer = Answer.optimal(Requests.plain()
                .withPv(100)
                .set("ElectricTariff.before_project", Map.of("blended_annual_energy_rate", 0.12))
                .set(
                        "ElectricTariff.alternatives",
                        List.of(
                                Map.of("name", "dear", "blended_annual_energy_rate", 0.2),
                                Map.of("name", "cheap", "blended_annual_energy_rate", 0.05))));
        assertThat(answer.number("Financial.npv")).isCloseTo(0.02 * 876_000, Answer.DOLLAR);
        List<Value> ranked = answer.at("ElectricTariff.tariff_comparison").elements();
        assertThat(ranked.stream().map(entry -> ((Value.Text) entry.at("name")).value()))
                .containsExactly("cheap", "ElectricTariff", "dear");
        assertThat(ranked.get(2)
                        .at("plan", "new_sizes")
                        .elements()
                        .get(0)
                        .at("quantity")
                        .number())
                .isCloseTo(200, Answer.KILOWATT);
        assertThat(answer.paths(Message.Level.WARNING)).contains("ElectricTariff.alternatives[1]");
    }
}
