package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A small file system that tests may fill, such as a tmpfs. It is named by {@code -Ddisk=FOLDER}. */
record SmallDisk(Path root) {
    private static final long MOST_BYTES = 8L << 30;

    static Optional<SmallDisk> given() {
        return Optional.ofNullable(System.getProperty("disk")).map(Path::of).map(SmallDisk::new);
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(root, "data");
    }

    void fill() throws IOException {
        assertThat(Files.getFileStore(root).getTotalSpace())
                .as("the size of a disk that may be filled")
                .isLessThan(MOST_BYTES);
        try (OutputStream ballast = Files.newOutputStream(root.resolve("ballast"))) {
            byte[] block = new byte[1 << 20];
            assertThatIOException().isThrownBy(() -> {
                while (true) {
                    ballast.write(block);
                }
            });
        }
    }

    void free() throws IOException {
        Files.delete(root.resolve("ballast"));
    }
}
