package dev.dervish.cli.suite;

import dev.dervish.barrier.Workers;
import dev.dervish.planning.Benchmark;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.ReferenceData;
import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The suite's measurements.
 *
 * @param threadSpeedup of the hourly study on all threads against one, if it was run and there are several
 */
public record SuiteRun(Map<Suite, Benchmark.Figures> figures, Optional<Double> threadSpeedup) {
    /** All of them, if none is named. */
    public static List<Suite> named(List<String> names, Messages messages) {
        List<String> known = Stream.of(Suite.values()).map(Suite::label).toList();
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> messages.reject(
                        "--study",
                        new Value.Text(name),
                        "is not in the suite",
                        "Give any of " + String.join(", ", known)));
        return Stream.of(Suite.values())
                .filter(study -> names.isEmpty() || names.contains(study.label()))
                .toList();
    }

    public static SuiteRun of(
            List<Suite> studies,
            ReferenceData data,
            Workers workers,
            Optional<Benchmark.Peer> peer,
            Consumer<String> progress)
            throws IOException {
        Map<Suite, Benchmark.Figures> figures = new EnumMap<>(Suite.class);
        Optional<Double> threadSpeedup = Optional.empty();
        for (Suite study : studies) {
            Benchmark.Run run = Benchmark.run(
                    study.request(),
                    new Messages(),
                    data,
                    workers,
                    peer,
                    stage -> progress.accept(study.label() + ": " + stage));
            figures.put(
                    study,
                    run.figures()
                            .orElseThrow(() -> new IllegalStateException(study.label() + " has no plan: "
                                    + run.result().messages())));
            if (study == Suite.HOURLY && workers.threads() > 1) {
                progress.accept("hourly: timing one thread");
                threadSpeedup = Optional.of(Benchmark.threadGain(study.request(), data, workers));
            }
        }
        return new SuiteRun(figures, threadSpeedup);
    }

    public Value toValue() {
        Map<String, Value> byName = new LinkedHashMap<>();
        figures.forEach((study, own) -> byName.put(study.label(), Outputs.members(own)));
        Value.Members all = Value.Members.NONE.with("studies", new Value.Members(byName));
        return threadSpeedup
                .map(ratio -> all.with("thread_speedup", new Value.Quantity(ratio)))
                .orElse(all);
    }

    public String table() {
        StringBuilder table =
                new StringBuilder(row("Study", "Rows", "Dervish", "HiGHS", "Ratio", "Cost", "Gap", "HiGHS's cost"));
        figures.forEach((study, own) -> {
            String over = own.highsTimedOut().orElse(false) ? "over " : "";
            table.append(row(
                    study.label(),
                    figure("%,.0f", own.rows()),
                    figure("%.3f s", own.dervishSeconds()),
                    own.highsSeconds()
                            .map(seconds -> over + figure("%.1f s", seconds))
                            .orElse(""),
                    own.speedup().map(ratio -> over + figure("%.1f", ratio)).orElse(""),
                    figure("$%,.0f", own.lcc()),
                    figure("%.3f%%", 100 * own.gapFraction()),
                    own.highsLcc()
                            .map(cost -> figure("$%,.0f", cost))
                            .orElse(own.highsSeconds().isPresent() ? "no plan" : "")));
        });
        threadSpeedup.ifPresent(
                ratio -> table.append(figure("The hourly study is %.2f times as fast as on one thread.%n", ratio)));
        return table.toString();
    }

    private static String figure(String format, double value) {
        return String.format(Locale.ROOT, format, value);
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%-16s%8s%10s%14s%12s%13s%9s%14s", cells)
                        .stripTrailing()
                + System.lineSeparator();
    }
}
