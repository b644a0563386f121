package dev.dervish.ingestion.supply;

import java.io.IOException;

/** The files that a request names: on disk for the command line, and in the tenant's store on a server. */
public interface RequestFiles {
    /** A file's bytes, and what a result calls it. */
    final class File {
        public final String title;
        public final byte[] content;

        public File(String title, byte[] content) {
            this.title = title;
            this.content = content;
        }
    }

    File open(String name) throws IOException;
}
