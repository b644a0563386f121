package dev.dervish.ingestion.web;

import dev.dervish.study.Words;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks one provider: from the cache if it can, and else within its rate limits, with time limits and a few retries. */
final class WebClient {
    private static final int ATTEMPTS = 3;
    private static final int MOST_BYTES = 64 << 20;
    private static final Duration PAUSE = Duration.ofMillis(400);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(10);

    /** The download services say this, and nothing else, of faults that pass. */
    private static final List<String> PASSING_FAILURE = List.of("Data processing failure.");

    /**
     * What a reply meant.
     *
     * @param origin when it was fetched, for the result's provenance
     */
    record Answer<T>(T value, String origin) {}

    private record Reply(int status, String text, Duration retryAfter) {}

    private final Provider provider;
    private final ReplyCache cache;
    private final Pace keyPace;
    private final Pace downloadPace = Pace.ofDownloads();

    /** Made on first use, as most studies call nothing. */
    private @Nullable HttpClient client;

    WebClient(Provider provider, Path cacheFolder) {
        this.provider = provider;
        cache = new ReplyCache(cacheFolder);
        keyPace = Pace.ofKey(provider.key());
    }

    /** A reply that the reader can make nothing of is not kept. An older one than {@code freshFor} serves only if the service is away. */
    <T> Answer<T> ask(Query query, boolean download, Duration freshFor, Function<String, Optional<T>> reader)
            throws ServiceFault {
        String question = query.at(provider.baseUrl());
        Optional<ReplyCache.Kept> kept = cache.read(question);
        Function<String, Optional<Answer<T>>> fromCache = remark -> kept.flatMap(reply ->
                reader.apply(reply.text()).map(value -> new Answer<>(value, fetched(reply.fetched()) + remark)));
        Optional<Answer<T>> fresh = kept.filter(
                        reply -> reply.fetched().plus(freshFor).isAfter(Instant.now()))
                .flatMap(reply -> fromCache.apply(""));
        if (fresh.isPresent()) {
            return fresh.get();
        }
        try {
            String text = fetch(query, download);
            T value = reader.apply(text)
                    .orElseThrow(() -> new ServiceFault(
                            ServiceFault.Cause.PASSING,
                            "sent a reply that cannot be read",
                            "Try again later, and check " + provider.variables() + "_URL"));
            cache.write(question, text);
            return new Answer<>(value, fetched(Instant.now()));
        } catch (ServiceFault fault) {
            return fromCache
                    .apply(" and perhaps out of date, as the service " + fault.getMessage())
                    .filter(old -> fault.kind() == ServiceFault.Cause.PASSING)
                    .orElseThrow(() -> fault);
        }
    }

    private static String fetched(Instant when) {
        return "fetched on " + LocalDate.ofInstant(when, java.time.ZoneOffset.UTC);
    }

    private String fetch(Query query, boolean download) throws ServiceFault {
        if (provider.offline()) {
            throw new ServiceFault(
                    ServiceFault.Cause.PASSING,
                    "is not called, as " + Provider.OFFLINE + " is set",
                    "Unset that to call it");
        }
        Query signed = query.with("api_key", provider.key());
        if (download) {
            signed = signed.with(
                    "email",
                    provider.email()
                            .orElseThrow(() -> new ServiceFault(
                                    ServiceFault.Cause.SETTINGS,
                                    "needs an email address",
                                    "Set " + provider.variables() + "_EMAIL")));
        }
        for (int attempt = 1; ; attempt++) {
            await(keyPace);
            if (download) {
                await(downloadPace);
            }
            Reply reply = send(signed);
            List<String> errors = Replies.errors(reply.text);
            if (reply.status == 200 && errors.isEmpty()) {
                return reply.text;
            }
            ServiceFault fault = fault(reply, errors);
            // The limit is by the hour, so asking again at once would only use more of it.
            boolean worthWaiting =
                    reply.status == 429 ? !reply.retryAfter.isZero() : fault.kind() == ServiceFault.Cause.PASSING;
            if (attempt == ATTEMPTS || !worthWaiting || reply.retryAfter.compareTo(LONGEST_WAIT) > 0) {
                throw fault;
            }
            LockSupport.parkNanos(Math.max(
                    reply.retryAfter.toNanos(), PAUSE.multipliedBy(attempt).toNanos()));
        }
    }

