package dev.dervish.ingestion.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Takes the reference data from a zip or a folder, for machines that cannot fetch it. */
public final class ReferenceImport {
    /** Deep enough for the data folder of an archive of the whole repository. */
    private static final int SEARCH_DEPTH = 2;

    private ReferenceImport() {}

    /**
     * Stores every file that is the pinned one.
     *
     * @return how many were stored
     * @throws IOException if none is there, or some differ from the pinned ones
     */
    public static int from(Path source, ReferenceStore store, Consumer<String> progress) throws IOException {
        if (Files.isDirectory(source)) {
            return fromTree(source.toRealPath(), store, progress);
        }
        try (FileSystem archive = FileSystems.newFileSystem(source.toRealPath())) {
            return fromTree(archive.getPath("/"), store, progress);
        } catch (ProviderNotFoundException | ZipException notAnArchive) {
            throw new IOException("it is neither a folder nor a sound zip", notAnArchive);
        }
    }

    private static int fromTree(Path top, ReferenceStore store, Consumer<String> progress) throws IOException {
        List<Manifest.Entry> entries = store.manifest().entries();
        Path root = dataFolder(top, entries);
        List<String> different = new ArrayList<>();
        int stored = 0;
        for (Manifest.Entry entry : entries) {
            Path file = root.resolve(entry.path());
            if (!Files.isRegularFile(file)) {
                continue;
            }
            try (InputStream content = Files.newInputStream(file)) {
                Optional<byte[]> verified = entry.verified(content);
                if (verified.isPresent()) {
                    store.write(entry, verified.get());
                    progress.accept("importing, " + ++stored + " of " + entries.size() + " files");
                } else {
                    different.add(entry.path());
                }
            }
        }
        if (!different.isEmpty()) {
            throw new IOException(
                    different.size() + " of its files differ from the pinned ones and were left out, the first being "
                            + different.get(0) + "; " + stored + " were stored");
        }
        return stored;
    }

    private static Path dataFolder(Path top, List<Manifest.Entry> entries) throws IOException {
        try (Stream<Path> paths = Files.walk(top, SEARCH_DEPTH)) {
            return paths.filter(Files::isDirectory)
                    .filter(folder -> entries.stream().anyMatch(entry -> Files.exists(folder.resolve(entry.path()))))
                    .findFirst()
                    .orElseThrow(() -> new IOException("it holds none of the reference files"));
        } catch (UncheckedIOException unreadable) {
            throw new IOException("a folder within it cannot be read", unreadable);
        }
    }
}
