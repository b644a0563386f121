package dev.dervish.cli;

import dev.dervish.formats.JsonReader;
import dev.dervish.ingestion.WholeFile;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Section;
import dev.dervish.tariff.TariffInputs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Opens the files that commands are given. */
final class UserFile {
    /** Reads one kind of file, or adds to the messages why it cannot. */
    interface Reader<T> {
        Optional<T> read(InputStream source, String name, Messages messages) throws IOException;
    }

    private UserFile() {}

    /** @param what the kind of file that is wanted, for a message */
    static <T> Optional<T> read(Path file, String what, Reader<T> reader, Messages messages) {
        boolean piped = file.toString().equals("-");
        try (InputStream source = piped ? System.in : Files.newInputStream(file)) {
            return reader.read(source, name(file), messages);
        } catch (IOException unreadable) {
            messages.error(name(file), "cannot be read: " + WholeFile.reason(unreadable), "Give the path of " + what);
            return Optional.empty();
        }
    }

    static String name(Path file) {
        return file.toString().equals("-") ? "standard input" : Words.printable(String.valueOf(file.getFileName()));
    }

    /** A tariff as the fields of {@code ElectricTariff}. The file holds those fields, a request, or a URDB record in any form. */
    static Optional<Value.Members> tariff(Path file, Messages messages) {
        Section section = TariffInputs.SECTION;
        return read(file, "a tariff in JSON", JsonReader::readEmbedded, messages)
                .map(given -> {
                    Value inner = given.at(section.name()).isBlank() ? given : given.at(section.name());
                    return inner instanceof Value.Members members
                                    && members.values().keySet().stream()
                                            .anyMatch(name -> section.has(name) && !name.equals("name"))
                            ? members
                            : Value.Members.NONE.with(TariffInputs.URDB_RESPONSE.name(), given);
                });
    }
}
