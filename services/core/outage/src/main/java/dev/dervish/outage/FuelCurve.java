package dev.dervish.outage;

/**
 * What a running engine burns: a part for its output and a part for its size.
 *
 * @param turndown the share of its size below which it cannot run
 */
public record FuelCurve(double perKwh, double perRunningKwHour, double turndown) {
    /** Rates that differ by less than this share are one rate. */
    private static final double SAME = 1e-9;

    /** The line through the efficiencies at full and at half load, for a fuel with so many kWh in a unit. */
    public static FuelCurve through(double fullLoad, double halfLoad, double kwhPerUnit, double turndown) {
        double full = 1 / (fullLoad * kwhPerUnit);
        double idle = 1 / (halfLoad * kwhPerUnit) - full;
        return Math.abs(idle) < SAME * full
                ? new FuelCurve(full, 0, turndown)
                : new FuelCurve(full - idle, idle, turndown);
    }

    public double perHour(double outputKw, double runningKw) {
        return perKwh * outputKw + perRunningKwHour * runningKw;
    }

    /** Whether it matters if the engine is on, apart from what it makes. */
    public boolean switches() {
        return perRunningKwHour != 0 || turndown > 0;
    }

    /** Whether more output takes more fuel, and none is made for nothing. */
    public boolean isPhysical() {
        return perKwh > 0 && (turndown > 0 ? perHour(turndown, 1) > 0 : perRunningKwHour >= 0);
    }

    public FuelCurve withoutTurndown() {
        return perRunningKwHour < 0 ? atBest() : new FuelCurve(perKwh, perRunningKwHour, 0);
    }

    /** An engine that has this one's best efficiency at every load. */
    public FuelCurve atBest() {
        return new FuelCurve(perKwh + perRunningKwHour / (perRunningKwHour < 0 ? turndown : 1), 0, 0);
    }
}
