package dev.dervish.proto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.proto.v1.SiteEvent;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.TenantEvent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The schemas keep to buf's rules, and everything that a released format stored can still be read. */
class ContractTest {
    private static final Path FORMATS = Path.of("src/test/resources/formats");

    static Stream<Path> formats() throws IOException {
        try (Stream<Path> folders = Files.list(FORMATS)) {
            return folders.sorted().toList().stream();
        }
    }

    private static void assertBufPasses(String... arguments) throws IOException, InterruptedException {
        Path buf = Path.of("target/buf");
        assertThat(buf.toFile().setExecutable(true)).isTrue();
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(buf.toString()), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true);
        command.environment()
                .put(
                        "BUF_CACHE_DIR",
                        Path.of("target/buf-cache").toAbsolutePath().toString());
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    @Test
    void bufLint() throws Exception {
        assertBufPasses("lint");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void bufBreaking(Path format) throws Exception {
        assertBufPasses("breaking", "--against", format.resolve("schema.binpb").toString());
    }

    /** Each line of a sample file holds an event's stored bytes in Base64, and then what they meant. */
    private static List<com.google.protobuf.Message> samples(Path file, com.google.protobuf.Message type)
            throws IOException {
        List<com.google.protobuf.Message> events = new ArrayList<>();
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            if (!line.startsWith("#")) {
                String[] parts = line.split(" ", 2);
                com.google.protobuf.Message.Builder meant = type.newBuilderForType();
                com.google.protobuf.TextFormat.merge(parts[1], meant);
                events.add(type.getParserForType().parseFrom(Base64.getDecoder().decode(parts[0])));
                assertThat(events.get(events.size() - 1)).isEqualTo(meant.build());
            }
        }
        return events;
    }

    @Test
    void everyKindOfEventHasAStoredSampleThatReadsAsItDid() throws IOException {
        for (com.google.protobuf.Message type : List.of(
                StudyEvent.getDefaultInstance(), TenantEvent.getDefaultInstance(), SiteEvent.getDefaultInstance())) {
            com.google.protobuf.Descriptors.OneofDescriptor body =
                    type.getDescriptorForType().getOneofs().get(0);
            List<com.google.protobuf.Message> events = new ArrayList<>();
            for (Path format : formats().toList()) {
                events.addAll(samples(format.resolve(type.getDescriptorForType().getName() + ".txt"), type));
            }
            assertThat(events.stream()
                            .map(event -> event.getOneofFieldDescriptor(body))
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(body.getFields());
        }
    }
}
