package dev.dervish.ingestion.reference;

import dev.dervish.ingestion.web.Provider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Downloads the files that a store lacks. */
public final class ReferenceFetch {
    /** In place of a mirror, where nothing may be called. */
    static final String NOWHERE = "nowhere";

    private static final int ATTEMPTS = 3;
    private static final int DOWNLOADS_AT_ONCE = 6;
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(10);
    private static final Duration FILE_LIMIT = Duration.ofSeconds(90);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final ReferenceStore store;
    private final URI base;
    private final HttpClient client = HttpClient.newBuilder()
            .connectTimeout(CONNECT_LIMIT)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    /** @param mirror the address of a copy of the data folder; GitHub's if empty */
    public ReferenceFetch(ReferenceStore store, Optional<String> mirror) throws IOException {
        if (mirror.equals(Optional.of(NOWHERE))) {
            throw new IOException("it is not downloaded, as " + Provider.OFFLINE + " is set");
        }
        this.store = store;
        String address = mirror.orElse("https://raw.githubusercontent.com/NatLabRockies/REopt.jl/"
                + store.manifest().commit() + "/data/");
        try {
            base = URI.create(address.endsWith("/") ? address : address + "/");
            HttpRequest.newBuilder(base);
        } catch (IllegalArgumentException malformed) {
            throw new IOException("the mirror's address is not an http or https URL", malformed);
        }
    }

    /** Completes the store, and returns how many files that took. What arrived before a failure is kept. */
    public int all(Consumer<String> progress) throws IOException {
        List<Manifest.Entry> wanted = new ArrayList<>();
        for (Manifest.Entry entry : store.manifest().entries()) {
            if (store.read(entry).isEmpty()) {
                wanted.add(entry);
            }
        }
        ExecutorService pool = Executors.newFixedThreadPool(DOWNLOADS_AT_ONCE);
        try {
            List<Future<Integer>> downloads = wanted.stream()
                    .map(entry -> pool.submit(() -> one(entry).length))
                    .toList();
            for (int done = 0; done < downloads.size(); done++) {
                progress.accept("fetching, " + done + " of " + downloads.size() + " files");
                await(downloads.get(done), FILE_LIMIT.multipliedBy(ATTEMPTS + 1));
            }
        } finally {
            pool.shutdownNow();
        }
        return wanted.size();
    }

    /** Downloads, checks and stores one file. */
    byte[] one(Manifest.Entry entry) throws IOException {
        String fault = "";
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            java.util.concurrent.locks.LockSupport.parkNanos(
                    PAUSE.multipliedBy(attempt).toNanos());
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            int status;
            try {
                status = download(entry, body);
            } catch (IOException unreachable) {
                fault = "did not answer";
                continue;
            }
            if (status == 200
                    && Manifest.Entry.of(entry.path(), body.toByteArray()).equals(entry)) {
                store.write(entry, body.toByteArray());
                return body.toByteArray();
            }
            fault = status == 200 ? "sent a file with the wrong hash" : "answered with status " + status;
            if (status < 500 && status != 429) {
                break;
            }
        }
        throw new IOException(base.getHost() + " " + fault + " when asked for " + entry.path());
    }

    /** The time limit covers the body too, and no more is kept than the file should hold. */
    private int download(Manifest.Entry entry, ByteArrayOutputStream body) throws IOException {
        HttpResponse.BodyHandler<Void> bounded = HttpResponse.BodyHandlers.ofByteArrayConsumer(
                chunk -> chunk.filter(unused -> body.size() <= entry.bytes()).ifPresent(body::writeBytes));
        return await(
                        client.sendAsync(
                                HttpRequest.newBuilder(base.resolve(entry.path()))
                                        .build(),
                                bounded),
                        FILE_LIMIT)
                .statusCode();
    }

    private static <T> T await(Future<T> work, Duration limit) throws IOException {
        try {
            return work.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed);
        } catch (java.util.concurrent.TimeoutException late) {
            throw new IOException("the download took too long", late);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException("the download was interrupted", interrupted);
        } finally {
            work.cancel(true);
        }
    }
}
