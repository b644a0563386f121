package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a tariff charges for power.
 *
 * @param flat one for each month
 * @param timed the time-of-use and coincident charges
 * @param windowSteps how many steps the meter averages
 */
public record DemandTerms(
        List<DemandCharge> flat, List<DemandCharge> timed, Ratchet ratchet, int windowSteps, double ratePerKvar) {
    public DemandTerms {
        flat = List.copyOf(flat);
        timed = List.copyOf(timed);
    }

    static DemandTerms none(TimeAxis axis) {
        return new DemandTerms(
                IntStream.range(0, TimeAxis.MONTHS)
                        .mapToObj(month -> DemandCharge.flat(axis, month, Tiers.flat(0), false))
                        .toList(),
                List.of(),
                Ratchet.NONE,
                1,
                0);
    }

    DemandTerms plusFlat(Series rateByMonth) {
        return new DemandTerms(
                flat.stream()
                        .map(charge -> new DemandCharge(
                                charge.month(),
                                charge.scope(),
                                charge.steps(),
                                charge.tiers().plus(rateByMonth.get(charge.month())),
                                charge.apparent()))
                        .toList(),
                timed,
                ratchet,
                windowSteps,
                ratePerKvar);
    }

    DemandTerms plusTimed(List<DemandCharge> more) {
        return new DemandTerms(
                flat, Stream.concat(timed.stream(), more.stream()).toList(), ratchet, windowSteps, ratePerKvar);
    }

    DemandTerms with(Ratchet other) {
        return new DemandTerms(flat, timed, other, windowSteps, ratePerKvar);
    }

    public Stream<DemandCharge> charges() {
        return Stream.concat(flat.stream(), timed.stream());
    }

    /** At each step, the mean over its window. */
    public Series metered(Series power) {
        return windowSteps == 1
                ? power
                : power.resampled(power.size() / windowSteps).resampled(power.size());
    }
}
