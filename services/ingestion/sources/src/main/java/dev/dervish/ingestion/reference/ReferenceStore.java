package dev.dervish.ingestion.reference;

import dev.dervish.ingestion.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The folder that holds the reference data. Nothing enters or leaves it without its hash being checked. */
public final class ReferenceStore {
    /** How much of the data is in place. */
    public record State(String folder, String commit, boolean complete, int files, int present, int damaged) {}

    private final Manifest manifest;
    private final Path folder;

    public ReferenceStore(Path home, Manifest manifest) {
        this.manifest = manifest;
        folder = home.resolve("reference").resolve(manifest.commit());
    }

    Manifest manifest() {
        return manifest;
    }

    /** The file's content, unless it is absent or damaged. */
    Optional<byte[]> read(Manifest.Entry entry) throws IOException {
        Path file = folder.resolve(entry.path());
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream source = Files.newInputStream(file)) {
            return entry.verified(source);
        }
    }

    void write(Manifest.Entry entry, byte[] verified) throws IOException {
        WholeFile.write(folder.resolve(entry.path()), target -> target.write(verified));
    }

    public State state() throws IOException {
        int present = 0;
        int damaged = 0;
        for (Manifest.Entry entry : manifest.entries()) {
            if (read(entry).isPresent()) {
                present++;
            } else if (Files.exists(folder.resolve(entry.path()))) {
                damaged++;
            }
        }
        int files = manifest.entries().size();
        return new State(
                folder.toAbsolutePath().toString(), manifest.commit(), present == files, files, present, damaged);
    }
}
