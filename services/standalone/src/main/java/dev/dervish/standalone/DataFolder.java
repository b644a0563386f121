package dev.dervish.standalone;

import dev.dervish.gateway.access.Tenants;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** The folder that holds a server's log, database and keys. One server has it at a time, and only its owner may read it. */
final class DataFolder {
    private final Path path;

    /** Held for as long as the process lives. */
    private final FileChannel lock;

    DataFolder(Path path) throws IOException {
        this.path = path.toAbsolutePath();
        Files.createDirectories(this.path);
        lock = FileChannel.open(this.path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            throw new IOException("another server is using " + this.path);
        }
    }

    Path path() {
        return path;
    }

    Path privateFolder(String name) throws IOException {
        return Files.createDirectories(
                path.resolve(name), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** The key in a file, which is written first if it is not there. */
    String key(String name) throws IOException {
        Path file = path.resolve(name);
        if (!Files.exists(file)) {
            // A temporary file is its owner's alone from the start.
            Path draft = Files.createTempFile(path, name, ".new");
            Files.writeString(draft, Tenants.newKey() + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(file).strip();
    }

    void release() throws IOException {
        lock.close();
    }
}
