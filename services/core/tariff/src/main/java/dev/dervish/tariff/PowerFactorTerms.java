package dev.dervish.tariff;

import dev.dervish.study.PowerFactor;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.LoadInputs;

/**
 * What a tariff charges for a power factor below a threshold.
 *
 * @param raisesDemand whether demand is at least the threshold times the kVA
 * @param ratePerKvarh on the reactive energy beyond what the threshold allows
 * @param byStep whether that is taken in each step, and not over each month
 */
public record PowerFactorTerms(double threshold, boolean raisesDemand, double ratePerKvarh, boolean byStep) {
    static final PowerFactorTerms NONE = new PowerFactorTerms(1, false, 0, false);

    static PowerFactorTerms read(Inputs inputs, boolean hasReactiveLoad) {
        boolean raises = inputs.get(TariffInputs.LOW_POWER_FACTOR_RAISES_DEMAND);
        double rate = inputs.find(TariffInputs.EXCESS_KVARH_RATE).orElse(0.0);
        if (!raises && rate == 0) {
            if (inputs.given(TariffInputs.POWER_FACTOR_THRESHOLD)) {
                inputs.warn(
                        TariffInputs.POWER_FACTOR_THRESHOLD,
                        "not used, as neither " + TariffInputs.LOW_POWER_FACTOR_RAISES_DEMAND.name() + " nor "
                                + TariffInputs.EXCESS_KVARH_RATE.name() + " is set");
            }
            return NONE;
        }
        if (!hasReactiveLoad) {
            inputs.reject(
                    raises ? TariffInputs.LOW_POWER_FACTOR_RAISES_DEMAND : TariffInputs.EXCESS_KVARH_RATE,
                    "needs the site's reactive power",
                    LoadInputs.REACTIVE_ADVICE);
        }
        inputs.assumeUnlessGiven(TariffInputs.POWER_FACTOR_THRESHOLD, 0.9);
        return new PowerFactorTerms(
                inputs.get(TariffInputs.POWER_FACTOR_THRESHOLD),
                raises,
                rate,
                inputs.get(TariffInputs.EXCESS_KVARH_BY_STEP));
    }

    public double freeKvarPerKw() {
        return PowerFactor.kvarPerKw(threshold);
    }
}
