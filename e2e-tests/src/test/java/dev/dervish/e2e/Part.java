package dev.dervish.e2e;

import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Something under test that can be made to fail. */
interface Part {
    String name();

    /** Starts it unless it is running. */
    void revive() throws Exception;

    /** As by {@code kill -9}. */
    void kill() throws Exception;

    /** Asks it to end, and waits. */
    void stop() throws Exception;

    void pause() throws Exception;

    void resume() throws Exception;

    /** In its present life; zero where that cannot be seen. */
    default double processorSeconds() throws IOException {
        return processes().stream()
                        .mapToLong(process -> process.info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis())
                        .sum()
                / 1e3;
    }

    default List<ProcessHandle> processes() throws IOException {
        return List.of();
    }
}
