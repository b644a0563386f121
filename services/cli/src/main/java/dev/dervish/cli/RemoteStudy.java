package dev.dervish.cli;

import dev.dervish.formats.JsonReader;
import dev.dervish.formats.JsonWriter;
import dev.dervish.ingestion.WholeFile;
import dev.dervish.ingestion.supply.RequestFiles;
import dev.dervish.planning.NamedFiles;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs a study on a server: submits it, follows its progress, and reads its result. */
final class RemoteStudy {
    private static final String ID = "[0-9a-f-]{36}";
    private static final int ATTEMPTS = 5;

    /** Enough for a server to restart, once it has the study. */
    private static final int ATTEMPTS_FOR_RESULT = 45;

    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private record Reply(int code, Value body) {}

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String base;
    private final String key;
    private final Messages messages;

    private RemoteStudy(URI server, String key, Messages messages) {
        this.key = key;
        this.messages = messages;
        base = server.toString().replaceFirst("(/v3|/stable)?/*$", "") + "/v3";
    }

    static Result run(
            String address, Value.Members request, RequestFiles files, Messages messages, Consumer<String> progress) {
        String key =
                Objects.requireNonNullElse(System.getenv("DERVISH_API_KEY"), "").strip();
        if (!key.matches("[!-~]+")) {
            messages.error(
                    "DERVISH_API_KEY",
                    "not set to a key",
                    "Set it to your key; `dervish serve` writes one to the file api-key in its data folder");
        }
        Optional<URI> server = webAddress(address);
        if (server.isEmpty()) {
            messages.error("--server", "not an http or https URL", "Give one such as http://127.0.0.1:8080");
        }

        // JSON cannot carry NaN, so the request is checked here first, where such a value can still be named.
        Messages checked = new Messages();
        Map<String, RequestFiles.File> uploads = new LinkedHashMap<>();
        NamedFiles.in(request, checked).forEach((path, name) -> {
            try {
                uploads.put(path, files.open(name));
            } catch (IOException unreadable) {
                if (!name.matches(ID)) {
                    checked.error(
                            path,
                            "cannot be read: " + WholeFile.reason(unreadable),
                            "Give the file's path from the request's own folder, or its id on the server");
                }
            }
        });
        checked.list().stream()
                .filter(message -> message.level() == Message.Level.ERROR)
                .forEach(messages::add);
        try {
            return messages.hasErrors()
                    ? Result.without(Status.INVALID, messages)
                    : new RemoteStudy(server.orElseThrow(), key, messages).upload(request, uploads, progress);
        } catch (IOException | InterruptedException failure) {
            messages.error(
                    "--server",
                    "no answer from " + server.orElseThrow().getHost() + " ("
                            + failure.getClass().getSimpleName() + ")",
                    "Check the URL, and that the server is running");
            return Result.without(Status.INVALID, messages);
        }
    }

