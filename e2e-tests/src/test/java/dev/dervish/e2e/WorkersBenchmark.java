package dev.dervish.e2e;

import com.fasterxml.jackson.databind.JsonNode;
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
        // A worker is paused and not stopped, and the two take turns, so that both are timed equally warm.
        for (int run = -3; run < 6; run++) {
            boolean alone = run >= 0 && run % 2 == 1;
            Child.signal(cluster.service("solver-b").process().pid(), alone ? "STOP" : "CONT");
            long sentNanos = System.nanoTime();
            JsonNode solver = api.result(api.submit(request)).at("/outputs/Solver");
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f s from submit to result; %s%n",
                    run < 0 ? "warming up" : alone ? "one worker" : "two workers",
                    (System.nanoTime() - sentNanos) / 1e9,
                    solver);
        }
    }
}
