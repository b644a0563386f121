package dev.dervish.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void aNewcomerGoesNextWhateverTheBacklog() {
        Turns turns = new Turns();
        List<String> waiting = new ArrayList<>(
                IntStream.range(0, 500).mapToObj(index -> "a" + index).toList());
        waiting.addAll(List.of("b0", "b1"));
        List<String> served = new ArrayList<>();
        for (int turn = 0; turn < 6; turn++) {
            served.add(
                    turns.take(waiting.stream(), item -> item.substring(0, 1)).orElseThrow());
            waiting.removeAll(served);
        }
        assertThat(served).containsExactly("a0", "b0", "a1", "b1", "a2", "a3");
    }
}
