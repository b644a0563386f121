package dev.dervish.e2e;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A real PostgreSQL from a Maven artifact, which keeps its folder and its port from one life to the next. */
final class Postgres implements Part {
    private final Path folder;
    private final int port = Ports.next();
    private EmbeddedPostgres server;

    Postgres(Path folder) throws IOException {
        this.folder = folder;
    }

    String jdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres";
    }

    @Override
    public String name() {
        return "database";
    }

    @Override
    public void revive() throws IOException {
        if (processes().isEmpty()) {
            stop();
            Files.deleteIfExists(folder.resolve("postmaster.pid"));
            server = EmbeddedPostgres.builder()
                    .setDataDirectory(folder)
                    .setCleanDataDirectory(false)
                    .setPort(port)
                    .setServerConfig("listen_addresses", "localhost")
                    .setPGStartupWait(Duration.ofMinutes(2))
                    .start();
        }
    }

    /** The server, and then one for each connection. */
    @Override
    public List<ProcessHandle> processes() throws IOException {
        Path pidFile = folder.resolve("postmaster.pid");
        if (server == null || !Files.exists(pidFile)) {
            return List.of();
        }
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0)))
                .filter(main -> main.info().command().isPresent())
                .stream()
                .flatMap(main -> Stream.concat(Stream.of(main), main.descendants()))
                .toList();
    }

    @Override
    public void kill() throws Exception {
        pause();
        processes().forEach(ProcessHandle::destroyForcibly);
        Files.deleteIfExists(folder.resolve("postmaster.pid"));
    }

    @Override
    public void stop() throws IOException {
        if (server != null) {
            server.close();
        }
    }

    @Override
    public void pause() throws Exception {
        signal("STOP");
    }

    @Override
    public void resume() throws Exception {
        signal("CONT");
    }

    private void signal(String signal) throws Exception {
        for (ProcessHandle process : processes()) {
            // A connection may have ended meanwhile.
            Child.signal(process.pid(), signal);
        }
    }
}
