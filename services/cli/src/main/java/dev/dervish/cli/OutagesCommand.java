package dev.dervish.cli;

import dev.dervish.formats.JsonReader;
import dev.dervish.formats.JsonWriter;
import dev.dervish.outage.Backup;
import dev.dervish.outage.DescribedSystem;
import dev.dervish.outage.OutageSimulator;
import dev.dervish.outage.PlannedSystem;
import dev.dervish.outage.Simulation;
import dev.dervish.outage.Simulations;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Outage survival of a planned or a described system. */
@Command(name = "outages", description = "Simulates an outage from every step of the year.")
final class OutagesCommand implements Callable<Integer> {
    private static final List<Integer> SHOWN_HOURS = List.of(1, 4, 8, 12, 24, 48, 72, 168);
    private static final int WARM_UPS = 5;
    private static final int RUNS = 7;

    /** The warm median time to find how long every start lasts, and that of all the statistics under every control. */
    record Timing(int starts, double longestHours, double survivalSeconds, double allSeconds) {}

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A result of Dervish or REopt, or a system as REopt's simulator takes it; - for standard input.")
    Path file = Path.of("-");

    @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
    boolean json;

    @Option(names = "--bench", description = "Time the simulation, warm, in place of its statistics.")
    boolean bench;

    @Override
    public Integer call() throws IOException {
        Messages messages = new Messages();
        Optional<Backup> backup = UserFile.read(file, "a result or a system in JSON", JsonReader::readObject, messages)
                .flatMap(raw -> read(raw, messages));
        if (backup.isEmpty()) {
            Result refused = Result.without(Status.INVALID, messages);
            System.err.print(Summary.ofFailure(refused).replaceFirst("request", "file"));
            if (json) {
                JsonWriter.write(refused.toValue(), System.out);
            }
            return Dervish.BAD_INPUT;
        }
        if (bench) {
            JsonWriter.write(Outputs.members(time(backup.get())), System.out);
        } else if (json) {
            JsonWriter.write(backup.get().simulate().toValue(), System.out);
        } else {
            print(backup.get().simulate());
        }
        return StudyOptions.ifWritten(Dervish.OK);
    }

    private Optional<Backup> read(Value.Members raw, Messages messages) {
        if (!raw.at("outputs").isBlank() || !raw.at("status").isBlank()) {
            return PlannedSystem.read(raw, messages);
        } else if (DescribedSystem.isOne(raw)) {
            return DescribedSystem.read(raw, messages);
        }
        messages.error(
                UserFile.name(file),
                "holds neither a result nor a system",
                "For a request, give the result.json of `dervish run REQUEST --out DIR`; for a system, give critical_loads_kw");
        return Optional.empty();
    }

    private static Timing time(Backup backup) {
        Supplier<Series> hours = () -> new OutageSimulator(backup.island(), backup.mode()).hoursSurvived();
        return new Timing(
                backup.island().steps(), hours.get().max(), medianSeconds(hours), medianSeconds(backup::simulate));
    }

    private static double medianSeconds(Supplier<?> work) {
        return DoubleStream.generate(() -> {
                    long startNanos = System.nanoTime();
                    Objects.requireNonNull(work.get());
                    return (System.nanoTime() - startNanos) / 1e9;
                })
                .limit(WARM_UPS + RUNS)
                .skip(WARM_UPS)
                .sorted()
                .toArray()[RUNS / 2];
    }

    private static void print(Simulations all) {
        for (Map.Entry<OutageSimulator.Mode, Simulation> run : all.byMode()) {
            Simulation simulation = run.getValue();
            Series hours = simulation.hoursByStep();
            String control = all.byMode().size() == 1
                    ? ""
                    : run.getKey() == OutageSimulator.Mode.PLANNED
                            ? ", with the battery and the generator run as well as can be"
                            : ", with the generator following the load";
            System.out.printf(Locale.ROOT, "Outages from each of %,d steps%s%n", hours.size(), control);
            System.out.printf(
                    Locale.ROOT,
                    "  The critical load is met for %s to %s hours, and %,.1f on average.%n%n",
                    Words.exact(hours.stream().min().orElseThrow()),
                    Words.exact(hours.max()),
                    hours.sum() / hours.size());
            System.out.printf(Locale.ROOT, "  %8s%12s%22s%12s%n", "Hours", "Survived", "Unserved kWh: mean", "worst");
            for (int length : SHOWN_HOURS) {
                // Rounded down, so that a single failure does not read as 100%.
                double percent = Math.floor(1000.0
                                * hours.stream().filter(met -> met >= length).count()
                                / hours.size())
                        / 10;
                System.out.printf(
                        Locale.ROOT,
                        "  %8d%11.1f%%%,22.1f%,12.1f%n",
                        length,
                        percent,
                        simulation.meanUnservedKwh().get(length - 1),
                        simulation.worstUnservedKwh().get(length - 1));
            }
            System.out.println();
        }
        all.notes().forEach(System.out::println);
    }
}
