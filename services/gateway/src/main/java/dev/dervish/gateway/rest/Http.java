package dev.dervish.gateway.rest;

import dev.dervish.formats.JsonReader;
import dev.dervish.formats.JsonWriter;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.access.Door;
import dev.dervish.platform.Credentials;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Credentials and JSON, in and out. */
public final class Http {
    private Http() {}

    static String credential(HttpHeaders headers, UriInfo uri) {
        String inHeaders = Credentials.from(
                headers.getHeaderString("X-Api-Key"), headers.getHeaderString(HttpHeaders.AUTHORIZATION));
        return inHeaders.isEmpty()
                ? Objects.requireNonNullElse(uri.getQueryParameters().getFirst("api_key"), "")
                : inHeaders;
    }

    /** A body that says it is too long is refused before any of it is read. */
    public static byte[] bytes(InputStream source, HttpHeaders headers, int maxBytes) throws IOException {
        Door.requireWithin(headers.getLength(), maxBytes);
        String encoding = headers.getHeaderString(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new Refusal(
                    Refusal.Kind.INVALID, "Content-Encoding: a compressed body is not supported. Send it plain.");
        }
        try {
            byte[] bytes = source.readNBytes(maxBytes + 1);
            Door.requireWithin(bytes.length, maxBytes);
            return bytes;
        } catch (IOException cutOff) {
            // The caller has gone, or this gateway is stopping. Neither is a fault.
            throw Refusal.unavailable();
        }
    }

    static Value.Members body(InputStream source, HttpHeaders headers, int maxBytes, Messages messages)
            throws IOException {
        Optional<Value.Members> body = JsonReader.readObject(
                new java.io.ByteArrayInputStream(bytes(source, headers, maxBytes)), "body", messages);
        Refusal.requireSound(messages.list());
        return body.orElseThrow();
    }

    static Response json(int status, Value body) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            JsonWriter.write(body, bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return reply(status, bytes.toByteArray(), MediaType.APPLICATION_JSON).build();
    }

    public static Response file(byte[] content, String mediaType, String name) {
        return reply(200, content, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .build();
    }

    private static Response.ResponseBuilder reply(int status, byte[] content, String mediaType) {
        return Response.status(status)
                .type(mediaType)
                .header("X-Content-Type-Options", "nosniff")
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .entity(content);
    }

    /** Where a stream of server-sent events resumes. */
    static long lastEvent(Optional<String> header) {
        return header.filter(text -> text.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElse(-1L);
    }

    static OutboundSseEvent event(Sse sse, long sequence, Value data) {
        return sse.newEventBuilder()
                .id(String.valueOf(sequence))
                .mediaType(MediaType.TEXT_PLAIN_TYPE)
                .data(JsonWriter.line(data))
                .build();
    }

    /** For a body that is a file. */
    static byte[] fileBytes(InputStream source, HttpHeaders headers, int maxBytes) throws IOException {
        if (String.valueOf(headers.getHeaderString(HttpHeaders.CONTENT_TYPE))
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/")) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "Content-Type: a form is not supported. Send the file itself as the body, as application/octet-stream.");
        }
        return bytes(source, headers, maxBytes);
    }

    static Response ok(Value body) {
        return json(200, body);
    }

    static Value.Members object(String name, String text) {
        return Value.Members.NONE.with(name, new Value.Text(text));
    }
}
