package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code serve} on a disk that fills up. It runs only when asked for by name, with {@code -Ddisk=FOLDER}. */
class FullDiskTrial {
    @Test
    void nothingIsAcknowledgedThatIsNotKeptAndItGoesOnOnceThereIsRoom(@TempDir Path folder) throws Exception {
        SmallDisk disk = SmallDisk.given().orElseThrow();
        Files.createSymbolicLink(folder.resolve("my data"), disk.newFolder());
        List<String> acknowledged = new ArrayList<>();
        try (Served server = new Served(folder, Map.of())) {
            Api api = server.start();
            acknowledged.add(api.submit(MadeRequests.flat(1)));
            api.result(acknowledged.get(0));
            disk.fill();
            try {
                Api.Reply reply = api.call("POST", "/v3/job", MadeRequests.flat(2));
                for (;
                        reply.code() == 201;
                        reply = api.call("POST", "/v3/job", MadeRequests.flat(acknowledged.size() + 1))) {
                    acknowledged.add(reply.json().get("run_uuid").asText());
                }
                assertThat(reply.code()).as(reply.text()).isIn(0, 503);
                Api.eventually("it has stopped", () -> !server.process.alive());
                assertThat(server.process.exitCode()).isNotZero();
                assertThat(server.process.output()).contains("No space left on device");
            } finally {
                disk.free();
            }

            Api again = server.start();
            acknowledged.add(again.submit(MadeRequests.flat(acknowledged.size() + 1)));
            assertThat(acknowledged.stream().map(again::result).map(MadeRequests::bill))
                    .isEqualTo(IntStream.rangeClosed(1, acknowledged.size())
                            .mapToObj(kw -> 876.0 * kw)
                            .toList());
        }
    }
}
