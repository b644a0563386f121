package dev.dervish.cli;

import dev.dervish.barrier.Workers;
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
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A study's time, beside HiGHS's. */
@Command(name = "bench", description = "Times a study, warm, beside HiGHS on the same year.")
final class BenchCommand implements Callable<Integer> {
    @Mixin
    StudyOptions options = new StudyOptions();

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
        Path log = Files.createTempFile("dervish-highs", ".log");
        Optional<Benchmark.Peer> peer = noPeer
                ? Optional.empty()
                : Optional.of(new Benchmark.Peer(
                        Duration.ofSeconds(peerSeconds), new IntegerPeer.Log(log.toString(), () -> text(log))));
        Benchmark.Run run;
        try (ProgressLine progress = new ProgressLine();
                Workers workers = new Workers(options.threads)) {
            run = options.read(messages)
                    .map(request -> Benchmark.run(
                            options.files().complete(request, messages, progress),
                            messages,
                            ReferenceHome.data(progress),
                            workers,
                            peer,
                            progress))
                    .orElseGet(() -> new Benchmark.Run(Result.without(Status.INVALID, messages), Optional.empty()));
        } finally {
            Files.deleteIfExists(log);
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
