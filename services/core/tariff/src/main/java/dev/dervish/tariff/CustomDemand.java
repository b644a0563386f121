package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Kind;
import java.util.ArrayList;
import java.util.List;

/** The ratchet and the coincident peaks that a request gives beside its rates. */
final class CustomDemand {
    private CustomDemand() {}

    static DemandTerms add(DemandTerms terms, Inputs inputs, TimeAxis axis) {
        return terms.with(ratchet(terms.ratchet(), inputs)).plusTimed(coincidentPeaks(inputs, axis));
    }

    private static Ratchet ratchet(Ratchet recorded, Inputs inputs) {
        double share = inputs.get(TariffInputs.LOOKBACK_SHARE);
        if (share == 0) {
            if (inputs.get(TariffInputs.LOOKBACK_RANGE) > 0
                    || inputs.echo().at(TariffInputs.LOOKBACK_MONTHS.name()).hasNonZero()) {
                inputs.warn(TariffInputs.LOOKBACK_SHARE, "is 0, so the months to look back to give no ratchet");
            }
            return recorded;
        } else if (inputs.given(TariffInputs.URDB_RESPONSE)) {
            inputs.warn(
                    TariffInputs.LOOKBACK_SHARE,
                    "not used, as in REopt, because urdb_response takes precedence. Put the ratchet in the record, as lookbackpercent");
            return recorded;
        }
        return Ratchet.lookingBack(
                share,
                inputs.get(TariffInputs.LOOKBACK_RANGE),
                inputs.find(TariffInputs.LOOKBACK_MONTHS).orElse(Series.constant(TimeAxis.MONTHS, 0)),
                inputs.path(TariffInputs.LOOKBACK_SHARE),
                inputs.messages());
    }

    /** Each is billed in the month of its last step. */
    private static List<DemandCharge> coincidentPeaks(Inputs inputs, TimeAxis axis) {
        Series rates = inputs.find(TariffInputs.COINCIDENT_RATES).orElse(Series.EMPTY);
        Value given = inputs.find(TariffInputs.COINCIDENT_STEPS).orElse(new Value.Null());
        List<Value> peaks = given instanceof Value.Numbers ? List.of(given) : given.elements();
        if (!(rates.max() > 0)) {
            if (given.hasNonZero() && !inputs.given(TariffInputs.COINCIDENT_RATES)) {
                inputs.missing(TariffInputs.COINCIDENT_RATES, "Give a charge for each list of steps");
            }
            return List.of();
        } else if (peaks.size() != rates.size()) {
            inputs.reject(
                    TariffInputs.COINCIDENT_STEPS,
                    "does not match the " + rates.size() + " in " + TariffInputs.COINCIDENT_RATES.name(),
                    "Give a list of steps for each charge");
            return List.of();
        }
        List<DemandCharge> charges = new ArrayList<>();
        for (int peak = 0; peak < peaks.size(); peak++) {
            String at = inputs.path(TariffInputs.COINCIDENT_STEPS) + "[" + peak + "]";
            Kind.Whole step = new Kind.Whole(1, axis.steps(), List.of());
            Steps steps = new Steps(peaks.get(peak).oneOrMany().stream()
                    .flatMap(number -> step.read(number, at, inputs.messages()).stream())
                    .mapToInt(number -> number - 1));
            if (steps.last() < 0) {
                inputs.messages().error(at, "has no steps", "Give at least one");
            } else {
                inputs.messages()
                        .note(
                                at,
                                "at " + axis.minutesPerStep() + " minutes a step, these begin from "
                                        + axis.start(steps.stream().min().orElseThrow()) + " to "
                                        + axis.start(steps.last()));
                charges.add(new DemandCharge(
                        axis.month(steps.last()),
                        DemandCharge.Scope.COINCIDENT,
                        steps,
                        Tiers.flat(rates.get(peak)),
                        false));
            }
        }
        return charges;
    }
}
