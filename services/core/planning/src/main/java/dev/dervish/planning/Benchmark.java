package dev.dervish.planning;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Highs;
import dev.dervish.planning.formulation.IntegerProgram;
import dev.dervish.planning.search.Outcome;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.ReferenceData;
import dev.dervish.study.site.SettingsInputs;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times a study, warm, beside HiGHS on the same year. */
public final class Benchmark {
    private static final int RUNS = 7;

    /** A study that takes longer than the warm-up is timed so often. */
    private static final int LONG_RUNS = 3;

    private static final int MOST_WARM_UPS = 40;
    private static final double WARM_UP_SECONDS = 8;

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

            double gapFraction,
            int rows,
            int threads) {}

    /** The study's own result, and the figures if it has a plan. */
    public record Run(Result result, Optional<Figures> figures) {}

    /** How long each of HiGHS's methods may take, and where its branch and bound may write. */
    public record Peer(Duration timeLimit, IntegerPeer.Log log) {}

    private Benchmark() {}

    /** Without a peer, HiGHS is left out. */
    public static Run run(
            Value.Members raw,
            Messages messages,
            ReferenceData data,
            Workers workers,
            Optional<Peer> peer,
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
                        .map(plans -> plans.stream()
                                .sorted(Comparator.comparingDouble(
                                        each -> each.found().cost()))
                                .toList())
                        .map(plans -> {
                            double seconds = medianSeconds(study, progress);
                            double tolerance =
                                    request.inputs(SettingsInputs.SECTION).get(SettingsInputs.OPTIMALITY_TOLERANCE);
                            return peer.isPresent()
                                            && !plans.get(0)
                                                    .year()
                                                    .onOff()
                                                    .switches()
                                                    .isEmpty()
                                    ? besideBranching(
                                            plans.get(0), seconds, workers.threads(), tolerance, peer.get(), progress)
                                    : beside(plans, seconds, workers.threads(), peer.map(Peer::timeLimit), progress);
                        }));
    }

    /** How many times as fast a warm study is on these workers as on one thread. The two take turns. */
    public static double threadGain(Value.Members raw, ReferenceData data, Workers workers) {
        ToDoubleFunction<Workers> seconds =
                own -> seconds(new Studies(data, own).run(raw, new Messages(), stage -> {}));
        return median(() -> seconds.applyAsDouble(Workers.SERIAL) / seconds.applyAsDouble(workers), 2 * RUNS + 1);
    }

    private static double seconds(Result result) {
        return result.outputs().at(Study.SOLVER, "seconds").number();
    }

    private static double median(DoubleSupplier measure, int runs) {
        return DoubleStream.generate(measure).limit(runs).sorted().toArray()[runs / 2];
    }

    /** The peer is given the discrete choices and the tiers ready made, and is not asked for slices or an audit. */
    private static LinearProgram peersYear(Planner.Plan plan) {
        return plan.year()
                .with(plan.found().cuts())
                .within(plan.found().alternative())
                .build();
    }

    private static Figures besideBranching(
            Planner.Plan plan, double seconds, int threads, double tolerance, Peer peer, Consumer<String> progress) {
        progress.accept("timing HiGHS, branch and bound");
        LinearProgram year = peersYear(plan);
        IntegerPeer.Found found =
                IntegerPeer.solve(IntegerProgram.ofUnits(plan.year(), year), tolerance, peer.timeLimit, peer.log);
        return new Figures(
                seconds,
                Optional.of(found.seconds()),
                plan.priced().lifeCycleCost(),
                Optional.of(found.seconds() / seconds),
                Optional.empty(),
                Optional.empty(),
                Optional.of(found.timedOut()),
                found.cost(),
                Outcome.gap(plan.found().cost(), plan.found().lowerBound()),
                year.rows(),
                threads);
    }

    private static double medianSeconds(Supplier<Study.Solved> study, Consumer<String> progress) {
        DoubleSupplier timed = () -> seconds(study.get().result());
        double spent = 0;
        int warmUps = 0;
        for (; warmUps < MOST_WARM_UPS && spent < WARM_UP_SECONDS; warmUps++) {
            spent += timed.getAsDouble();
        }
        progress.accept("timing Dervish");
        return median(timed, warmUps > 2 ? RUNS : LONG_RUNS);
    }

    private static Figures beside(
            List<Planner.Plan> cheapestFirst,
            double seconds,
            int threads,
            Optional<Duration> peerLimit,
            Consumer<String> progress) {
        Planner.Plan plan = cheapestFirst.get(0);
        List<LinearProgram> years =
                cheapestFirst.stream().map(Benchmark::peersYear).toList();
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
                Outcome.gap(plan.found().cost(), plan.found().lowerBound()),
                year.rows(),
                threads);
    }
}
