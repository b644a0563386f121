package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.result.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A steady 100 kW at ten cents. Each kW of PV makes 730 kWh, and the load takes that of the first 200. */
class ExportTest {
    private static Requests netMetered(double limitKw) {
        return Requests.plain().withPv(50).set("ElectricUtility.net_metering_limit_kw", limitKw);
    }

    private static List<String> regimes(Answer answer) {
        return answer.at("ElectricTariff.export_regime_comparison").elements().stream()
                .map(entry ->
                        entry.at("name").brief() + " " + entry.at("status").brief())
                .toList();
    }

    @Test
    void creditStopsAtTheYearsLoad() {
        Answer answer = Answer.optimal(netMetered(1e6));
        assertThat(answer.number("PV.size_kw")).isCloseTo(1200, within(0.01));
        assertThat(answer.number("ElectricTariff.year_one_export_benefit_before_tax"))
                .isCloseTo(0.0999 * 730_000, Answer.DOLLAR);
    }

    @Test
    void theRateBeyondTheLimitTakesTheRestUpToTheConnection() {
        Answer answer = Answer.optimal(netMetered(1e6)
                .set("ElectricTariff.export_rate_beyond_net_metering_limit", 0.08)
                .set("ElectricUtility.interconnection_limit_kw", 1500)
                .set("Settings.include_export_cost_series_in_results", true));
        assertThat(answer.number("PV.size_kw")).isEqualTo(1500);
        assertThat(answer.series("ElectricTariff.net_metering_excess_monthly_export_series_kwh")
                        .sum())
                .isCloseTo(300 * 730, within(5.0));
    }

    @Test
    void aLargeSystemLeavesNetMeteringForTheWholesaleRate() {
        Requests request =
                netMetered(300).set("ElectricTariff.wholesale_rate", 0.08).set("PV.max_kw", 400);
        assertThat(regimes(Answer.optimal(request)))
                .containsExactly("\"net_metering\" \"optimal\"", "\"wholesale\" \"optimal\"");
        Answer large = Answer.optimal(request.set("PV.max_kw", 2000));
        assertThat(large.at("ElectricTariff.export_regime")).isEqualTo(new Value.Text("wholesale"));
        assertThat(large.number("Financial.npv")).isCloseTo(200 * 23 + 1800 * 8.4, Answer.DOLLAR);
    }

    @Test
    void aSystemForcedPastTheLimitExportsNothing() {
        Answer answer = Answer.optimal(netMetered(300).set("PV.min_kw", 400));
        assertThat(regimes(answer)).containsExactly("\"no_exports\" \"optimal\"", "\"net_metering\" \"infeasible\"");
        assertThat(answer.number("PV.annual_energy_exported_kwh")).isZero();
        assertThat(answer.paths(Message.Level.WARNING)).contains("ElectricUtility.net_metering_limit_kw");
    }

    @Test
    void aStepIsCreditedAtItsOwnCheapestTierAndTheResultSaysSo() {
        Answer answer = Answer.optimal(netMetered(1e6)
                .set("PV.min_kw", 400)
                .set("PV.max_kw", 400)
                .energyTiers(Requests.tier(0.1))
                .urdb(
                        "energyratestructure",
                        List.of(
                                List.of(Requests.tier(0.2, 1000), Requests.tier(0.05)),
                                List.of(Requests.tier(0.2, 1000), Requests.tier(0.3))))
                .urdb("energyweekdayschedule", Requests.schedule(hour -> hour >= 10 && hour < 14 ? 1 : 0))
                .urdb("energyweekendschedule", Requests.schedule(hour -> hour >= 10 && hour < 14 ? 1 : 0)));
        assertThat(answer.number("ElectricTariff.year_one_export_benefit_before_tax")
                        / answer.number("PV.annual_energy_exported_kwh"))
                .isCloseTo(0.1998, within(1e-6));
        assertThat(answer.result().messages(Message.Level.WARNING).toString()).contains("cheapest energy tier");
    }

    @Test
    void existingPvIsNetMeteredInBusinessAsUsualToo() {
        Answer answer = Answer.optimal(netMetered(300)
                .set("PV.existing_kw", 300)
                .set("ElectricLoad.loads_kw_is_net", false)
                .set("PV.max_kw", 0));
        assertThat(answer.number("ElectricTariff.year_one_export_benefit_before_tax_bau"))
                .isCloseTo(0.0999 * 73_000, Answer.DOLLAR);
    }

    @Test
    void sellingWithoutEndIsUnbounded() {
        assertThat(Requests.plain()
                        .withPv(50)
                        .set("ElectricTariff.wholesale_rate", 0.08)
                        .run()
                        .status())
                .isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void oneMeterSellsOnlyTheSurplus() {
        Requests request = Requests.plain()
                .withPv(90)
                .set("ElectricTariff.wholesale_rate", 0.15)
                .set("PV.max_kw", 500);
        Answer two = Answer.optimal(request);
        assertThat(two.number("PV.annual_energy_exported_kwh")).isCloseTo(500 * 730, within(1.0));
        assertThat(two.paths(Message.Level.WARNING)).contains("ElectricUtility.allow_simultaneous_export_import");
        // The first 200 kW lose $17 each, and the rest gain $19.50.
        request.set("ElectricUtility.allow_simultaneous_export_import", false);
        assertThat(Answer.optimal(request).number("Financial.npv")).isCloseTo(300 * 19.5 - 200 * 17, Answer.DOLLAR);
        assertThat(Answer.optimal(request.set("PV.max_kw", 350)).number("PV.size_kw"))
                .isCloseTo(0, Answer.KILOWATT);
    }

    @Test
    void aBatterySellsOnlyWhereItMay() {
        Requests request = Requests.plain()
                .withIdealBattery(1, 1)
                .fixBattery(150, 150)
                .set("ElectricTariff.wholesale_rate", Requests.hourly(hour -> hour == 18 ? 0.5 : 0))
                .set("ElectricUtility.allow_simultaneous_export_import", false);
        assertThat(Answer.optimal(request)
                        .series("ElectricStorage.storage_to_grid_series_kw")
                        .sum())
                .isZero();
        Answer selling = Answer.optimal(request.set("ElectricStorage.can_wholesale", true));
        assertThat(selling.series("ElectricStorage.storage_to_grid_series_kw").get(18))
                .isCloseTo(50, Answer.KILOWATT);
        assertThat(selling.number("Financial.npv")).isCloseTo(365 * 50 * 0.4 - 300, Answer.DOLLAR);
    }
}
