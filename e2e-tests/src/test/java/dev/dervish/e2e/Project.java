package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Where things are, seen from this module's folder. */
final class Project {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path EXAMPLE = ROOT.resolve("docs/examples/office.json");

    private Project() {}

    /** A path in the reference material beside the project. Without it the test is skipped, except in CI. */
    static Path shared(String path) {
        Path found = ROOT.resolveSibling("shared").resolve(path);
        require("../shared/" + path, Files.exists(found));
        return found;
    }

    /** The same for the first of some programs that is on the path. */
    static Path program(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(":", -1)).map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        require(names[0], found.isPresent());
        return found.orElseThrow();
    }

    private static void require(String what, boolean isHere) {
        if (!isHere) {
            String reason = what + " is not here";
            assertThat(System.getenv("CI"))
                    .as("in CI this test must run, but %s", reason)
                    .isNull();
            System.out.println("SKIPPED: " + reason);
            org.junit.jupiter.api.Assumptions.abort(reason);
        }
    }
}
