package dev.dervish.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimeAxisTest {
    @Test
    void aLeapYearKeepsFebruary29AndEndsOnDecember30() {
        TimeAxis axis = new TimeAxis(2024, 4);
        assertThat(axis.endStep(1) - axis.firstStep(1)).isEqualTo(29 * 96);
        assertThat(axis.endStep(11)).isEqualTo(35_040);
        assertThat(axis.start(35_039)).isEqualTo(LocalDateTime.of(2024, 12, 30, 23, 45));
    }

    @Test
    void weekendsFollowTheYear() {
        // 2025 begins on a Wednesday.
        TimeAxis axis = new TimeAxis(2025, 2);
        assertThat(IntStream.range(0, 7).mapToObj(day -> axis.isWeekend(day * 48)))
                .containsExactly(false, false, false, true, true, false, false);
        assertThat(axis.hourOfDay(48 + 27)).isEqualTo(13);
    }

    @Test
    void resamplingKeepsTheEnergy() {
        assertThat(Series.of(1, 3, 5, 9).resampled(2)).isEqualTo(Series.of(2, 7));
        assertThat(Series.of(2, 7).resampled(4)).isEqualTo(Series.of(2, 2, 7, 7));
    }
}
