package dev.dervish.technology.pv;

import java.util.List;

/**
 * A module as one diode with a series and a shunt resistance: the California Energy Commission's model (Dobos, 2012),
 * with the parameters of the three modules that PVWatts version 8 takes as typical.
 *
 * @param idealityVolts the diode's ideality times the thermal voltage of the cells in series, at 25 C
 */
record Panel(
        double areaM2,
        double ratedWatts,
        double lightAmps,
        double lightAmpsPerKelvin,
        double darkAmps,
        double idealityVolts,
        double seriesOhms,
        double shuntOhms) {
    /** In the order of PVWatts's module types. */
    static final List<Panel> TYPES = List.of(
            new Panel(1.6864, 322.558, 9.51393, 0.0044794, 4.37813e-11, 1.65916, 0.269953, 654.059),
            new Panel(1.6297, 327.106, 6.4704, 0.0023513, 2.01784e-11, 2.45326, 0.421231, 261.723),
            new Panel(2.4751, 435.132, 2.55475, 0.0010455, 2.69243e-12, 7.97293, 4.60991, 2476.95));

    private static final double RATED_WATTS_PER_M2 = 1000;
    private static final double RATED_KELVIN = 298.15;
    private static final double BAND_GAP_EV = 1.12;
    private static final double BOLTZMANN_EV_PER_KELVIN = 8.617e-5;
    private static final int BISECTIONS = 16;

    double efficiency() {
        return ratedWatts / (areaM2 * RATED_WATTS_PER_M2);
    }

    /** At the point of maximum power. */
    double dcKwPerKw(double wattsPerM2, double cellCelsius) {
        double suns = wattsPerM2 / RATED_WATTS_PER_M2;
        double kelvin = cellCelsius + 273.15;
        double gapEv = BAND_GAP_EV * (1 - 0.0002677 * (kelvin - RATED_KELVIN));
        double light = suns * (lightAmps + lightAmpsPerKelvin * (kelvin - RATED_KELVIN));
        double dark = darkAmps
                * Math.pow(kelvin / RATED_KELVIN, 3)
                * Math.exp((BAND_GAP_EV / RATED_KELVIN - gapEv / kelvin) / BOLTZMANN_EV_PER_KELVIN);
        double ideality = idealityVolts * kelvin / RATED_KELVIN;
        double shuntSiemens = suns / shuntOhms;

        // The current is explicit in the voltage across the diode, so the peak is sought along that.
        double low = 0;
        double high = ideality * Math.log1p(light / dark);
        double watts = 0;
        for (int round = 0; round < BISECTIONS; round++) {
            double diodeVolts = (low + high) / 2;
            double diodeAmps = dark * Math.exp(diodeVolts / ideality);
            double amps = light + dark - diodeAmps - diodeVolts * shuntSiemens;
            double siemens = diodeAmps / ideality + shuntSiemens;
            watts = amps * (diodeVolts - amps * seriesOhms);
            if (amps > siemens * (diodeVolts - 2 * amps * seriesOhms)) {
                low = diodeVolts;
            } else {
                high = diodeVolts;
            }
        }
        return Math.max(0, watts) / ratedWatts;
    }
}
