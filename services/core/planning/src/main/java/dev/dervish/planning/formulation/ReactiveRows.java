package dev.dervish.planning.formulation;

import dev.dervish.planning.site.Site;
import dev.dervish.study.PowerFactor;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.tariff.PowerFactorTerms;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.function.IntFunction;

/** The reactive power that the meter sees once inverters have lessened it, its limit, and the charge on its energy. */
record ReactiveRows(ModelBuilder model, Site site, Series loadKvar) {
    /** Never negative, whichever way it flows. */
    Linear netKvar(int step) {
        return model.flows()
                .correctedKvar
                .sum(step, kvar -> Linear.of(-1, kvar))
                .plus(Math.abs(loadKvar.get(step)));
    }

    /** With one meter, one of the two is zero. */
    private Linear realKw(int step) {
        return model.flows().boughtKw(step).plus(model.flows().soldKw(step));
    }

    void limit(SizeLimits.Bound least) {
        double kvarPerKw = PowerFactor.kvarPerKw(least.amount());
        for (int step = 0; step < loadKvar.size(); step++) {
            if (loadKvar.get(step) != 0) {
                Var missedKvar = model.shortfall(step, Math.abs(loadKvar.get(step)), least.limit());
                model.stepRow(step)
                        .holdsBelow(netKvar(step), realKw(step).times(kvarPerKw).plus(Linear.of(missedKvar)));
            }
        }
    }

    Linear cost(int month) {
        PowerFactorTerms terms = site.tariff().demand().powerFactor();
        if (terms.ratePerKvarh() == 0) {
            return Linear.ZERO;
        }
        IntFunction<Linear> beyondKvar =
                step -> netKvar(step).minus(realKw(step).times(terms.freeKvarPerKw()));
        double hours = site.axis().days(month) * TimeAxis.HOURS_PER_DAY;
        Linear excessKvarh = terms.byStep()
                ? model.flows()
                        .overMonth(
                                month,
                                step -> loadKvar.get(step) == 0
                                        ? Linear.ZERO
                                        : Linear.of(model.greatest(
                                                List.of(beyondKvar.apply(step)), index -> model.stepRow(step))))
                : Linear.of(
                        hours,
                        model.atLeastEach(
                                month,
                                List.of(model.flows()
                                        .overMonth(month, beyondKvar)
                                        .times(1 / hours)
                                        .merged())));
        return excessKvarh.times(terms.ratePerKvarh());
    }
}
