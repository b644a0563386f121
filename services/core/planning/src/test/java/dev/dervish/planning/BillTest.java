package dev.dervish.planning;

import static dev.dervish.planning.Requests.tier;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Bills of made tariffs, worked by hand. The load is a steady 100 kW in 2023, so January has 74,400 kWh. */
class BillTest {
    private static final org.assertj.core.data.Offset<Double> CENT = within(0.005);

    static Value bill(Requests request, boolean netMetered) {
        Messages messages = new Messages();
        return Bills.price(request.build(), netMetered, Requests.NO_DATA, messages)
                .orElseThrow(() -> new AssertionError(messages.list()));
    }

    private static double month(Requests request, int month, String charge) {
        return bill(request, false)
                .at("months")
                .elements()
                .get(month)
                .at(charge)
                .number();
    }

    private static Requests flat() {
        return Requests.plain().energyTiers(tier(0.1));
    }

    /** 100 kW, but for 400 kW in one hour of April. */
    private static Requests spiked() {
        return flat().flatDemandTiers(tier(10))
                .set("ElectricLoad.loads_kw", Series.of(TimeAxis.HOURS, hour -> hour == 2400 ? 400 : 100));
    }

    private static double[] billedKw(Requests request) {
        return bill(request, false).at("months").elements().stream()
                .mapToDouble(month -> month.at("billed_demand").number())
                .toArray();
    }

    @Test
    void tierLimitsCountFromZero() {
        assertThat(month(Requests.plain().energyTiers(tier(0.3, 10_000), tier(0.2, 30_000), tier(0.1)), 0, "energy"))
                .isCloseTo(3000 + 4000 + 4440, CENT);
    }

    @Test
    void dailyLimitsFollowTheMonthsDays() {
        assertThat(month(Requests.plain().energyTiers(tier(0.1, 1000, "kWh daily"), tier(0.2)), 1, "energy"))
                .isCloseTo(2800 + 0.2 * 39_200, CENT);
    }

    @Test
    void limitsPerKilowattFollowTheRatchetedDemand() {
        Requests request = spiked().energyTiers(tier(0.2, 100, "kWh/kW"), tier(0.1));
        assertThat(month(request, 0, "energy")).isCloseTo(2000 + 6440, CENT);
        assertThat(month(request.urdb("lookbackpercent", 0.5).urdb("lookbackrange", 11), 0, "energy"))
                .isCloseTo(4000 + 5440, CENT);
    }

    @Test
    void kilowattHourTiersInsideABlockPriceIt() {
        Requests request = Requests.plain()
                .energyTiers(
                        tier(9, 200, "kWh/kW"),
                        tier(0.3, 3000),
                        tier(0.2),
                        tier(0.1, 400, "kWh/kW"),
                        Map.of("rate", 0.01, "unit", "kWh/kW"));
        assertThat(month(request, 0, "energy")).isCloseTo(900 + 3400 + 2000 + 344, CENT);
    }

    @Test
    void eachPeriodTakesItsShareOfEachTier() {
        List<Series> schedule = Requests.schedule(hour -> hour < 6 ? 1 : 0);
        Requests request = flat().urdb(
                        "energyratestructure", List.of(List.of(tier(0.1)), List.of(tier(0.2, 37_200), tier(0.4))))
                .urdb("energyweekdayschedule", schedule)
                .urdb("energyweekendschedule", schedule);
        assertThat(month(request, 0, "energy")).isCloseTo(74_400 * (0.75 * 0.1 + 0.25 * 0.3), CENT);
    }

    @Test
    void theThreeSpellingsOfARatchet() {
        assertThat(billedKw(spiked().urdb("lookbackpercent", 0.5).urdb("lookbackrange", 2)))
                .containsExactly(100, 100, 100, 400, 200, 200, 100, 100, 100, 100, 100, 100);
        List<Boolean> april =
                IntStream.range(0, 12).mapToObj(month -> month == 3).toList();
        assertThat(billedKw(spiked().urdb("lookbackpercent", 0.5).urdb("lookbackmonths", april)))
                .containsOnly(200, 400);
        assertThat(billedKw(spiked().urdb("demandratchetpercentage", Series.of(12, month -> month == 3 ? 75 : 0))))
                .containsOnly(300, 400);
    }

    @Test
    void aWindowAveragesShorterSteps() {
        Requests request = flat().flatDemandTiers(tier(10))
                .set("Settings.time_steps_per_hour", 4)
                .set("ElectricLoad.loads_kw", Series.of(4 * TimeAxis.HOURS, step -> step == 5 ? 500 : 100));
        assertThat(Stream.of(15, 30, 60).map(minutes -> month(request.urdb("demandwindow", minutes), 0, "demand")))
                .containsExactly(5000.0, 3000.0, 2000.0);
    }

    @Test
    void demandInOtherUnits() {
        Requests request = flat().flatDemandTiers(tier(10))
                .set("ElectricLoad.power_factor", 0.8)
                .urdb("demandreactivepowercharge", 2);
        assertThat(month(request, 0, "reactive_power")).isCloseTo(150, CENT);
        assertThat(month(request.urdb("flatdemandunit", "kVA"), 0, "demand")).isCloseTo(1250, CENT);
        assertThat(month(request.urdb("flatdemandunit", "hp"), 0, "demand")).isCloseTo(1341.02, CENT);
        assertThat(month(request.urdb("flatdemandunit", "kW daily"), 0, "demand"))
                .isCloseTo(31_000, CENT);
    }

    @Test
    void minimumsLiftTheMonthAndThenTheYear() {
        Requests request = flat().urdb("mincharge", 7000).urdb("minchargeunits", "$/month");
        assertThat(bill(request, false).at("min_charge_adder").number()).isCloseTo(7000 - 6720, CENT);
        assertThat(bill(request.urdb("annualmincharge", 90_000), false)
                        .at("total")
                        .number())
                .isCloseTo(90_000, CENT);
    }

    @Test
    void theBulkFormIsTheSameRecord() {
        List<Series> schedule = Requests.schedule(hour -> 0);
        Requests bulk = Requests.plain()
                .set(
                        "ElectricTariff",
                        Map.of(
                                "urdb_response",
                                Map.of(
                                        "energyRateStrux",
                                        List.of(Map.of("energyRateTiers", List.of(tier(0.1)))),
                                        "energyWeekdaySched",
                                        schedule,
                                        "energyWeekendSched",
                                        schedule,
                                        "flatDemandStrux",
                                        List.of(Map.of("flatDemandTiers", List.of(tier(10, 50), tier(4)))),
                                        "flatDemandMonths",
                                        Series.constant(12, 0),
                                        "flatDemandUnits",
                                        "hp",
                                        "fixedChargeFirstMeter",
                                        5,
                                        "fixedChargeUnits",
                                        "$/month")));
        assertThat(bill(bulk, false))
                .isEqualTo(bill(
                        flat().flatDemandTiers(tier(10, 50), tier(4))
                                .urdb("flatdemandunit", "hp")
                                .urdb("fixedmonthlycharge", 5),
                        false));
    }

    @Test
    void netMeteringCreditsNoMoreThanIsBought() {
        Requests request = flat().set("ElectricLoad.loads_kw", Requests.hourly(hour -> hour < 12 ? 1 : -3))
                .set("ElectricTariff.export_rate_beyond_net_metering_limit", 0.02);
        assertThat(bill(request, true).at("export_benefit").number()).isCloseTo(4380 * (0.0999 + 2 * 0.02), CENT);
        assertThat(bill(request, false).at("export_benefit").number()).isZero();
    }
}
