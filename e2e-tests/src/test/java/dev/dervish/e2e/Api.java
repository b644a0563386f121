package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dervish.study.Words;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;

/** A client of the HTTP API, with one credential. */
record Api(int port, String key) {
    static final Duration PATIENCE = Duration.ofMinutes(4);

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Reply(int code, String text) {
        JsonNode json() {
            try {
                return Launcher.JSON.readTree(text);
            } catch (IOException malformed) {
                throw new AssertionError(text, malformed);
            }
        }

        JsonNode expect(int expected) {
            assertThat(code).as(Words.printable(text.replaceAll("\\s+", " "))).isEqualTo(expected);
            return json();
        }
    }

    /** A server that does not answer gives code 0. */
    Reply call(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(PATIENCE)
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body));
        if (!key.isEmpty()) {
            request.header("Authorization", "Bearer " + key);
        }
        try {
            HttpResponse<String> response = CLIENT.send(
                    (headers.length > 0 ? request.headers(headers) : request).build(),
                    HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.body());
        } catch (IOException | InterruptedException unanswered) {
            return new Reply(0, unanswered.toString());
        }
    }

    Reply get(String path) {
        return call("GET", path, "");
    }

    InputStream download(String path) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = CLIENT.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .header("X-Api-Key", key)
                        .build(),
                HttpResponse.BodyHandlers.ofInputStream());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    static void eventually(String what, Callable<Boolean> holds) {
        await(what)
                .atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .pollInSameThread()
                .until(holds);
    }

    void awaitReady() {
        eventually("port " + port + " is ready", () -> get("/q/health/ready").code() == 200);
    }

    String submit(String request) {
        return call("POST", "/v3/job", request).expect(201).get("run_uuid").asText();
    }

    List<String> submit(List<String> requests) {
        return call("POST", "/v3/job/batch", "{\"requests\": [" + String.join(",", requests) + "]}")
                .expect(201)
                .get("run_uuids")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** Waits for the study to end, through any outage of the gateway. */
    JsonNode result(String id) {
        AtomicReference<Reply> last = new AtomicReference<>();
        eventually("study " + id + " has ended", () -> {
            get("/v3/job/" + id + "/progress");
            last.set(get("/v3/job/" + id + "/results"));
            return last.get().code() == 404
                    || (last.get().code() != 0 && last.get().json().has("ending"));
        });
        return last.get().json();
    }

    boolean hasEnded(String id) {
        return get("/v3/job/" + id + "/results").json().has("ending");
    }

    List<JsonNode> events(String id) {
        return get("/v3/job/" + id + "/events")
                .expect(200)
                .get("events")
                .valueStream()
                .toList();
    }

    boolean hasEvent(String id, String name) {
        return events(id).stream().anyMatch(event -> event.get("event").asText().equals(name));
    }

    /** The sum of a Prometheus metric over its labels. */
    double metric(String prefix) {
        return get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(prefix))
                // An exemplar may follow the value.
                .map(line -> line.replaceFirst(" # .*", ""))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    /** What must be the same wherever a study is run. */
    static JsonNode comparable(JsonNode result) {
        ObjectNode kept = ((ObjectNode) result).deepCopy().retain("status", "inputs", "outputs", "messages");
        assertThat(kept.at("/outputs/Solver").isObject())
                .as("it has a plan: %s", kept.get("messages"))
                .isTrue();
        ((ObjectNode) kept.at("/outputs/Solver")).remove("seconds");
        return kept;
    }
}
