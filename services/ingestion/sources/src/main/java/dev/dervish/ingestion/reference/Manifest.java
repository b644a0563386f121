package dev.dervish.ingestion.reference;

import dev.dervish.study.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The files of the reference data, with the size and the SHA-256 of each. */
public record Manifest(String commit, List<Entry> entries) {
    private static final String PINNED_COMMIT = "029db01dc17ddfc726b3fc5bb7fb72b8541cff0e";

    /** One file, by its path under the repository's data folder. */
    public record Entry(String sha256, int bytes, String path) {
        static Entry of(String path, byte[] content) {
            return new Entry(Sha256.of(content), content.length, path);
        }

        /** Reads no more than the file should hold, and returns it only if it is the pinned one. */
        Optional<byte[]> verified(InputStream source) throws IOException {
            return Optional.of(source.readNBytes(bytes + 1))
                    .filter(content -> of(path, content).equals(this));
        }
    }

    public Manifest {
        entries = List.copyOf(entries);
    }

    public static Manifest pinned() {
        try (InputStream listing = Objects.requireNonNull(Manifest.class.getResourceAsStream("manifest.txt"))) {
            return new Manifest(
                    PINNED_COMMIT,
                    new String(listing.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> !line.startsWith("#"))
                            .map(line -> line.split(" ", 3))
                            .map(parts -> new Entry(parts[0], Integer.parseInt(parts[1]), parts[2]))
                            .toList());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    Entry entry(String path) throws IOException {
        return entries.stream()
                .filter(entry -> entry.path().equals(path))
                .findFirst()
                .orElseThrow(() -> new IOException("it has no file " + path));
    }
}
