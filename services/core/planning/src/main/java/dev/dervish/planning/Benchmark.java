package dev.dervish.planning;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Highs;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.ReferenceData;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times a study, warm, beside HiGHS on the same year. */
public final class Benchmark {
    private static final int RUNS = 7;
    private static final int MOST_WARM_UPS = 20;
    private static final double WARM_UP_SECONDS = 6;

    /**
     * The measurements. The peer's are absent if it was not run.
     *
     * @param dervishSeconds the median time to formulate, size, slice, assemble and audit
     * @param highsSeconds the faster of HiGHS's two methods on the year's program, one for each export regime, or the time limit if neither ended
     */
    public record Figures(
            double dervishSeconds,
            Optional<Double> highsSeconds,
            double lcc,
            Optional<Double> speedup,
            Optional<Double> highsSimplexSeconds,
            Optional<Double> highsInteriorPointSeconds,
            Optional<Boolean> highsTimedOut,
            Optional<Double> highsLcc,
            int rows,
            int threads) {}

    /** The study's own result, and the figures if it has a plan. */
    public record Run(Result result, Optional<Figures> figures) {}

    private Benchmark() {}

    /** Each of HiGHS's methods may take {@code peerLimit}; without one, HiGHS is left out. */
    public static Run run(
            Value.Members raw,
            Messages messages,
            ReferenceData data,
            Workers workers,
            Optional<Duration> peerLimit,
            Consumer<String> progress) {

        Request request = new Request(raw, messages);
        Optional<Site> site = request.site(data);
        if (site.isEmpty()) {
            return new Run(Result.without(Status.INVALID, messages), Optional.empty());
        }
        Studies studies = new Studies(data, workers);
        Supplier<Study.Solved> study = () -> studies.solve(request, site.get(), messages, stage -> {});
        progress.accept("warming up");
        Study.Solved first = study.get();
        return new Run(
                first.result(),
                Optional.of(first.plans())
                        .filter(plans -> !plans.isEmpty())
                        .map(plans ->
                                beside(plans, medianSeconds(study, progress), workers.threads(), peerLimit, progress)));
    }

    private static double medianSeconds(Supplier<Study.Solved> study, Consumer<String> progress) {
        DoubleSupplier timed =
                () -> study.get().result().outputs().at("Solver", "seconds").number();
        double spent = 0;
        for (int run = 0; run < MOST_WARM_UPS && spent < WARM_UP_SECONDS; run++) {
            spent += timed.getAsDouble();
        }
        progress.accept("timing Dervish");
        return DoubleStream.generate(timed).limit(RUNS).sorted().toArray()[RUNS / 2];
    }

    private static Figures beside(
            List<Planner.Plan> plans,
            double seconds,
            int threads,
            Optional<Duration> peerLimit,
            Consumer<String> progress) {
        // The peer is given the discrete choices and the tiers ready made, and is not asked for slices, a proof or an
        // audit.
        List<Planner.Plan> cheapestFirst = plans.stream()
                .sorted(Comparator.comparingDouble(each -> each.found().cost()))
                .toList();
        Planner.Plan plan = cheapestFirst.get(0);
        List<LinearProgram> years = cheapestFirst.stream()
                .map(each -> each.year()
                        .with(each.found().cuts())
                        .within(each.found().alternative())
                        .build())
                .toList();
        LinearProgram year = years.get(0);
        Function<Highs.Method, Optional<Highs.Timed>> peer = method -> peerLimit.map(limit -> {
            progress.accept(
                    "timing HiGHS, " + method.name().toLowerCase(Locale.ROOT).replace('_', ' '));
            return years.stream()
                    .map(new Highs(method, limit)::timed)
                    .reduce((sum, next) -> new Highs.Timed(
                            next.solution() instanceof Solution.TimedOut ? next.solution() : sum.solution(),
                            sum.seconds() + next.seconds()))
                    .orElseThrow();
        });
        Optional<Highs.Timed> simplex = peer.apply(Highs.Method.SIMPLEX);
        Optional<Highs.Timed> interior = peer.apply(Highs.Method.INTERIOR_POINT);
        Optional<Highs.Timed> faster = Stream.concat(simplex.stream(), interior.stream())
                .min(Comparator.comparing((Highs.Timed run) -> !(run.solution() instanceof Solution.Optimal))
                        .thenComparingDouble(Highs.Timed::seconds));
        return new Figures(
                seconds,
                faster.map(Highs.Timed::seconds),
                plan.priced().lifeCycleCost(),
                faster.map(run -> run.seconds() / seconds),
                simplex.map(Highs.Timed::seconds),
                interior.map(Highs.Timed::seconds),
                faster.map(run -> run.solution() instanceof Solution.TimedOut),
                faster.flatMap(run -> run.solution() instanceof Solution.Optimal optimal
                        ? Optional.of(optimal.objective())
                        : Optional.empty()),
                year.rows(),
                threads);
    }
}
