package dev.dervish.planning.formulation;

import dev.dervish.technology.model.Range;
import java.util.List;
import java.util.Optional;

/**
 * The discrete choices. Exactly one alternative of each holds.
 *
 * @param first those of which every combination is tried
 * @param late those that are settled only where a solution leaves them open
 */
public record Choices(List<List<List<Range>>> first, List<List<List<Range>>> late) {
    /** A choice may turn on a variable that is 0 or 1, whatever the site's scale. */
    private static final double MOST_NOISE = 0.01;

    /** The ranges of each way to settle the first choices, simplest first. */
    public List<List<Range>> combinations() {
        List<List<Range>> combined = List.of(List.of());
        for (List<List<Range>> choice : first) {
            combined = combined.stream()
                    .flatMap(earlier -> choice.stream().map(next -> Range.both(earlier, next)))
                    .toList();
        }
        return combined;
    }

    /** The alternatives of a late choice that a point has not made. */
    public Optional<List<List<Range>>> open(double[] point, double noise) {
        return late.stream()
                .filter(choice -> made(choice, point, noise).isEmpty())
                .findFirst();
    }

    /** The ranges that keep the late choices as a point has made them. */
    public List<Range> made(double[] point, double noise) {
        return late.stream()
                .flatMap(choice -> made(choice, point, noise).orElse(List.of()).stream())
                .toList();
    }

    private static Optional<List<Range>> made(List<List<Range>> choice, double[] point, double noise) {
        double slack = Math.min(noise, MOST_NOISE);
        return choice.stream()
                .filter(ranges -> ranges.stream().allMatch(range -> {
                    double value = point[range.variable().index()];
                    return value >= range.least() - slack && value <= range.most() + slack;
                }))
                .findFirst();
    }
}
