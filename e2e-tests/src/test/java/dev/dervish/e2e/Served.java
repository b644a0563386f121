package dev.dervish.e2e;

import dev.dervish.standalone.EmbeddedBroker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code ./dervish serve} on a data folder of its own. */
final class Served implements AutoCloseable {
    final Child process;
    final Path data;
    final int port = EmbeddedBroker.freePort();

    Served(Path folder, Map<String, String> settings) throws Exception {
        // Builds it, so that the process below is the server from its first moment.
        new Launcher(folder).succeed("serve", "--help");
        data = folder.resolve("my data");
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("DERVISH_HOME", folder.resolve("home").toString());
        environment.putAll(StandIn.nowhere());
        process = new Child(
                "serve",
                folder,
                List.of(
                        Project.ROOT.resolve("dervish").toString(),
                        "serve",
                        "--port",
                        String.valueOf(port),
                        "--data-dir",
                        data.toString()),
                environment);
    }

    Api start() throws IOException {
        process.start();
        new Api(port, "").awaitReady();
        return new Api(port, Files.readString(data.resolve("api-key")).strip());
    }

    @Override
    public void close() {
        process.kill();
    }
}
