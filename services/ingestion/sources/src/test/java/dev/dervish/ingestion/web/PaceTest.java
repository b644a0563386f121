package dev.dervish.ingestion.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clock is made, so nothing here waits. */
class PaceTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private static long at(int seconds) {
        return Duration.ofSeconds(seconds).toNanos();
    }

    @Test
    void downloadsAreASecondApart() {
        Pace pace = Pace.ofDownloads();
        assertThat(Stream.of(0, 0, 0, 10)
                        .map(second -> pace.book(at(second), PATIENCE).toSeconds()))
                .containsExactly(0L, 1L, 2L, 0L);
    }

    @ParameterizedTest
    @CsvSource({"DEMO_KEY, 30", "made-key, 1000"})
    void aKeyHasItsCallsInARollingHour(String key, int calls) {
        Pace pace = Pace.ofKey(key);
        IntStream.range(0, calls)
                .forEach(call -> assertThat(pace.book(at(call), PATIENCE)).isZero());
        assertThat(pace.book(at(3000), PATIENCE)).hasSeconds(600);
        assertThat(pace.book(at(3600), PATIENCE))
                .as("the refused call used no turn")
                .isZero();
        assertThat(pace.book(at(3600), PATIENCE)).hasSeconds(1);
    }

    @Test
    void theDemonstrationKeyHasFiftyADay() {
        Pace pace = Pace.ofKey(Provider.DEMO_KEY);
        IntStream.range(0, 50)
                .forEach(call -> assertThat(pace.book(at(600 * call), PATIENCE)).isZero());
        assertThat(pace.book(at(600 * 50), PATIENCE)).hasSeconds(86_400 - 600 * 50);
    }
}
