package dev.dervish.outage;

import dev.dervish.study.Series;
import java.util.Optional;

/** The physics of something that can carry the load. The sizing model and the simulator both work from these. */
public sealed interface Device {
    /**
     * It makes what the weather allows.
     *
     * @param reserveFraction off the grid, the share of its output that must be backed by reserve
     */
    record Source(Series kwPerKw, double reserveFraction) implements Device {}

    /** A battery. Its power is measured on the site's side, and its floors are shares of its capacity. */
    record Store(double chargeEfficiency, double dischargeEfficiency, double floor, double floorInOutages)
            implements Device {
        public double gainedKwh(double takenKwh) {
            return takenKwh * chargeEfficiency;
        }

        public double spentKwh(double givenKwh) {
            return givenKwh / dischargeEfficiency;
        }
    }

    /**
     * It burns fuel.
     *
     * @param kwPerKw what it can make at each step of an outage
     * @param tank the fuel for one outage; empty if that is piped
     */
    record Engine(FuelCurve curve, Series kwPerKw, Optional<Double> tank, Series fuelPrice, String fuelUnit)
            implements Device {
        public Engine with(FuelCurve other) {
            return new Engine(other, kwPerKw, tank, fuelPrice, fuelUnit);
        }
    }
}
