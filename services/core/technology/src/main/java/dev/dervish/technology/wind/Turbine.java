package dev.dervish.technology.wind;

import dev.dervish.study.Series;
import java.util.Arrays;
import java.util.Locale;

/** REopt's generic turbines. Each curve rises with the cube of the speed from 3 m/s, and is at its rating from 10. */
enum Turbine {
    RESIDENTIAL(12.5, 20, 7692, 1.045078125e-3, 18),
    COMMERCIAL(100, 40, 5776, 1.2985e-3, 25),
    MEDIUM(1000, 60, 3807, 1.2985e-3, 25),
    LARGE(Double.POSITIVE_INFINITY, 80, 2896, 1.2985e-3, 25);

    static final double STANDARD_CELSIUS = 15;

    private static final int CUT_IN_METERS_PER_SECOND = 3;
    private static final int RATED_METERS_PER_SECOND = 10;
    private static final int CURVE_END_METERS_PER_SECOND = 25;
    private static final double STANDARD_KG_PER_M3 = 1.225;
    private static final double PASCALS_PER_ATMOSPHERE = 101_325;
    private static final double DRY_AIR_JOULES_PER_KG_KELVIN = 287.058;

    final double hubMeters;
    final double costPerKw;

    private final double mostAverageLoadKw;
    private final double sharePerSpeedCubed;
    private final int cutOutMetersPerSecond;

    Turbine(
            double mostAverageLoadKw,
            double hubMeters,
            double costPerKw,
            double sharePerSpeedCubed,
            int cutOutMetersPerSecond) {
        this.mostAverageLoadKw = mostAverageLoadKw;
        this.hubMeters = hubMeters;
        this.costPerKw = costPerKw;
        this.sharePerSpeedCubed = sharePerSpeedCubed;
        this.cutOutMetersPerSecond = cutOutMetersPerSecond;
    }

    static Turbine named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    static Turbine suiting(double averageLoadKw) {
        return Arrays.stream(values())
                .filter(turbine -> averageLoadKw <= turbine.mostAverageLoadKw)
                .findFirst()
                .orElse(LARGE);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Thin air acts as a slower wind that carries the same power, as in IEC 61400-12-1. */
    Series kwPerKw(Series metersPerSecond, Series celsius, Series atmospheres) {
        return Series.of(metersPerSecond.size(), step -> {
            double kgPerM3 = atmospheres.get(step)
                    * PASCALS_PER_ATMOSPHERE
                    / (DRY_AIR_JOULES_PER_KG_KELVIN * (celsius.get(step) + 273.15));
            return kwPerKw(metersPerSecond.get(step) * Math.cbrt(kgPerM3 / STANDARD_KG_PER_M3));
        });
    }

    /** The curves are tables of whole speeds, joined by straight lines. */
    private double kwPerKw(double metersPerSecond) {
        if (metersPerSecond > CURVE_END_METERS_PER_SECOND) {
            return 0;
        }
        int below = (int) metersPerSecond;
        return tabled(below) + (metersPerSecond - below) * (tabled(below + 1) - tabled(below));
    }

    private double tabled(int metersPerSecond) {
        if (metersPerSecond < CUT_IN_METERS_PER_SECOND || metersPerSecond > cutOutMetersPerSecond) {
            return 0;
        }
        return metersPerSecond >= RATED_METERS_PER_SECOND ? 1 : sharePerSpeedCubed * Math.pow(metersPerSecond, 3);
    }
}
