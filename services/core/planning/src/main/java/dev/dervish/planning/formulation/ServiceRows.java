package dev.dervish.planning.formulation;

import dev.dervish.planning.site.Resilience;
import dev.dervish.planning.site.Site;
import dev.dervish.study.site.GridOutage;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What must be served while there is no grid in the year itself. */
final class ServiceRows {
    private ServiceRows() {}

    /** Returns the load that may go unmet, by step. */
    static Map<Integer, Var> write(ModelBuilder model, Site site) {
        Resilience resilience = site.resilience();
        GridOutage outage = resilience.outage();
        Map<Integer, Var> shedKw = new HashMap<>();
        for (int step = outage.first(); step < outage.end(); step++) {
            double loadKw = site.loadKw().get(step);
            Var shed = model.stepVariable(loadKw);
            if (outage.offGrid()) {
                model.add(new YearProgram.Shortfall(
                        shed,
                        step,
                        Optional.empty(),
                        resilience.loadMet().orElseThrow().limit(),
                        Optional.empty()));
            } else {
                model.stepRow(step)
                        .plus(shed)
                        .limitedBy(
                                resilience.window(), resilience.criticalDials().apply(step), true)
                        .atMost(0);
                model.add(new YearProgram.Shortfall(
                        shed,
                        step,
                        Optional.empty(),
                        resilience.window(),
                        Optional.of(new Change(resilience.window().path(), step > outage.first() ? step : 0))));
            }
            model.shed(step, shed);
            shedKw.put(step, shed);
        }
        resilience.loadMet().ifPresent(share -> {
            double loadKwh = site.axis().energyKwh(site.loadKw());
            SizeLimits.Bound mostKwh = share.map(met -> (1 - met) * loadKwh);
            model.yearRow()
                    .cappedBy(mostKwh)
                    .holdsBelow(
                            model.overYear(step -> Linear.of(Objects.requireNonNull(shedKw.get(step)))),
                            Linear.of(mostKwh.amount()));
        });
        resilience.otherCosts().forEach(costs -> {
            model.addFixedCost(costs.presentCost(site.economics()));
            model.claim(Resource.CAPITAL, Linear.of(costs.capitalCost()));
        });
        return shedKw;
    }
}
