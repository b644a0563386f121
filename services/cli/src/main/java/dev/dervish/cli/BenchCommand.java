package dev.dervish.cli;

import dev.dervish.barrier.Workers;
import dev.dervish.cli.suite.Suite;
import dev.dervish.cli.suite.SuiteRun;
import dev.dervish.formats.JsonWriter;
import dev.dervish.ingestion.reference.ReferenceHome;
import dev.dervish.planning.Benchmark;
import dev.dervish.planning.IntegerPeer;
import dev.dervish.study.Messages;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A study's time, beside HiGHS's. */
@Command(name = "bench", description = "Times a study, or a suite of made ones, warm, beside HiGHS on the same year.")
final class BenchCommand implements Callable<Integer> {
    static final class Options extends StudyOptions {
        @Parameters(
                paramLabel = "REQUEST",
                arity = "0..1",
                description = "A request in JSON, or - for standard input. Without one, the suite is run.")
        @Nullable
        Path request;

        @Override
        Path request() {
            return Objects.requireNonNull(request);
        }
    }

    @Mixin
    Options options = new Options();

    @Option(
            names = "--study",
            paramLabel = "NAME",
            split = ",",
            description = "Only these of the suite: hourly, fifteen-minutes, tiers, outages, chp, power-factor.")
    List<String> names = new ArrayList<>();

    @Option(names = "--no-peer", description = "Leave HiGHS out.")
    boolean noPeer;

    @Option(
            names = "--peer-seconds",
            paramLabel = "S",
            description = "How long each of HiGHS's methods may take (default: ${DEFAULT-VALUE}).")
    int peerSeconds = 60;

    @Override
    public Integer call() throws IOException {
        Messages messages = new Messages();
        if (peerSeconds < 1) {
            messages.error("--peer-seconds", peerSeconds + " is out of range", "Give 1 or more, or use --no-peer");
        }
        List<Suite> studies = SuiteRun.named(names, messages);
        if (options.request != null && !names.isEmpty()) {
            messages.error("--study", "names a part of the suite, but a request is given", "Give one or the other");
        }
        if (messages.hasErrors()) {
            return options.print(Result.without(Status.INVALID, messages));
        }
        Path log = Files.createTempFile("dervish-highs", ".log");
        Optional<Benchmark.Peer> peer = noPeer
                ? Optional.empty()
                : Optional.of(new Benchmark.Peer(
                        Duration.ofSeconds(peerSeconds), new IntegerPeer.Log(log.toString(), () -> text(log))));
        try (Workers workers = new Workers(options.threads)) {
            return options.request == null ? suite(studies, workers, peer) : one(workers, peer, messages);
        } finally {
            Files.deleteIfExists(log);
        }
    }

    private int suite(List<Suite> studies, Workers workers, Optional<Benchmark.Peer> peer) throws IOException {
        SuiteRun run;
        try (ProgressLine progress = new ProgressLine()) {
            run = SuiteRun.of(studies, ReferenceHome.data(progress), workers, peer, progress);
        }
        if (options.json) {
            JsonWriter.write(run.toValue(), System.out);
        } else {
            System.out.print(run.table());
        }
        return StudyOptions.ifWritten(Dervish.OK);
    }

    private int one(Workers workers, Optional<Benchmark.Peer> peer, Messages messages) throws IOException {
        Benchmark.Run run;
        try (ProgressLine progress = new ProgressLine()) {
            run = options.read(messages)
                    .map(request -> Benchmark.run(
                            options.files().complete(request, messages, progress),
                            messages,
                            ReferenceHome.data(progress),
                            workers,
                            peer,
                            progress))
                    .orElseGet(() -> new Benchmark.Run(Result.without(Status.INVALID, messages), Optional.empty()));
        }
        if (run.figures().isEmpty()) {
            return options.print(run.result());
        }
        if (options.json) {
            JsonWriter.write(Outputs.members(run.figures().get()), System.out);
        } else {
            printTable(run.figures().get());
        }
        return Dervish.OK;
    }

    private static String text(Path log) {
        try {
            return Files.readString(log);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static void printTable(Benchmark.Figures figures) {
        System.out.printf(
                Locale.ROOT,
                "A year of %,d rows, on %d %s%n",
                figures.rows(),
                figures.threads(),
                figures.threads() == 1 ? "thread" : "threads");
        time("Dervish, all steps", figures.dervishSeconds());
        figures.highsSimplexSeconds().ifPresent(seconds -> time("HiGHS, simplex", seconds));
        figures.highsInteriorPointSeconds().ifPresent(seconds -> time("HiGHS, interior point", seconds));
        boolean branched = figures.highsSimplexSeconds().isEmpty()
                && figures.highsSeconds().isPresent();
        figures.highsSeconds()
                .filter(seconds -> branched)
                .ifPresent(seconds -> time("HiGHS, branch and bound", seconds));
        String timedOut = figures.highsTimedOut().orElse(false) ? "more than " : "";
        figures.speedup()
                .ifPresent(ratio -> System.out.printf(
                        Locale.ROOT,
                        "Dervish is %s%.1f times as fast%s.%n",
                        timedOut,
                        ratio,
                        branched ? "" : " as the faster of the two"));
        String peer = figures.highsLcc()
                .map(lcc -> String.format(Locale.ROOT, "; HiGHS finds $%,.0f", lcc))
                .orElse(branched ? "; HiGHS finds no plan" : "");
        System.out.printf(
                Locale.ROOT,
                "Life-cycle cost $%,.0f%s%s.%n",
                figures.lcc(),
                branched ? ", with a gap of " + Words.percent(figures.gapFraction()) : "",
                peer);
    }

    private static void time(String who, double seconds) {
        System.out.printf(Locale.ROOT, "  %-24s%8.3f s%n", who, seconds);
    }
}