    private static Optional<URI> webAddress(String address) {
        try {
            return Optional.of(new URI(address))
                    .filter(uri -> uri.getHost() != null
                            && String.valueOf(uri.getScheme()).matches("https?"));
        } catch (java.net.URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    /** Puts the files in the tenant's store, and runs the request with their ids. */
    private Result upload(Value.Members request, Map<String, RequestFiles.File> files, Consumer<String> progress)
            throws IOException, InterruptedException {
        Value.Members named = request;
        for (Map.Entry<String, RequestFiles.File> file : files.entrySet()) {
            progress.accept("uploading " + file.getValue().title);
            String name = Words.isLabel(file.getValue().title) ? file.getValue().title : "";
            Reply stored = send(
                    to("/files?name=" + java.net.URLEncoder.encode(name, StandardCharsets.UTF_8))
                            .header("Content-Type", "application/octet-stream")
                            .POST(HttpRequest.BodyPublishers.ofByteArray(file.getValue().content)),
                    ATTEMPTS);
            if (stored.code() != 201) {
                return refused(stored);
            }
            named = named.withAt(file.getKey(), stored.body().at("file_id"));
        }
        return follow(named, progress);
    }

    private Result follow(Value.Members request, Consumer<String> progress) throws IOException, InterruptedException {
        progress.accept("submitting");
        Reply submitted = send(
                to("/job")
                        .header("Idempotency-Key", UUID.randomUUID().toString())
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(JsonWriter.line(request))),
                ATTEMPTS);
        if (submitted.code() != 201
                || !(submitted.body().at("run_uuid") instanceof Value.Text id)
                || !id.value().matches(ID)) {
            return refused(submitted);
        }
        System.err.println("Submitted as " + id.value());
        try {
            return await(id.value(), progress);
        } catch (IOException lost) {
            messages.error(
                    "--server",
                    "it took the study, and then stopped answering",
                    "The study is kept; once the server is back, get /v3/job/" + id.value() + "/results");
            return Result.without(Status.FAILED, messages);
        }
    }

    private Result await(String id, Consumer<String> progress) throws IOException, InterruptedException {
        while (true) {
            watch(id, progress);
            Reply reply = send(to("/job/" + id + "/results"), ATTEMPTS_FOR_RESULT);
            Optional<Status> ending = Arrays.stream(Status.values())
                    .filter(status -> reply.body().at("ending").equals(new Value.Text(status.word())))
                    .findFirst();
            if (ending.isPresent()) {
                // What reading the request had to say never reached the server.
                Result served = Result.of(ending.get(), reply.body());
                served.messages().forEach(messages::add);
                return new Result(served.status(), served.inputs(), served.outputs(), messages.list());
            } else if (reply.code() != 200) {
                return refused(reply);
            }
            Thread.sleep(PAUSE.toMillis());
        }
    }

    /** Progress is a courtesy: if its stream breaks, the result is asked for all the same. */
    private void watch(String id, Consumer<String> progress) throws InterruptedException {
        try (Stream<String> lines = client.send(
                        to("/job/" + id + "/progress").build(), HttpResponse.BodyHandlers.ofLines())
                .body()) {
            for (String line : (Iterable<String>) lines.filter(text -> text.startsWith("data:"))::iterator) {
                Value entry = parse(line.substring("data:".length()).getBytes(StandardCharsets.UTF_8));
                progress.accept(
                        (entry.at("event").brief() + " " + entry.at("detail").brief()).replace("\"", ""));
            }
        } catch (IOException | UncheckedIOException broken) {
            progress.accept("waiting for the server");
        }
    }

    private Result refused(Reply reply) {
        if (reply.body().at("messages", "input_errors") instanceof Value.Members sections) {
            sections.values()
                    .forEach((section, fields) -> Result.of(
                                    Status.INVALID,
                                    Value.Members.NONE.with("messages", Value.Members.NONE.with("errors", fields)))
                            .messages()
                            .forEach(fault -> messages.add(new Message(
                                    fault.level(),
                                    (section + "." + fault.path()).replace(".__all__", ""),
                                    fault.text()))));
        } else {
            messages.error(
                    "--server",
                    "it answered " + reply.code() + ", "
                            + reply.body().at("messages", "error").brief(),
                    reply.code() == 413
                            ? "Send less, or run the study without --server"
                            : "Check the URL and DERVISH_API_KEY");
        }
        return Result.without(reply.code() >= 500 ? Status.FAILED : Status.INVALID, messages);
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create(base + path))
                .header("X-Api-Key", key)
                .timeout(PATIENCE);
    }

    /** Every request here is safe to repeat. */
    private Reply send(HttpRequest.Builder request, int attempts) throws IOException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            try {
                HttpResponse<byte[]> response = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
                if (response.statusCode() != 503 || attempt == attempts) {
                    return new Reply(response.statusCode(), parse(response.body()));
                }
            } catch (IOException failure) {
                if (attempt == attempts) {
                    throw failure;
                }
            }
            Thread.sleep(PAUSE.toMillis());
        }
    }

    private static Value parse(byte[] bytes) throws IOException {
        return JsonReader.readObject(new java.io.ByteArrayInputStream(bytes), "reply", new Messages())
                .orElse(Value.Members.NONE);
    }
}
