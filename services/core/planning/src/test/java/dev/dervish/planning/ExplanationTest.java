package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of an explanation, against runs with the input changed. */
class ExplanationTest {
    private static final Series SUN =
            Series.of(TimeAxis.HOURS, hour -> hour % 24 > 8 && hour % 24 < 15 ? 0.2 + 0.1 * (hour / 24 % 7) : 0);

    private static Requests sunny(double costPerKw) {
        return Requests.plain().withPv(costPerKw).set("PV.production_factor_series", SUN);
    }

    private static Value explained(Requests request, String list) {
        return Answer.optimal(request.set("Settings.explain", true)).at("Explanation." + list);
    }

    @ParameterizedTest
    @CsvSource({
        "PV.max_kw, 50, 1, 20",
        "Site.land_acres, 0.3, 0.01, 20",
        "PV.min_kw, 40, -1, 5000",
        "ElectricUtility.interconnection_limit_kw, 30, 1, 20"
    })
    void easingALimitSavesWhatItsPriceSays(String path, double value, double step, double costPerKw) {
        DoubleFunction<Requests> at = limit -> sunny(costPerKw)
                .set("PV.location", "ground")
                .set("PV.max_kw", 500)
                .set(path, limit);
        List<Value> binding = explained(at.apply(value), "binding_limits").elements();
        assertThat(binding).extracting(limit -> limit.at("input").text()).containsExactly(path);
        assertThat(binding.get(0).at("ease_by").text()).isEqualTo(step > 0 ? "raising" : "lowering");
        assertThat(binding.get(0).at("lcc_saving_per_unit").number() * Math.abs(step))
                .isCloseTo(
                        Answer.optimal(at.apply(value)).number("Financial.lcc")
                                - Answer.optimal(at.apply(value + step)).number("Financial.lcc"),
                        withinPercentage(0.1));
    }

    @Test
    void aTechnologyThatIsRuledOutHasNoPrice() {
        assertThat(explained(sunny(3000).set("PV.existing_kw", 10).set("PV.max_kw", 0), "binding_limits")
                        .elements())
                .isEmpty();
    }

    private static void assertBreaksEven(Supplier<Requests> request, String technology) {
        Value left = explained(request.get(), "left_out").elements().get(0);
        assertThat(left.at("technology").text()).isEqualTo(technology);
        double share = 1 - left.at("cost_cut_fraction").number();
        DoubleUnaryOperator sizeAt = change -> {
            Requests changed = request.get();
            ((Value.Members) left.at("break_even_inputs"))
                    .values()
                    .forEach((path, cost) -> changed.set(path, cost.number() * (share + change) / share));
            return Answer.optimal(changed).number(technology + ".size_kw");
        };
        assertThat(sizeAt.applyAsDouble(-0.001)).isPositive();
        assertThat(sizeAt.applyAsDouble(0.01)).isZero();
    }

    @Test
    void aCutJustPastTheBreakEvenBringsPvIn() {
        assertBreaksEven(() -> sunny(3000), "PV");
    }

    @Test
    void andABatteryWithItsFixedCost() {
        assertBreaksEven(
                () -> Requests.plain()
                        .energyRates(Series.of(TimeAxis.HOURS, hour -> hour % 24 == 18 ? 0.3 : 0.1))
                        .withIdealBattery(10, 10)
                        .set("ElectricStorage.installed_cost_constant", 200_000),
                "ElectricStorage");
    }

    @Test
    void whatWouldNotPayEvenIfFreeHasNoCut() {
        assertThat(explained(
                                Requests.plain()
                                        .withIdealBattery(10, 10)
                                        .set("ElectricStorage.optimize_soc_init_fraction", true),
                                "left_out")
                        .elements())
                .singleElement()
                .matches(left -> left.at("cost_cut_fraction").isBlank());
    }
}
