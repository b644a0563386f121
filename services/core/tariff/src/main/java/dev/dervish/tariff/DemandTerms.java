package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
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
        List<DemandCharge> flat,
        List<DemandCharge> timed,
        Ratchet ratchet,
        int windowSteps,
        double ratePerKvar,
        PowerFactorTerms powerFactor) {
    DemandTerms(
            List<DemandCharge> flat, List<DemandCharge> timed, Ratchet ratchet, int windowSteps, double ratePerKvar) {
        this(flat, timed, ratchet, windowSteps, ratePerKvar, PowerFactorTerms.NONE);
    }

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
                ratePerKvar,
                powerFactor);
    }

    DemandTerms plusTimed(List<DemandCharge> more) {
        return new DemandTerms(
                flat,
                Stream.concat(timed.stream(), more.stream()).toList(),
                ratchet,
                windowSteps,
                ratePerKvar,
                powerFactor);
    }

    DemandTerms with(Ratchet other) {
        return new DemandTerms(flat, timed, other, windowSteps, ratePerKvar, powerFactor);
    }

    DemandTerms with(PowerFactorTerms other) {
        return new DemandTerms(flat, timed, ratchet, windowSteps, ratePerKvar, other);
    }

    /** With no charge in the other months. */
    DemandTerms in(IntPredicate billed) {
        return new DemandTerms(
                flat.stream()
                        .map(charge -> billed.test(charge.month())
                                ? charge
                                : new DemandCharge(
                                        charge.month(), charge.scope(), charge.steps(), Tiers.flat(0), false))
                        .toList(),
                timed,
                ratchet,
                windowSteps,
                ratePerKvar,
                powerFactor);
    }

    /**
     * With each charge free up to the peak that earlier draw has set for it.
     *
     * @param pastKw a year's series, zero but for the steps before the horizon
     * @param present the month in which the horizon begins
     */
    DemandTerms after(Series pastKw, int present, TimeAxis axis) {
        Series meanKw = metered(pastKw);
        Series peaksKw = axis.monthlyPeaks(meanKw);
        // What the series holds for a later month of the horizon is a year old.
        IntToDoubleFunction floorKw = billed -> ratchet.billed(Series.of(
                        TimeAxis.MONTHS, month -> month == billed && month != present ? 0 : peaksKw.get(month)))
                .get(billed);
        return new DemandTerms(
                flat.stream()
                        .map(charge -> charge.above(floorKw.applyAsDouble(charge.month())))
                        .toList(),
                timed.stream()
                        .map(charge -> charge.above(charge.steps().stream()
                                .filter(step -> axis.month(step) == present)
                                .mapToDouble(meanKw::get)
                                .max()
                                .orElse(0)))
                        .toList(),
                ratchet,
                windowSteps,
                ratePerKvar,
                powerFactor);
    }

    /** A charge's demand is the greater of the kW and this share of the kVA. */
    public double kvaShare(DemandCharge charge) {
        return charge.apparent() ? 1 : powerFactor.raisesDemand() ? powerFactor.threshold() : 0;
    }

    public boolean dependsOnKvar() {
        return ratePerKvar > 0 || powerFactor.ratePerKvarh() > 0 || charges().anyMatch(charge -> kvaShare(charge) > 0);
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
