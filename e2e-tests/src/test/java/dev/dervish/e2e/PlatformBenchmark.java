package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures {@code serve}. It is no test, and runs only when asked for by name. */
class PlatformBenchmark {
    private static final int STUDIES = Integer.getInteger("studies", 1000);
    private static final int BATCH = 50;

    @Test
    void measure(@TempDir Path folder) throws Exception {
        String request = Files.readString(Project.EXAMPLE);
        double solveSeconds = new Launcher(folder)
                .succeed("bench", Project.EXAMPLE, "--no-peer", "--json")
                .json()
                .get("dervish_seconds")
                .asDouble();
        try (Served server = new Served(folder, Map.of())) {
            long startNanos = System.nanoTime();
            Api api = server.start();
            System.out.printf(Locale.ROOT, "ready in %.1f s%n", (System.nanoTime() - startNanos) / 1e9);
            double[] seconds = DoubleStream.generate(() -> {
                        long sentNanos = System.nanoTime();
                        JsonNode result = api.result(api.submit(request));
                        assertThat(result.get("status").asText()).isEqualTo("optimal");
                        return (System.nanoTime() - sentNanos) / 1e9;
                    })
                    .limit(BATCH)
                    .skip(BATCH - 21)
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "submit to result: median %.2f s, worst %.2f s; the solve alone %.2f s%n",
                    seconds[10],
                    seconds[20],
                    solveSeconds);
            for (int done = 2 * BATCH; done <= STUDIES; done += BATCH) {
                long batchNanos = System.nanoTime();
                api.submit(Collections.nCopies(BATCH, request))
                        .forEach(id -> assertThat(
                                        api.get("/v3/job/" + id + "/progress").text())
                                .contains("StudyCompleted"));
                double each = (System.nanoTime() - batchNanos) / 1e9 / BATCH;
                System.out.printf(
                        Locale.ROOT, "after %d studies: %s, %.2f s a study%n", done, server.memory(api), each);
            }
        }
    }
}
