package dev.dervish.cli;

import dev.dervish.ingestion.reference.Manifest;
import dev.dervish.ingestion.reference.ReferenceStore;
import dev.dervish.ingestion.reference.StoredBuildings;
import dev.dervish.study.site.ReferenceBuildings;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** What the environment says of where reference data is kept and fetched. */
final class Home {
    private Home() {}

    static ReferenceStore store() {
        Path home = variable("DERVISH_HOME")
                .map(Path::of)
                .orElseGet(() -> Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".dervish"));
        return new ReferenceStore(home, Manifest.pinned());
    }

    static Optional<String> mirror() {
        return variable("DERVISH_DATA_URL");
    }

    static ReferenceBuildings buildings(Consumer<String> progress) {
        return new StoredBuildings(Home::store, mirror(), progress);
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
