package dev.dervish.technology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Series;
import org.junit.jupiter.api.Test;

class CyclingTest {
    @Test
    void theScheduleInHillAndNwankpasTable3HasTenSwitches() {
        Series schedule =
                Series.of(2, 0.4, -0.4, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1, 1, -1, 2, 0.4, -1, -1, 1.6, -1, -1);
        Cycling cycling = Cycling.of(schedule, 0, Series.EMPTY);
        assertThat(cycling.switchingOperations()).isEqualTo(10);
        assertThat(cycling.cycles()).isEqualTo(5);
        assertThat(Cycling.perPercentSaved(cycling.cycles(), 0.37))
                .hasValueSatisfying(ratio -> assertThat(ratio).isCloseTo(0.135, within(5e-4)));
    }

    @Test
    void rainflowCountsTheStandardsExample() {
        // The loads of ASTM E1049's figure on rainflow counting, with ranges of 3, 4, 6, 8 and 9, here in tenths.
        Series charge = Series.of(-2, 1, -3, 5, -1, 3, -4, 4, -2).map(load -> (load + 5) / 10);
        assertThat(Cycling.of(Series.EMPTY, 0, charge).rainflowCyclesByDepth())
                .isEqualTo(Series.of(0, 0, 0.5, 1.5, 0, 0.5, 0, 1, 0.5, 0));
    }

    @Test
    void restsAndSlopesAreNoTurns() {
        assertThat(Cycling.of(Series.EMPTY, 0, Series.of(1, 1, 0.75, 0.5, 0.5, 0.75, 1, 1))
                        .rainflowCyclesByDepth())
                .isEqualTo(Series.of(0, 0, 0, 0, 1, 0, 0, 0, 0, 0));
    }
}
