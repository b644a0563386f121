package dev.dervish.planning.report;

import dev.dervish.finance.CashFlow;
import dev.dervish.finance.Investment;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Site;
import dev.dervish.tariff.Bill;
import java.util.function.ToDoubleFunction;

/** A dispatch with its bill and its cash flow, worked out with no use of the solver's objective. */
public record Priced(Site site, Dispatch dispatch, Bill bill, CashFlow cashFlow) {
    public static Priced of(Site site, Dispatch dispatch) {
        Bill bill = Bill.of(site.tariff(), dispatch.importKw());
        return new Priced(site, dispatch, bill, CashFlow.of(dispatch.investments(), bill.total(), site.economics()));
    }

    public double lifeCycleCost() {
        return -cashFlow.presentValue(site.economics().discountRate());
    }

    double sum(ToDoubleFunction<Investment> figure) {
        return dispatch.investments().stream().mapToDouble(figure).sum();
    }
}
