package dev.dervish.study.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dervish.study.Series;
import dev.dervish.study.Value;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OutputsTest {
    record Sample(double sizeKw, @Named("tonnes_CO2") double tonnes, Optional<Double> absent, Series seriesKw) {}

    @Test
    void namesAndRoundsFigures() {
        Outputs outputs = new Outputs();
        outputs.add("PV", new Sample(12.345678, 0.000123456789, Optional.empty(), Series.of(-1e-15, 2)), Outputs.BAU);
        assertThat(outputs.toValue().at("PV"))
                .isEqualTo(Value.Members.NONE
                        .with("size_kw_bau", new Value.Quantity(12.3457))
                        .with("tonnes_CO2_bau", new Value.Quantity(0.000123457))
                        .with("series_kw_bau", new Value.Numbers(Series.of(0, 2))));
    }

    @Test
    void refusesToWriteNaN() {
        assertThatThrownBy(() -> Outputs.members(new Sample(Double.NaN, 0, Optional.empty(), Series.EMPTY)))
                .hasMessageContaining("size_kw");
    }
}
