package dev.dervish.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Bills of made tariffs, worked by hand. */
class TariffTest {
    private static final TimeAxis HOURLY = new TimeAxis(2024, 1);

    private final Messages messages = new Messages();
    private Value.Members fields = Value.Members.NONE;

    /** Ten cents, or thirty and $10 a kW on weekdays from 16:00 to 20:00; $4 a kW on each month's peak; $2 a day. */
    private Value.Members urdb = Value.Members.NONE
            .with("energyratestructure", list(list(tier(0.1)), list(tier(0.25).with("adj", new Value.Quantity(0.05)))))
            .with("energyweekdayschedule", schedule(1))
            .with("energyweekendschedule", schedule(0))
            .with("demandratestructure", list(list(tier(0)), list(tier(10))))
            .with("demandweekdayschedule", schedule(1))
            .with("demandweekendschedule", schedule(0))
            .with("flatdemandstructure", list(list(tier(4))))
            .with("flatdemandmonths", new Value.Numbers(Series.constant(12, 0)))
            .with("fixedchargefirstmeter", new Value.Quantity(2))
            .with("fixedchargeunits", new Value.Text("$/day"));

    private static Value list(Value... values) {
        return new Value.Items(List.of(values));
    }

    private static Value.Members tier(double rate) {
        return Value.Members.NONE.with("rate", new Value.Quantity(rate));
    }

    private static Value schedule(int evening) {
        return new Value.Items(Collections.nCopies(
                12, new Value.Numbers(Series.of(24, hour -> hour >= 16 && hour < 20 ? evening : 0))));
    }

    private void set(String name, double... values) {
        fields = fields.with(
                name, values.length == 1 ? new Value.Quantity(values[0]) : new Value.Numbers(Series.of(values)));
    }

    private Tariff custom(TimeAxis axis) {
        return TariffReader.read(new Inputs(TariffInputs.SECTION, fields, List.of(), messages), axis, true);
    }

    private Tariff record(TimeAxis axis) {
        fields = fields.with("urdb_response", urdb);
        return custom(axis);
    }

    private static Bill bill(Tariff tariff, Series loadKw) {
        return Bill.of(tariff, Meter.drawing(loadKw));
    }

    private static Series spike(LocalDateTime at) {
        return Series.of(HOURLY.steps(), step -> HOURLY.start(step).equals(at) ? 100 : 0);
    }

    private List<String> paths(Message.Level level) {
        return messages.list().stream()
                .filter(message -> message.level() == level)
                .map(message -> message.path().replace("ElectricTariff.", ""))
                .toList();
    }

    @Test
    void aWeekdayEveningPaysEveryCharge() {
        Bill bill = bill(record(HOURLY), spike(LocalDateTime.of(2024, 3, 4, 17, 0)));
        assertThat(bill.energy().get(2)).isCloseTo(30, within(1e-9));
        assertThat(bill.timeOfUseDemand().get(2)).isEqualTo(1000);
        assertThat(bill.flatDemand().get(2)).isEqualTo(400);
        assertThat(bill.total()).isCloseTo(1430 + 2 * 365.25, within(1e-9));
        assertThat(messages.list()).isEmpty();
    }

    @Test
    void decemberOfALeapYearKeepsItsWeekdays() {
        Tariff tariff = record(HOURLY);
        assertThat(bill(tariff, spike(LocalDateTime.of(2024, 12, 1, 17, 0)))
                        .timeOfUseDemand()
                        .sum())
                .as("Sunday")
                .isZero();
        assertThat(bill(tariff, spike(LocalDateTime.of(2024, 12, 6, 17, 0)))
                        .timeOfUseDemand()
                        .get(11))
                .as("Friday")
                .isEqualTo(1000);
    }

    @Test
    void monthlyRatesAddToARecordOnlyWhenAsked() {
        set("monthly_energy_rates", Series.constant(12, 0.02).stream().toArray());
        set("monthly_demand_rates", Series.constant(12, 1).stream().toArray());
        Series night = spike(LocalDateTime.of(2024, 7, 1, 2, 0));
        assertThat(bill(record(HOURLY), night).byMonth().get(6)).isCloseTo(10 + 400 + 60.875, within(1e-9));
        assertThat(paths(Message.Level.WARNING)).containsExactly("monthly_energy_rates", "monthly_demand_rates");
        set("add_monthly_rates_to_urdb_rate", 1);
        assertThat(bill(record(HOURLY), night).byMonth().get(6)).isCloseTo(12 + 500 + 60.875, within(1e-9));
    }

    @Test
    void monthlyRatesFollowTheCalendar() {
        set("monthly_energy_rates", 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        set("monthly_demand_rates", 0, 0, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(bill(custom(HOURLY), Series.constant(TimeAxis.HOURS, 1)).total())
                .isEqualTo(29 * 24 + 7);
    }

    @Test
    void aRateThatREoptWouldDropIsNamed() {
        set(
                "tou_energy_rates_per_kwh",
                Series.constant(TimeAxis.HOURS, 0.1).stream().toArray());
        set("blended_annual_demand_rate", 15);
        assertThat(custom(HOURLY).demand().charges())
                .allMatch(charge -> charge.tiers().isFree());
        assertThat(paths(Message.Level.WARNING)).containsExactly("blended_annual_demand_rate");
    }

    @Test
    void whatCannotBePricedIsRefusedByName() {
        urdb = urdb.with(
                        "flatdemandstructure",
                        list(list(
                                tier(4).with("max", new Value.Quantity(50)),
                                tier(3).with("max", new Value.Quantity(20)),
                                tier(2))))
                .with("lookbackpercent", new Value.Quantity(-0.5))
                .with("demandrateunit", new Value.Text("MW"))
                .with("energyweekendschedule", list(schedule(2).elements().toArray(Value[]::new)))
                .with("fixedchargefirstmetre", new Value.Quantity(9))
                .with("novelty", new Value.Quantity(1));
        record(HOURLY);
        assertThat(paths(Message.Level.ERROR))
                .contains(
                        "urdb_response.flatdemandstructure[0][1].max",
                        "urdb_response.lookbackpercent",
                        "urdb_response.demandrateunit",
                        "urdb_response.energyweekendschedule[0][16]",
                        "urdb_response.fixedchargefirstmetre");
        assertThat(paths(Message.Level.WARNING)).containsExactly("urdb_response.novelty");
    }

    @Test
    void removingTiersKeepsTheFirstForEnergyAndTheLastForDemand() {
        Value tiered = list(tier(3).with("max", new Value.Quantity(50)), tier(2));
        urdb = urdb.with("flatdemandstructure", list(tiered)).with("energyratestructure", list(tiered, tiered));
        set("remove_tiers", 1);
        Tariff tariff = record(HOURLY);
        assertThat(tariff.energyRatePerKwh(1).get(0)).isEqualTo(3);
        assertThat(tariff.demand().flat().get(0).tiers().rate(0)).isEqualTo(2);
        assertThat(messages.hasErrors()).isFalse();
    }
}
