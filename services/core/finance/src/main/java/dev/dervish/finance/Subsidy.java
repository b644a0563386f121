package dev.dervish.finance;

/**
 * The incentives that an investment earns, but for the tax credit.
 *
 * @param stateAndUtility untaxed cash in year 0, which comes off the tax basis
 * @param rebate untaxed cash in year 0, which leaves the tax basis whole
 * @param yearOneProduction taxed income, which falls by {@code productionDecline} a year from the second
 */
public record Subsidy(
        double stateAndUtility,
        double rebate,
        double yearOneProduction,
        int productionYears,
        double productionDecline) {
    public static Subsidy rebate(double amount) {
        return new Subsidy(0, amount, 0, 0, 0);
    }

    Subsidy times(double units) {
        return new Subsidy(
                stateAndUtility * units, rebate * units, yearOneProduction * units, productionYears, productionDecline);
    }

    double production(int year) {
        return year <= productionYears ? yearOneProduction * Math.pow(1 - productionDecline, year - 1) : 0;
    }
}
