package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs {@code ./dervish} as a user would, from a scratch folder, with a home of its own and no way out. */
record Launcher(Path folder, Map<String, String> environment) {
    static final ObjectMapper JSON =
            new ObjectMapper().enable(com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Nothing listens on the discard port. */
    static final String DEAD_MIRROR = "http://127.0.0.1:9/";

    Launcher(Path folder) {
        this(folder, Map.of());
    }

    record Ended(int code, String out, String err) {
        /** Standard output, which must hold one JSON value and nothing else. */
        JsonNode json() throws IOException {
            return JSON.readTree(out);
        }
    }

    Ended run(Object... arguments) throws IOException, InterruptedException {
        return runAs(Project.ROOT.resolve("dervish"), arguments);
    }

    Ended runAs(Path launcher, Object... arguments) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(launcher), Stream.of(arguments))
                        .map(String::valueOf)
                        .toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        command.environment().put("DERVISH_HOME", folder.resolve("home").toString());
        command.environment().putAll(StandIn.nowhere());
        command.environment().putAll(environment);
        Process process = command.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("the command ended")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    Ended succeed(Object... arguments) throws IOException, InterruptedException {
        Ended ended = run(arguments);
        assertThat(ended.code()).as(ended.err()).isZero();
        return ended;
    }
}
