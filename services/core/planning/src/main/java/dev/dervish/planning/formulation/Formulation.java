package dev.dervish.planning.formulation;

import dev.dervish.finance.Investment;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Islanding;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.tariff.Tariff;
import dev.dervish.technology.Operation;
import dev.dervish.technology.model.Outlet;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A site's year as a program, and the way back from a solution to the site's terms. */
public final class Formulation {
    private final YearProgram year;
    private final List<Var> importKw;
    private final Map<Integer, Var> shedKw;
    private final FootprintRows footprint;
    private final Optional<OutageRows> outages;
    private final List<Investment> otherCosts;
    private final List<Function<ToDoubleFunction<Var>, Operation>> readers = new ArrayList<>();

    public Formulation(Site site) {
        ModelBuilder model = new ModelBuilder(site);
        site.assets().forEach(asset -> readers.add(asset.formulate(model)));
        shedKw = ServiceRows.write(model, site);
        otherCosts = site.resilience().otherCosts();
        site.rules().forEach(rule -> rule.formulate(model));
        outages = site.resilience().hasMicrogrid() ? Optional.of(new OutageRows(model, site)) : Optional.empty();
        site.limits().forEach((resource, bounds) -> model.keepWithin(model.claimed(resource), bounds));
        OneMeter oneMeter = GridRows.write(model, site);
        footprint = new FootprintRows(model, site);
        importKw = model.flows().importKw;
        year = model.finish(oneMeter, usualCostPerKwh(site), site.economics().billWorth());
    }

    /** The mean size of the energy price, with the demand charges of a flat load spread over it. */
    private static double usualCostPerKwh(Site site) {
        Tariff tariff = site.tariff();
        double perKwh =
                tariff.energyRatePerKwh(0).map(Math::abs).sum() / site.axis().steps()
                        + tariff.demand()
                                        .charges()
                                        .mapToDouble(charge -> charge.tiers().rate(0))
                                        .sum()
                                / TimeAxis.HOURS;
        return perKwh > 0 ? perKwh * site.economics().billWorth() : 1;
    }

    public YearProgram year() {
        return year;
    }

    public Dispatch read(Series values) {
        ToDoubleFunction<Var> solution = variable -> values.get(variable.index());
        return new Dispatch(
                Series.of(importKw.size(), step -> solution.applyAsDouble(importKw.get(step))),
                Outlet.series(importKw.size(), shedKw, solution),
                readers.stream().map(reader -> reader.apply(solution)).toList(),
                footprint.charging(solution),
                outages.map(rows -> rows.read(solution)).orElse(Islanding.NONE),
                otherCosts);
    }
}
