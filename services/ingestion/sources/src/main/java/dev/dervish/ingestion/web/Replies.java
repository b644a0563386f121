package dev.dervish.ingestion.web;

import dev.dervish.formats.JsonReader;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Reads what the services send back. */
final class Replies {
    private Replies() {}

    /** Null unless the text is a JSON object. */
    static Value json(String text) {
        try {
            return JsonReader.readObject(
                            new java.io.ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                            "reply",
                            new Messages())
                    .<Value>map(members -> members)
                    .orElseGet(Value.Null::new);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The gateway's one error, in JSON or CSV, or the service's own list of them. */
    static List<String> errors(String text) {
        if (text.startsWith("Error Code,")) {
            return text.lines()
                    .skip(1)
                    .limit(1)
                    .map(line -> line.split(",", 2)[0])
                    .toList();
        }
        Value reply = text.stripLeading().startsWith("{") ? json(text) : new Value.Null();
        return Stream.concat(
                        Stream.of(reply.at("error", "code"), reply.at("error")), reply.at("errors").elements().stream())
                .filter(Value.Text.class::isInstance)
                .map(error -> ((Value.Text) error).value())
                .toList();
    }

    static String text(Value value) {
        return value instanceof Value.Text text ? text.value() : "";
    }
}
