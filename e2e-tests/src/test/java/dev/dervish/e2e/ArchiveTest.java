package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    @Test
    void unpackedElsewhereItRunsTheExampleWithoutAJdksTools(@TempDir Path folder) throws Exception {
        Path archive;
        try (Stream<Path> built = Files.list(Project.ROOT.resolve("services/cli/target"))) {
            archive = built.filter(file -> file.toString().endsWith(".zip"))
                    .findFirst()
                    .orElseThrow();
        }
        Path home = folder.resolve("my programs");
        try (java.nio.file.FileSystem zip =
                        java.nio.file.FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries =
                        Files.walk(zip.getPath(archive.getFileName().toString().replace(".zip", "")))) {
            for (Path entry : entries.toList()) {
                Files.setPosixFilePermissions(
                        Files.copy(
                                entry,
                                home.resolve(entry.getName(0).relativize(entry).toString())),
                        Files.getPosixFilePermissions(entry));
            }
        }
        Launcher.Ended ended = new Launcher(
                        folder, Map.of("DERVISH_JAVA_OPTS", "--limit-modules java.se,jdk.unsupported"))
                .runAs(
                        Files.createSymbolicLink(folder.resolve("dervish"), home.resolve("bin/dervish")),
                        "run",
                        home.resolve("docs/examples/office.json"),
                        "--json");
        assertThat(ended.code()).as(ended.err()).isZero();
        assertThat(ended.json().get("status").asText()).isEqualTo("optimal");
    }
}
