package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A tariff that is compared with itself must make no difference. */
class OtherTariffsTest {
    private static Requests onWeekdayRates() {
        return Requests.plain()
                .energyTiers(Requests.tier(0.1))
                .urdb("energyratestructure", List.of(List.of(Requests.tier(0.1)), List.of(Requests.tier(0.3))))
                .urdb("energyweekdayschedule", Requests.schedule(hour -> 1))
                .set("ElectricTariff.holidays", List.of("2023-07-04"))
                .set("ElectricTariff.wholesale_rate", 0.05);
    }

    private static Value record(Requests request) {
        return request.build().at("ElectricTariff", "urdb_response");
    }

    @Test
    void anAlternativeKeepsTheHolidaysAndExportPricesUnlessItHasItsOwn() {
        Requests request = onWeekdayRates().withPv(10).set("PV.max_kw", 400);
        Answer answer = Answer.optimal(request.set(
                "ElectricTariff.alternatives",
                List.of(record(request), Map.of("urdb_response", record(request), "wholesale_rate", 0))));
        double npv = answer.number("Financial.npv");
        List<Value> ranked = answer.at("ElectricTariff.tariff_comparison").elements();
        assertThat(ranked.get(1).at("plan", "npv").number()).isCloseTo(npv, Answer.DOLLAR);
        assertThat(ranked.get(2).at("plan", "npv").number())
                .as("the last 200 kW no longer earn $26.50 each")
                .isCloseTo(npv - 200 * 26.5, Answer.DOLLAR);
        assertThat(answer.paths(Message.Level.NOTE)).contains("ElectricTariff.alternatives[0]");
    }

    @Test
    void theSameTariffBeforeTheProjectSavesNothing() {
        Requests request = onWeekdayRates()
                .withPv(10)
                .set("PV.max_kw", 0)
                .set("PV.existing_kw", 400)
                .set("ElectricLoad.loads_kw_is_net", false);
        Answer answer =
                Answer.optimal(request.set("ElectricTariff.before_project", Map.of("urdb_response", record(request))));
        assertThat(answer.number("Financial.npv")).isCloseTo(0, Answer.DOLLAR);
    }

    @Test
    void aChargeThatOnlyOneOfThemHasIsPointedOut() {
        Requests request = onWeekdayRates()
                .set("ElectricTariff.coincident_peak_load_active_time_steps", List.of(Series.of(4817, 4818)))
                .set("ElectricTariff.coincident_peak_load_charge_per_kw", Series.of(50));
        Answer answer = Answer.optimal(request.set("ElectricTariff.before_project", record(request)));
        assertThat(answer.paths(Message.Level.WARNING)).contains("ElectricTariff.before_project");
        assertThat(answer.result().messages(Message.Level.NOTE).toString())
                .contains("2023-07-20T16:00 to 2023-07-20T17:00");
    }
}
