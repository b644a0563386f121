package dev.dervish.ingestion;

import dev.dervish.study.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Writes a file so that a reader, or a crash, meets either the old content or all of the new. */
public final class WholeFile {
    /** Produces a file's content. */
    public interface Content {
        void writeTo(OutputStream target) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) throws IOException {
        Path draft = file.toAbsolutePath().resolveSibling("." + file.getFileName() + "." + java.util.UUID.randomUUID());
        Files.createDirectories(Objects.requireNonNull(draft.getParent()));
        try {
            try (OutputStream target = Files.newOutputStream(draft)) {
                content.writeTo(target);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Why a file could not be read or written, in a user's words. */
    public static String reason(IOException failure) {
        if (!(failure instanceof FileSystemException fault)) {
            return Objects.requireNonNullElse(
                    failure.getMessage(), failure.getClass().getSimpleName());
        }
        String reason = fault instanceof NoSuchFileException
                ? "no such file or folder"
                : fault instanceof AccessDeniedException
                        ? "permission denied"
                        : fault instanceof FileAlreadyExistsException
                                ? "a file is in the way"
                                : String.valueOf(fault.getReason());
        return reason + " (" + Words.printable(String.valueOf(fault.getFile())) + ")";
    }
}
