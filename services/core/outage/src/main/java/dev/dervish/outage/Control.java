package dev.dervish.outage;

/** A way to run an island, step by step from the start of an outage. */
abstract sealed class Control permits RuleOfThumb, Foresight {
    final Island island;
    final Island.Battery battery;
    final Island.Genset genset;
    final double hoursPerStep;

    /** What a kW for one step adds to the battery, and what it takes from it. */
    final double gainedPerKw;

    final double spentPerKw;

    double storedKwh;
    double burnt;

    Control(Island island) {
        this.island = island;
        battery = island.battery();
        genset = island.genset();
        hoursPerStep = 1.0 / island.stepsPerHour();
        gainedPerKw = battery.cells().gainedKwh(hoursPerStep);
        spentPerKw = battery.cells().spentKwh(hoursPerStep);
    }

    void begin(int start) {
        storedKwh = lesser(battery.startKwh().get(start), battery.usableKwh());
        burnt = 0;
    }

    /** Runs one step, and returns the load that it could not meet. */
    abstract double missedKw(double shortfallKw);

    /** Several times as fast as {@link Math#min}, which has NaN and the sign of zero to mind. */
    static double lesser(double one, double other) {
        return one < other ? one : other;
    }
}
