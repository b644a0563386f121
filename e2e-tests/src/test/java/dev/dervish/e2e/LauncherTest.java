package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's own decisions, in a made project whose build tool and JVM only say that they were called. */
class LauncherTest {
    private static final String BUILD = """
            #!/bin/sh
            echo chatter; echo built >> builds.txt
            [ ! -f services/cli/src/main/Broken.java ] || { echo '[ERROR] Broken.java'; exit 1; }
            mkdir -p services/cli/target/launcher/lib
            cp made.jar services/cli/target/launcher/dervish.jar
            """;

    @TempDir
    Path project;

    /** Stands in for the command line. */
    public static final class Echo {
        private Echo() {}

        public static void main(String[] args) {
            System.out.print(String.join("|", args));
        }
    }

    private Launcher.Ended launch() throws Exception {
        return new Launcher(project).runAs(project.resolve("dervish"), "two words", "x");
    }

    private int builds() throws Exception {
        assertThat(launch().out()).isEqualTo("two words|x");
        return Files.readAllLines(project.resolve("builds.txt")).size();
    }

    @BeforeEach
    void makeProject() throws IOException {
        Files.copy(Project.ROOT.resolve("dervish"), project.resolve("dervish"), StandardCopyOption.COPY_ATTRIBUTES);
        assertThat(Files.writeString(project.resolve("mvnw"), BUILD).toFile().setExecutable(true))
                .isTrue();
        Files.createFile(project.resolve("pom.xml"));
        for (String folder : List.of(".mvn", "proto", "services/cli/src/main", "services/cli/src/test")) {
            Files.createDirectories(project.resolve(folder));
        }
        String entry = Echo.class.getName().replace('.', '/') + ".class";
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(project.resolve("made.jar")));
                InputStream compiled = Echo.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            jar.write(("Main-Class: " + Echo.class.getName() + "\n").getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new ZipEntry(entry));
            compiled.transferTo(jar);
        }
    }

    @Test
    void buildsOnFirstUseAndWhenASourceComesOrGoes() throws Exception {
        assertThat(builds()).isEqualTo(1);
        Files.createFile(project.resolve("services/cli/src/test/OnlyATest.java"));
        assertThat(builds()).isEqualTo(1);
        Path source = Files.createFile(project.resolve("services/cli/src/main/New.java"));
        assertThat(builds()).isEqualTo(2);
        Files.delete(source);
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void aFailedBuildDoesNotRunTheOldCode() throws Exception {
        assertThat(builds()).isEqualTo(1);
        Files.createFile(project.resolve("services/cli/src/main/Broken.java"));
        Launcher.Ended ended = launch();
        assertThat(ended.code()).isEqualTo(1);
        assertThat(ended.out()).isEmpty();
        assertThat(ended.err()).contains("[ERROR] Broken.java");
    }

    @Test
    void aLockLeftByADeadBuildIsTakenOver() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Files.createSymbolicLink(
                Files.createDirectories(project.resolve("target/launcher")).resolve("lock"),
                Path.of(String.valueOf(gone.pid())));
        assertThat(builds()).isEqualTo(1);
    }
}
