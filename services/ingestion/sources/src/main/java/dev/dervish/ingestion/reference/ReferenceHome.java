package dev.dervish.ingestion.reference;

import dev.dervish.ingestion.web.Provider;
import dev.dervish.ingestion.web.WebServices;
import dev.dervish.study.site.ReferenceData;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** What the environment says of where outside data is kept and fetched. */
public final class ReferenceHome {
    private ReferenceHome() {}

    public static Path folder() {
        return variable("DERVISH_HOME")
                .map(Path::of)
                .orElseGet(() -> Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".dervish"));
    }

    public static ReferenceStore store() {
        return new ReferenceStore(folder(), Manifest.pinned());
    }

    public static Optional<String> mirror() {
        return Provider.isOffline(ReferenceHome::variable)
                ? Optional.of(ReferenceFetch.NOWHERE)
                : variable("DERVISH_DATA_URL");
    }

    public static ReferenceData data(Consumer<String> progress) {
        return new StoredData(ReferenceHome::store, mirror(), progress);
    }

    public static WebServices services() {
        return WebServices.of(ReferenceHome::variable, folder());
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
