package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A kW of PV saves $73 a year, up to 200 kW. */
class MoneyTest {
    private static double pvKw(Requests request) {
        return Answer.optimal(request).number("PV.size_kw");
    }

    @Test
    void pvIsBuiltAsFarAsACappedIncentiveReaches() {
        Requests request = Requests.plain().withPv(100);
        assertThat(pvKw(request.set("PV.state_ibi_fraction", 0.4).set("PV.state_ibi_max", 2000)))
                .isCloseTo(50, Answer.KILOWATT);
        assertThat(pvKw(request.set("PV.utility_rebate_per_kw", 30).set("PV.utility_rebate_max", 3600)))
                .isCloseTo(120, Answer.KILOWATT);
    }

    @Test
    void aProductionIncentiveHasACapAndACliff() {
        Requests request = Requests.plain()
                .withPv(100)
                .set("PV.production_incentive_per_kwh", 0.05)
                .set("PV.production_incentive_max_benefit", 3650);
        assertThat(pvKw(request)).isCloseTo(100, Answer.KILOWATT);
        Answer cliff =
                Answer.optimal(request.set("PV.installed_cost_per_kw", 70).set("PV.production_incentive_max_kw", 60));
        assertThat(cliff.number("PV.size_kw")).isCloseTo(60, Answer.KILOWATT);
        assertThat(cliff.number("Financial.lifecycle_production_incentive_after_tax"))
                .isCloseTo(60 * 36.5, Answer.DOLLAR);
        assertThat(pvKw(request.set("PV.existing_kw", 60).set("ElectricLoad.loads_kw_is_net", false)))
                .as("any more would lose it")
                .isEqualTo(60);
    }

    @Test
    void capitalLimitsHoldBeforeIncentives() {
        Requests request = Requests.plain().withPv(80).set("PV.federal_itc_fraction", 0.3);
        Answer capped = Answer.optimal(request.set("Financial.max_initial_capital_costs_before_incentives", 4000));
        assertThat(capped.number("PV.size_kw")).isCloseTo(50, Answer.KILOWATT);
        assertThat(capped.paths(Message.Level.WARNING))
                .contains("Financial.max_initial_capital_costs_before_incentives");
        assertThat(request.set("PV.min_kw", 60).run().messages(Message.Level.ERROR).stream()
                        .map(Message::path))
                .containsExactlyInAnyOrder("PV.min_kw", "Financial.max_initial_capital_costs_before_incentives");
        assertThat(pvKw(Requests.plain()
                        .withPv(100)
                        .set("Financial.min_initial_capital_costs_before_incentives", 3000)))
                .isCloseTo(30, Answer.KILOWATT);
    }

    @Test
    void aBudgetBelowTheBatterysFixedCostBlamesNoBystander() {
        Result result = Requests.plain()
                .withPv(80)
                .set("PV.max_kw", 10)
                .withIdealBattery(1, 1)
                .set("ElectricStorage.installed_cost_constant", 5000)
                .set("ElectricStorage.min_kwh", 10)
                .set("Financial.max_initial_capital_costs_before_incentives", 4000)
                .run();
        assertThat(result.messages(Message.Level.ERROR).stream().map(Message::path))
                .containsExactlyInAnyOrder(
                        "ElectricStorage.min_kwh", "Financial.max_initial_capital_costs_before_incentives");
    }

    @Test
    void theHostPaysAThirdPartyItsRate() {
        Answer answer = Answer.optimal(Requests.plain()
                .withPv(50)
                .set("Financial.third_party_ownership", true)
                .set("Financial.owner_discount_rate_fraction", 0.2)
                .set("Financial.owner_tax_rate_fraction", 0));
        assertThat(answer.number("Financial.annualized_payment_to_third_party")).isCloseTo(12_000, Answer.DOLLAR);
        assertThat(answer.number("Financial.npv")).isCloseTo(14_600 - 12_000, Answer.DOLLAR);
        assertThat(answer.number("Financial.internal_rate_of_return")).isCloseTo(0.2, within(1e-6));
    }

    @Test
    void theFederalSectorChangesOnlyWhatIsNotGiven() {
        Value inputs = Answer.optimal(Requests.site(Requests.hourly(hour -> 1))
                        .withPv(5000)
                        .set("PV.federal_itc_fraction", new Value.Null())
                        .set("ElectricTariff.blended_annual_energy_rate", 0.1)
                        .set("Financial.om_cost_escalation_rate_fraction", 0.03)
                        .set("Site.sector", "federal")
                        .set("Site.federal_procurement_type", "fedowned_thirdparty")
                        .set("Site.federal_sector_state", "new york"))
                .result()
                .inputs();
        assertThat(Stream.of(
                                "offtaker_discount_rate_fraction",
                                "offtaker_tax_rate_fraction",
                                "elec_cost_escalation_rate_fraction",
                                "om_cost_escalation_rate_fraction")
                        .map(field -> inputs.at("Financial", field).number()))
                .containsExactly(0.042, 0.0, 0.01077, 0.03);
        assertThat(inputs.at("Financial", "third_party_ownership")).isEqualTo(new Value.Flag(true));
        assertThat(inputs.at("PV", "federal_itc_fraction").number()).isZero();
    }

    @Test
    void arraysShareTheRoofAndTheLand() {
        Function<Requests, Value> array = request -> request.build().at("PV");
        Answer answer = Answer.optimal(Requests.plain()
                .set("Site.roof_squarefeet", 5000)
                .set("Site.land_acres", 0.18)
                .set(
                        "PV",
                        List.of(
                                array.apply(Requests.plain()
                                        .withPv(40)
                                        .set("PV.name", "east")
                                        .set("PV.location", "roof")
                                        .set("PV.max_kw", 20)),
                                array.apply(Requests.plain()
                                        .withPv(60)
                                        .set("PV.location", "both")
                                        .set("PV.existing_kw", 5)))));
        List<Value> arrays = answer.at("PV").elements();
        assertThat(arrays.stream()
                        .mapToDouble(each -> each.at("size_kw").number())
                        .toArray())
                .containsExactly(new double[] {20, 5 + 30 + 30}, Answer.KILOWATT);
        assertThat(arrays.stream().map(each -> each.at("name")))
                .containsExactly(new Value.Text("east"), new Value.Text("PV[1]"));
    }

    @Test
    void aFaultNamesItsArray() {
        assertThat(Requests.plain()
                        .set("PV", List.of(Map.of("max_kw", 0), Map.of("max_kw", 0, "min_kw", 5)))
                        .run()
                        .messages(Message.Level.ERROR))
                .singleElement()
                .asString()
                .startsWith("PV[1].min_kw: 5 is above PV[1].max_kw");
    }
}
