package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import org.junit.jupiter.api.Test;

/** A study without an answer names the limits to blame, and no others. */
class NoAnswerTest {
    private static void assertBlames(Requests request, Status status, String... paths) {
        Result result = request.run();
        assertThat(result.status()).as("%s", result.messages()).isEqualTo(status);
        assertThat(new Answer(result).paths(Message.Level.ERROR)).containsExactlyInAnyOrder(paths);
    }

    @Test
    void aMinimumThatTheRoofCannotHold() {
        assertBlames(
                Requests.plain()
                        .withPv(70)
                        .withIdealBattery(1, 1)
                        .set("PV.min_kw", 500)
                        .set("PV.location", "roof")
                        .set("Site.roof_squarefeet", 1000),
                Status.INFEASIBLE,
                "PV.min_kw",
                "Site.roof_squarefeet");
    }

    @Test
    void aDurationThatTheSizesCannotMeet() {
        assertBlames(
                Requests.plain()
                        .withIdealBattery(1, 1)
                        .fixBattery(100, 100)
                        .set("ElectricStorage.min_duration_hours", 4),
                Status.INFEASIBLE,
                "ElectricStorage.min_kw",
                "ElectricStorage.max_kwh",
                "ElectricStorage.min_duration_hours");
    }

    @Test
    void pvThatMayNotBeCurtailed() {
        assertBlames(
                Requests.plain().withPv(70).set("PV.min_kw", 201).set("PV.can_curtail", false),
                Status.INFEASIBLE,
                "PV.min_kw",
                "PV.can_curtail");
    }

    @Test
    void aSurplusThatOnlyWasteCouldPlace() {
        assertBlames(
                Requests.plain()
                        .withPv(70)
                        .set("PV.min_kw", 220)
                        .set("PV.can_curtail", false)
                        .withIdealBattery(1, 1)
                        .fixBattery(200, 20)
                        .set("ElectricStorage.rectifier_efficiency_fraction", 0.55),
                Status.INFEASIBLE,
                "PV.can_curtail");
    }

    @Test
    void anImportLimitBelowTheAverageLoad() {
        assertBlames(
                Requests.plain().withIdealBattery(1, 1).set("ElectricUtility.transmission_limit_kw", 90),
                Status.INFEASIBLE,
                "ElectricUtility.transmission_limit_kw",
                "ElectricStorage.soc_init_fraction");
    }

    @Test
    void aPlanFarFromTheSitesScaleIsNotMistakenForNone() {
        // The only way is a battery that starts with the whole year's shortfall in it.
        Requests request = Requests.plain()
                .withIdealBattery(1, 1)
                .set("ElectricUtility.transmission_limit_kw", 90)
                .set("ElectricStorage.soc_init_fraction", 0.5)
                .set("Settings.optimality_tolerance", 5e-6);
        assertThat(Answer.optimal(request).number("ElectricStorage.size_kwh")).isCloseTo(2 * 87_600, within(0.5));
    }

    @Test
    void aRebateThatPaysForEveryKilowatt() {
        Requests request = Requests.plain().withPv(70).withIdealBattery(20, 40).set("PV.federal_rebate_per_kw", 80);
        assertBlames(request, Status.UNBOUNDED, "PV.max_kw");
        assertThat(Answer.optimal(request.set("PV.max_kw", 5000)).number("PV.size_kw"))
                .isEqualTo(5000);
    }

    @Test
    void beingPaidToFillAnEndlessBattery() {
        assertBlames(
                Requests.plain()
                        .set("ElectricTariff.blended_annual_energy_rate", -5)
                        .withIdealBattery(1, 1)
                        .set("ElectricStorage.max_kw", 1e9)
                        .set("ElectricStorage.max_kwh", 1e9),
                Status.UNBOUNDED,
                "ElectricStorage.max_kwh");
    }
}
