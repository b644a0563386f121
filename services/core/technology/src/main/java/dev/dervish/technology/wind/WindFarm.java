package dev.dervish.technology.wind;

import dev.dervish.finance.CostCurve;
import dev.dervish.finance.Economics;
import dev.dervish.finance.Incentives;
import dev.dervish.finance.Investment;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.ExportKind;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Purchase;
import dev.dervish.technology.Renewable;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Wind power to be sized. As in REopt, any size can be had and it does not degrade. */
record WindFarm(
        String label,
        TimeAxis axis,
        Economics economics,
        Renewable source,
        SizeLimits limits,
        double installedCostPerKw,
        double omCostPerKw,
        Incentives incentives,
        TaxTreatment tax)
        implements Asset {

    @Override
    public Set<ExportKind> exportRights() {
        return source.exportRights();
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        Var newKw = Purchase.size(
                model,
                limits,
                0,
                incentives.cornersKw(CostCurve.flat(installedCostPerKw), 0, Purchase.mostKw(limits)),
                this::purchase,
                economics);
        Capacity size = new Capacity(newKw, 0, limits);
        return source.formulate(model, size, Purchase.part(size, this::purchase, economics))
                .andThen(harvest -> new WindOperation(this, harvest));
    }

    Investment purchase(double newKw) {
        double cost = installedCostPerKw * newKw;
        return new Investment(
                new Investment.Item(label, newKw, "kW", false),
                cost,
                incentives.ofNew(cost, newKw, 0),
                tax,
                omCostPerKw * newKw,
                0,
                0);
    }
}
