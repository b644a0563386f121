package dev.dervish.ingestion.web;

import dev.dervish.ingestion.WholeFile;
import dev.dervish.study.Sha256;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** Replies on disk, named by the hash of a question that holds no key. A cache that cannot be used is no fault. */
record ReplyCache(Path folder) {
    /** A reply, and when the service gave it. */
    record Kept(String text, Instant fetched) {}

    Optional<Kept> read(String question) {
        try {
            Path file = file(question);
            return Optional.of(new Kept(
                    Files.readString(file), Files.getLastModifiedTime(file).toInstant()));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Returns whether it was kept. */
    boolean write(String question, String text) {
        try {
            WholeFile.write(file(question), target -> target.write(text.getBytes(StandardCharsets.UTF_8)));
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    private Path file(String question) {
        return folder.resolve(Sha256.of(question));
    }
}
