package dev.dervish.planning;

import dev.dervish.barrier.Solution;
import dev.dervish.planning.engine.Highs;
import dev.dervish.planning.formulation.IntegerProgram;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** HiGHS's branch and bound on a whole year. OR-Tools keeps no plan from a search that is cut off, so HiGHS lists its plans in a file. */
public final class IntegerPeer {
    private static final Pattern COST = Pattern.compile("(?m)^Objective (\\S+)$");

    /** A file for HiGHS to write, and the way to read it afterwards. */
    public record Log(String path, Supplier<String> text) {}

    /** With the cost of its best plan, if it found any. */
    record Found(double seconds, boolean timedOut, Optional<Double> cost) {}

    private IntegerPeer() {}

    static Found solve(IntegerProgram whole, double tolerance, Duration timeLimit, Log log) {
        Highs.Timed timed =
                Highs.within(timeLimit).timed(whole.program(), whole.firstBinary(), tolerance, Optional.of(log.path));
        if (timed.solution() instanceof Solution.Optimal optimal) {
            return new Found(timed.seconds(), false, Optional.of(optimal.objective()));
        }
        return new Found(
                Math.min(timed.seconds(), timeLimit.toMillis() / 1e3),
                true,
                COST.matcher(log.text.get())
                        .results()
                        .map(match -> Double.valueOf(match.group(1)))
                        .min(Comparator.naturalOrder()));
    }
}
