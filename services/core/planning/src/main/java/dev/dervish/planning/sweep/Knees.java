package dev.dervish.planning.sweep;

import dev.dervish.study.Series;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Where more capacity stops paying. */
final class Knees {
    /** A curve that bends by less than this share of its fall is straight. */
    private static final double STRAIGHT = 0.02;

    /** A line that keeps this share of what the largest power saves is as good as it. */
    private static final double AS_GOOD = 0.98;

    private Knees() {}

    /** The point that lies farthest below the chord from a curve's first point to its last. */
    static OptionalInt of(Series sizes, Series bills) {
        int last = sizes.size() - 1;
        double fall = last < 2 ? 0 : bills.get(0) - bills.get(last);
        if (!(fall > 1e-6 * Math.abs(bills.get(0))) || !(sizes.get(last) > sizes.get(0))) {
            return OptionalInt.empty();
        }
        Series bend = Series.of(
                sizes.size(),
                index -> (bills.get(0) - bills.get(index)) / fall
                        - (sizes.get(index) - sizes.get(0)) / (sizes.get(last) - sizes.get(0)));
        return IntStream.range(0, sizes.size())
                .filter(index -> bend.get(index) == bend.max() && bend.max() > STRAIGHT)
                .findFirst();
    }

    /** Of lines in the order of their power, the first that is as good as the last at that one's knee. */
    static int leastPower(List<Series> bills, int knee, double billWithout) {
        double most = billWithout - bills.get(bills.size() - 1).get(knee);
        return IntStream.range(0, bills.size())
                .filter(line -> billWithout - bills.get(line).get(knee) >= AS_GOOD * most)
                .findFirst()
                .orElse(bills.size() - 1);
    }
}
