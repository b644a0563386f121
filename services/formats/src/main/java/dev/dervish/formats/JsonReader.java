package dev.dervish.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Reads JSON. Comments and trailing commas pass, and so does NaN, so that validation can name the field that holds it. */
public final class JsonReader {
    /** Some thirty times a request with every series at 15 minutes. */
    public static final int MAX_BYTES = 128 << 20;

    /** Four times what a request needs, and within what Protobuf will nest. */
    private static final int MAX_DEPTH = 24;

    /** Some programs save a tariff's record as a string of JSON. */
    private static final String OFTEN_QUOTED = "urdb_response";

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    private final JsonParser parser;
    private final Messages messages;

    private JsonReader(JsonParser parser, Messages messages) {
        this.parser = parser;
        this.messages = messages;
    }

    /** Reads one object. If there is none, the reason is among the messages, under the given name. */
    public static Optional<Value.Members> readObject(InputStream source, String name, Messages messages)
            throws IOException {
        Optional<String> text = TextBytes.read(source, name, messages);
        return text.isEmpty()
                ? Optional.empty()
                : parse(text.get(), name, true, messages).map(Value.Members.class::cast);
    }

    /** Reads an object or a list, which may have been saved inside a JSON string. */
    public static Optional<Value> readEmbedded(InputStream source, String name, Messages messages) throws IOException {
        Optional<String> text = TextBytes.read(source, name, messages);
        Optional<Value> outer = text.isEmpty() ? Optional.empty() : parse(text.get(), name, false, messages);
        return outer.isEmpty() ? outer : unquoted(outer.get(), name, messages);
    }

    private static Optional<Value> unquoted(Value value, String name, Messages messages) throws IOException {
        return value instanceof Value.Text text && text.value().stripLeading().startsWith("{")
                ? parse(text.value(), name, true, messages)
                : Optional.of(value);
    }

    private static Optional<Value> parse(String text, String name, boolean objectOnly, Messages messages)
            throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            return new JsonReader(parser, messages).document(name, objectOnly);
        }
    }

    private Optional<Value> document(String name, boolean objectOnly) throws IOException {
        try {
            JsonToken first = parser.nextToken();
            if (first == null || (objectOnly && first != JsonToken.START_OBJECT)) {
                messages.error(
                        name, first == null ? "empty" : "not a JSON object", "Give an object that begins with {");
                return Optional.empty();
            }
            Value root = value(first);
            if (parser.nextToken() == null) {
                return Optional.of(root);
            }
            messages.error(
                    name,
                    "more follows the object" + where(parser.currentTokenLocation()),
                    "Give one object, and check its braces");
        } catch (JsonProcessingException malformed) {
            String path = path();
            messages.error(
                    name,
                    "not valid JSON" + where(parser.currentLocation()) + (path.isEmpty() ? "" : ", near " + path) + ": "
                            + complaint(malformed),
                    "Check the commas, brackets and straight double quotes there; numbers take a decimal point and no separators");
        }
        return Optional.empty();
    }

    /** Jackson's message, without its advice to programmers. */
    private static String complaint(JsonProcessingException malformed) {
        String message = String.valueOf(malformed.getOriginalMessage());
        return Words.printable(
                message.split(": was expecting|: expected| \\(for | \\(start marker|, from `|: enable ", 2)[0]);
    }

    private static String where(JsonLocation location) {
        return " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private String path() {
        String pointer = parser.getParsingContext().pathAsPointer().toString();
        return Words.printable(pointer.replaceAll("/(\\d+)(?=/|$)", "[$1]")
                .replaceFirst("^/", "")
                .replace('/', '.'));
    }

    private Value value(JsonToken token) throws IOException {
        return switch (token) {
            case START_OBJECT -> members();
            case START_ARRAY -> list();
            case VALUE_STRING -> new Value.Text(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Value.Quantity(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> new Value.Flag(parser.getBooleanValue());
            default -> new Value.Null();
        };
    }

    private Value.Members members() throws IOException {
        Map<String, Value> members = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            Value value = value(parser.nextToken());
            if (name.equals(OFTEN_QUOTED)
                    && value instanceof Value.Text text
                    && !text.value().contains(OFTEN_QUOTED)) {
                value = unquoted(value, path(), messages).orElse(value);
            }
            Value earlier = members.put(name, value);
            if (earlier != null && !earlier.equals(value)) {
                messages.error(path(), "given twice, as " + earlier.brief() + " and as " + value.brief(), "Keep one");
            }
        }
        return new Value.Members(members);
    }

    private Value list() throws IOException {
        DoubleStream.Builder leading = DoubleStream.builder();
        JsonToken token = parser.nextToken();
        for (; token.isNumeric(); token = parser.nextToken()) {
            leading.add(parser.getDoubleValue());
        }
        Value numbers = new Value.Numbers(Series.of(leading.build().toArray()));
        if (token == JsonToken.END_ARRAY) {
            return numbers;
        }
        List<Value> items = new ArrayList<>(numbers.elements());
        for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            items.add(value(token));
        }
        return new Value.Items(items);
    }
}
