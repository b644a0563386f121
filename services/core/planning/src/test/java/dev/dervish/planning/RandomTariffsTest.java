package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.Exports;
import dev.dervish.tariff.Bill;
import dev.dervish.tariff.EnergyPeriod;
import dev.dervish.tariff.Meter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded tariffs. {@code -Dtariffs=N} tries more of them. */
class RandomTariffsTest {
    private static final Series SUN = Requests.hourly(hour -> 0.7 * Math.max(0, Math.sin(Math.PI * (hour - 6.5) / 12)));

    static Stream<RandomTariff> tariffs() {
        return IntStream.range(0, Integer.getInteger("tariffs", 8)).mapToObj(RandomTariff::new);
    }

    @ParameterizedTest
    @MethodSource("tariffs")
    void oneProfileCostsTheSameAtAnyStep(RandomTariff tariff) {
        Series loadKw = tariff.loadKw();
        Requests request =
                tariff.addTo(Requests.site(loadKw)).set("ElectricTariff.coincident_peak_load_charge_per_kw", 40);
        Series netKw = loadKw.minus(SUN.times(120));
        List<Value> bills = Stream.of(1, 2, 4)
                .map(steps -> BillTest.bill(
                        request.set("Settings.time_steps_per_hour", steps)
                                .set("ElectricLoad.loads_kw", netKw.resampled(steps * TimeAxis.HOURS))
                                .set(
                                        "ElectricTariff.coincident_peak_load_active_time_steps",
                                        Series.of(steps, part -> 4004 * steps + part + 1)),
                        true))
                .toList();
        for (String charge : Outputs.names(Bills.Charges.class)) {
            assertThat(bills)
                    .allSatisfy(bill -> assertThat(bill.at(charge).number())
                            .as(charge)
                            .isCloseTo(bills.get(0).at(charge).number(), within(2e-4)));
        }
        assertThat(Stream.of(
                        "energy",
                        "flat_demand",
                        "tou_demand",
                        "coincident_peak",
                        "reactive_power",
                        "fixed",
                        "export_benefit"))
                .allMatch(charge -> bills.get(0).at(charge).number() > 0);
    }

    /** With PV alone, each size has one best dispatch, so the bill calculator can try them all. */
    @ParameterizedTest
    @MethodSource("tariffs")
    void noSizeBeatsTheBoundOrThePlan(RandomTariff tariff) {
        double costPerKw = 150;
        Series loadKw = tariff.loadKw();
        Requests request = tariff.addTo(Requests.plain().set("ElectricLoad.loads_kw", loadKw))
                .withPv(costPerKw)
                .set("PV.production_factor_series", SUN);
        Site site = request.toSite();
        double cheapest = IntStream.rangeClosed(0, 100)
                .mapToDouble(step -> 2.0 * step)
                .map(sizeKw -> costPerKw * sizeKw
                        + Bill.of(
                                        site.tariff(),
                                        new Meter(
                                                loadKw.less(SUN.times(sizeKw)),
                                                site.load().reactiveKvar(),
                                                Exports.none(loadKw.size())))
                                .total())
                .min()
                .orElseThrow();
        Answer answer = new Answer(request.run());
        assertThat(answer.number("Solver.lower_bound"))
                .as("%s", answer.result().messages())
                .isLessThanOrEqualTo(cheapest * (1 + 1e-7));
        assertThat(answer.number("Financial.lcc")).isLessThanOrEqualTo(cheapest * 1.001);
        // Where a month's periods have different tiers, the proof may stop short, although the plan does not.
        if (site.tariff().periods().stream()
                        .filter(period -> period.month() == 0)
                        .map(EnergyPeriod::tiers)
                        .distinct()
                        .count()
                == 1) {
            assertThat(answer.result().status()).isEqualTo(Status.OPTIMAL);
        }
    }
}
