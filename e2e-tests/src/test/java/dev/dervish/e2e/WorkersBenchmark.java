package dev.dervish.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Times the hotel on the separate services, with two solver workers and with one. It is no test, and runs only when asked for by name. */
class WorkersBenchmark {
    @Test
    void measure() throws Exception {
        Cluster cluster = Cluster.get();
        new Launcher(cluster.folder).succeed("data", "import", Project.shared("data/reference-data.zip"));
        Api api = cluster.newTenant();
        String request = MadeRequests.hotel().toString();
        for (String workers : List.of("two workers", "one worker")) {
            for (int run = 0; run < 3; run++) {
                long sentNanos = System.nanoTime();
                JsonNode solver = api.result(api.submit(request)).at("/outputs/Solver");
                System.out.printf(
                        Locale.ROOT,
                        "%s: %.1f s from submit to result; %s%n",
                        workers,
                        (System.nanoTime() - sentNanos) / 1e9,
                        solver);
            }
            if (workers.startsWith("two")) {
                cluster.service("solver-b").process().stop();
            }
        }
    }
}
