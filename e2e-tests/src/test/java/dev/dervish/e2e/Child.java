package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process under test, which can be killed, paused and started again. Its output is appended to one log. */
final class Child implements Part {
    static final String FULL_COMPILER = "fullCompiler";

    final String name;
    final Path log;

    private final List<String> command;
    private final Map<String, String> environment;
    private Process process;

    Child(String name, Path folder, List<String> command, Map<String, String> environment) {
        this.name = name;
        this.command = command;
        this.environment = environment;
        log = folder.resolve(name + ".log");
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    /** Quick compilation alone starts a process sooner. A benchmark asks for the full compiler. */
    static String quickCompiler() {
        return "-XX:TieredStopAtLevel=" + (Boolean.getBoolean(FULL_COMPILER) ? 4 : 1);
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    void start() {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    boolean alive() {
        return process != null && process.isAlive();
    }

    int exitCode() throws InterruptedException {
        return process.waitFor();
    }

    @Override
    public List<ProcessHandle> processes() {
        return List.of(process.toHandle());
    }

    long pid() {
        return process.pid();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void revive() {
        if (!alive()) {
            start();
        }
    }

    @Override
    public void kill() {
        if (alive()) {
            process.destroyForcibly().onExit().join();
        }
    }

    @Override
    public void stop() {
        // Through the handle, which leaves its input open.
        process.toHandle().destroy();
        process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
    }

    @Override
    public void pause() throws IOException, InterruptedException {
        assertThat(signal(pid(), "STOP")).isTrue();
    }

    @Override
    public void resume() throws IOException, InterruptedException {
        assertThat(signal(pid(), "CONT")).isTrue();
    }

    /** Returns whether the process was there. */
    static boolean signal(long pid, String signal) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", "kill -" + signal + " " + pid)
                        .start()
                        .waitFor()
                == 0;
    }

    String output() throws IOException {
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }
}
