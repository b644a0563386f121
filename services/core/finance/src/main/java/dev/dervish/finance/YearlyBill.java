package dev.dervish.finance;

/** What the host pays each year beside its electricity, at today's prices: for fuel, or else to the utility for standing by. */
public record YearlyBill(String name, boolean forFuel, double yearOneCost, double escalation) {
    public double presentCost(Economics host) {
        return host.afterTax(yearOneCost * host.presentWorth(escalation));
    }
}
