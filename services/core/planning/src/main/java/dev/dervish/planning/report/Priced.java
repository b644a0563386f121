package dev.dervish.planning.report;

import dev.dervish.finance.CashFlow;
import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Site;
import dev.dervish.tariff.Bill;
import dev.dervish.technology.Rule;
import java.util.function.ToDoubleFunction;

/** A dispatch with its bill, its cash flow and its emissions, worked out with no use of the solver's objective. */
public record Priced(Site site, Dispatch dispatch, Bill bill, CashFlow cashFlow, Tally tally, OutageTally outages) {
    public static Priced of(Site site, Dispatch dispatch) {
        Tally tally = new Tally(site, dispatch);
        Bill bill = Bill.of(site.tariff(), tally.meter());
        return new Priced(
                site,
                dispatch,
                bill,
                CashFlow.of(dispatch.investments(), bill.total(), site.economics())
                        .paying(dispatch.yearlyBills(), site.economics()),
                tally,
                OutageTally.of(site, dispatch));
    }

    Rule.Plant plant() {
        return new Rule.Plant(site.axis(), dispatch.equipment(), tally.servedKw());
    }

    /** The costs of outages that may come, and those of emissions that the request puts in the objective. */
    double beyondCash() {
        return tally.costInObjective() + outages.lostLoadCost() + outages.fuelCost();
    }

    public double lifeCycleCost() {
        return beyondCash() - cashFlow.presentValue(site.economics().discountRate());
    }

    double sum(ToDoubleFunction<Investment> figure) {
        return dispatch.investments().stream().mapToDouble(figure).sum();
    }

    /** A figure that each investment's owner works out in its own terms. */
    double sumForOwners(java.util.function.ToDoubleBiFunction<Investment, Economics> figure) {
        return sum(part -> figure.applyAsDouble(part, part.owner(site.economics())));
    }

    /** A present worth, as the host bears it. */
    double sumForHost(java.util.function.ToDoubleBiFunction<Investment, Economics> worth) {
        return sum(part -> part.forHost(site.economics(), owner -> worth.applyAsDouble(part, owner)));
    }
}
