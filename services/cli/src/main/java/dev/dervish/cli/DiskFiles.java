package dev.dervish.cli;

import dev.dervish.formats.meter.MeterFiles;
import dev.dervish.ingestion.reference.ReferenceHome;
import dev.dervish.ingestion.supply.Completion;
import dev.dervish.ingestion.supply.RequestFiles;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The files that a request names. A relative path starts at the request's folder, or else at the working folder. */
record DiskFiles(Path request) implements RequestFiles {
    @Override
    public RequestFiles.File open(String name) throws IOException {
        try {
            Path beside = request.toAbsolutePath().resolveSibling(name);
            Path file = Files.exists(beside) || !Files.exists(Path.of(name)) ? beside : Path.of(name);
            try (InputStream source = Files.newInputStream(file)) {
                // One byte past the limit lets the reader refuse it.
                return new RequestFiles.File(UserFile.name(file), source.readNBytes(MeterFiles.MAX_BYTES + 1));
            }
        } catch (java.nio.file.InvalidPathException malformed) {
            throw new IOException("it is not a path", malformed);
        }
    }

    /** The request with what its files and the outside services give. */
    Value.Members complete(Value.Members raw, Messages messages, Consumer<String> progress) {
        return Completion.of(raw, this, ReferenceHome.services(), ReferenceHome.data(progress), messages, progress);
    }
}