    private void await(Pace pace) throws ServiceFault {
        Duration wait = pace.book(System.nanoTime(), LONGEST_WAIT);
        if (wait.compareTo(LONGEST_WAIT) > 0) {
            throw overLimit("would be asked more often than its rate limit allows, for another "
                    + (wait.toMinutes() + 1) + " min");
        }
        LockSupport.parkNanos(wait.toNanos());
    }

    private ServiceFault overLimit(String problem) {
        return new ServiceFault(
                ServiceFault.Cause.PASSING,
                problem,
                provider.key().equals(Provider.DEMO_KEY)
                        ? "Set " + provider.variables() + "_API_KEY, as the demonstration key allows few calls"
                        : "Try again in an hour");
    }

    private ServiceFault fault(Reply reply, List<String> errors) {
        String said = errors.stream()
                .limit(3)
                .map(error -> '"' + Words.printable(error) + '"')
                .collect(Collectors.joining(", "));
        String answer = "answered " + reply.status + (said.isEmpty() ? "" : ", " + said);
        if (reply.status == 0) {
            return new ServiceFault(
                    ServiceFault.Cause.PASSING,
                    reply.text,
                    "Try again later, and check " + provider.variables() + "_URL");
        } else if (reply.status == 429) {
            return overLimit(answer + ", as the key is over its rate limit");
        } else if (reply.status == 401 || reply.status == 403 || said.contains("API_KEY_")) {
            return new ServiceFault(ServiceFault.Cause.SETTINGS, answer, "Check " + provider.variables() + "_API_KEY");
        } else if (reply.status >= 500 || errors.equals(PASSING_FAILURE)) {
            return new ServiceFault(ServiceFault.Cause.PASSING, answer, "Try again later");
        } else if (reply.status == 404 || errors.isEmpty()) {
            return new ServiceFault(ServiceFault.Cause.SETTINGS, answer, "Check " + provider.variables() + "_URL");
        }
        return new ServiceFault(ServiceFault.Cause.REFUSED, answer, "Check the site's place and the other inputs");
    }

    /** The time limit covers the body too. No exception's own text is passed on, since it may quote the address with the key. */
    private Reply send(Query signed) throws ServiceFault {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        HttpRequest request;
        try {
            request = HttpRequest.newBuilder(URI.create(signed.at(provider.baseUrl())))
                    .header("User-Agent", "Dervish")
                    .build();
        } catch (IllegalArgumentException malformed) {
            throw new ServiceFault(
                    ServiceFault.Cause.SETTINGS,
                    "has no usable address",
                    "Set " + provider.variables() + "_URL to an http or https URL");
        }
        CompletableFuture<HttpResponse<Void>> sent = client().sendAsync(
                        request,
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(
                                chunk -> chunk.filter(unused -> body.size() <= MOST_BYTES)
                                        .ifPresent(body::writeBytes)));
        String where = "at " + request.uri().getHost();
        try {
            HttpResponse<Void> response = sent.get(provider.timeLimit().toMillis(), TimeUnit.MILLISECONDS);
            long seconds = response.headers()
                    .firstValue("Retry-After")
                    .filter(text -> text.matches("\\d{1,6}"))
                    .map(Long::valueOf)
                    .orElse(0L);
            return body.size() > MOST_BYTES
                    ? new Reply(0, where + " sent more than " + (MOST_BYTES >> 20) + " MB", Duration.ZERO)
                    : new Reply(
                            response.statusCode(),
                            provider.scrubbed(body.toString(StandardCharsets.UTF_8)),
                            Duration.ofSeconds(seconds));
        } catch (ExecutionException unreachable) {
            return new Reply(0, where + " cannot be reached", Duration.ZERO);
        } catch (TimeoutException late) {
            return new Reply(
                    0, where + " did not answer within " + provider.timeLimit().toSeconds() + " s", Duration.ZERO);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the call was interrupted");
        } finally {
            sent.cancel(true);
        }
    }

    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(CONNECT_LIMIT)
                    .followRedirects(HttpClient.Redirect.NORMAL)
                    .build();
        }
        return client;
    }
}
