package dev.dervish.ingestion.supply;

import dev.dervish.ingestion.WholeFile;
import dev.dervish.study.Messages;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.technology.Resources;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;

/** Opens the file that a field names, and files what its reader has to say under that field. */
record Opener(RequestFiles files, Messages messages) {
    /** Reads one kind of file. Its messages have the given name as their path. */
    interface Reader<T> {
        Optional<T> read(byte[] content, String name, Messages messages);
    }

    <T> Optional<Resources.Sourced<T>> read(
            Inputs section, Field<String> field, Reader<T> reader, Function<T, String> provenance) {
        try {
            RequestFiles.File file = files.open(section.get(field));
            return reader.read(file.content, section.path(field), messages)
                    .map(value -> new Resources.Sourced<>(
                            value,
                            "the file \"" + Words.printable(file.title) + "\", "
                                    + provenance.apply(value).replace(section.path(field) + ": ", "")));
        } catch (IOException unreadable) {
            messages.error(
                    section.path(field),
                    "cannot be read: " + WholeFile.reason(unreadable),
                    "Give the file's path from the request's own folder, or on a server its id");
            return Optional.empty();
        }
    }
}
