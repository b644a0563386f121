package dev.dervish.planning.formulation;

import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.tariff.DemandCharge;
import dev.dervish.tariff.Tariff;
import dev.dervish.technology.Operation;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A site's year as a program, and the way back from a solution to the site's terms. */
public final class Formulation {
    private final YearProgram year;
    private final GridRows grid;
    private final List<Function<ToDoubleFunction<Var>, Operation>> readers = new ArrayList<>();

    public Formulation(Site site) {
        ModelBuilder model = new ModelBuilder(site.axis(), site.loadKw());
        site.assets().forEach(asset -> readers.add(asset.formulate(model)));
        grid = new GridRows(
                model, site.tariff(), site.importLimitKw(), site.economics().billWorth());
        year = model.finish(usualCostPerKwh(site));
    }

    /** The mean size of the energy price, with the demand charges of a flat load spread over it. */
    private static double usualCostPerKwh(Site site) {
        Tariff tariff = site.tariff();
        double perKwh =
                tariff.energyRatePerKwh().map(Math::abs).sum() / site.axis().steps()
                        + tariff.demandCharges().stream()
                                        .mapToDouble(DemandCharge::ratePerKw)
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
                grid.importKw(solution),
                readers.stream().map(reader -> reader.apply(solution)).toList());
    }
}
