package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code ./dervish serve} on a data folder of its own. */
final class Served implements AutoCloseable {
    final Child process;
    final Path data;
    final int port = Ports.next();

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

    /** After a full collection. */
    String memory(Api api) throws IOException, InterruptedException {
        String pid = String.valueOf(process.pid());
        assertThat(new ProcessBuilder(Child.java().replaceFirst("java$", "jcmd"), pid, "GC.run")
                        .start()
                        .waitFor())
                .isZero();
        String resident = new String(
                        new ProcessBuilder("ps", "-o", "rss=", "-p", pid)
                                .start()
                                .getInputStream()
                                .readAllBytes(),
                        StandardCharsets.UTF_8)
                .strip();
        return String.format(
                Locale.ROOT,
                "live heap %.0f MB of %.0f MB, resident %d MB",
                api.metric("jvm_memory_used_bytes{area=\"heap\"") / 1e6,
                api.metric("jvm_memory_committed_bytes{area=\"heap\"") / 1e6,
                Long.parseLong(resident) / 1000);
    }

    @Override
    public void close() {
        process.kill();
    }
}
