package dev.dervish.tariff;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A floor under each month's flat demand, from the peaks of other months. The year is taken to repeat, so January looks
 * back to December.
 *
 * @param shares for each billed month, the share of each month's peak that it must pay for
 */
public record Ratchet(List<Series> shares) {
    public static final Ratchet NONE = ofMonths(Series.constant(TimeAxis.MONTHS, 0));

    /** Every month looks back to the same months. */
    static Ratchet ofMonths(Series shareByMonth) {
        return new Ratchet(Collections.nCopies(TimeAxis.MONTHS, shareByMonth));
    }

    /** Each month looks back so many months. Its own peak is counted too, which changes nothing. */
    static Ratchet ofRange(double share, int months) {
        return new Ratchet(IntStream.range(0, TimeAxis.MONTHS)
                .mapToObj(billed -> Series.of(
                        TimeAxis.MONTHS, peak -> Math.floorMod(billed - peak, TimeAxis.MONTHS) <= months ? share : 0))
                .toList());
    }

    /** REopt's two spellings, with the range first. The paths name the inputs. */
    static Ratchet lookingBack(double share, int range, Series months, String sharePath, Messages messages) {
        if (share > 0 && range > 0 && months.max() > 0) {
            messages.warn(sharePath, "both a range and months are given; the range is used");
        } else if (share > 0 && range == 0 && months.max() == 0) {
            messages.warn(
                    sharePath, "has neither a range nor months to look back to, so as in REopt there is no ratchet");
        }
        return range > 0 ? ofRange(share, range) : ofMonths(months.map(chosen -> chosen > 0 ? share : 0));
    }

    public boolean applies() {
        return !equals(NONE);
    }

    public boolean sameEachMonth() {
        return shares.stream().distinct().count() == 1;
    }

    Series billed(Series peaks) {
        return Series.of(
                TimeAxis.MONTHS,
                month -> Math.max(
                        peaks.get(month), shares.get(month).times(peaks).max()));
    }
}
