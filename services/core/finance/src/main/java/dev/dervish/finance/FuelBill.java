package dev.dervish.finance;

/** What the host pays for one burner's fuel in a year, at today's prices. */
public record FuelBill(String name, double yearOneCost, double escalation) {
    public double presentCost(Economics host) {
        return host.afterTax(yearOneCost * host.presentWorth(escalation));
    }
}
