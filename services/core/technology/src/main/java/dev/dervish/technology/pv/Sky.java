package dev.dervish.technology.pv;

import dev.dervish.study.weather.SolarWeather;
import java.util.Optional;

/** The light of one moment, in W/m2: from the sun on a plane that faces it, and from the sky on level ground. */
record Sky(Direction sun, double directNormal, double diffuse) {
    private static final double SOLAR_CONSTANT = 1367;
    private static final double LOWEST_SUN = Math.cos(Math.toRadians(87.5));
    private static final double LOWEST_CIRCUMSOLAR = Math.cos(Math.toRadians(85));

    /** Perez and others (1990): the top of each class of clearness, then f11, f12, f13, f21, f22 and f23. */
    private static final double[][] PEREZ = {
        {1.065, -0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
        {1.230, 0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
        {1.500, 0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
        {1.950, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
        {2.800, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
        {4.500, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
        {6.200, 1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
        {Double.POSITIVE_INFINITY, 0.678, -0.327, -0.250, 0.156, -1.377, 0.251}
    };

    /** From the weather's direct and diffuse light, or from what the global light leaves for them. */
    static Sky of(SolarWeather weather, int step, Direction sun) {
        Optional<Double> direct = weather.directNormalWattsPerM2().map(series -> series.get(step));
        Optional<Double> diffuse = weather.diffuseWattsPerM2().map(series -> series.get(step));
        if (direct.isPresent() && diffuse.isPresent()) {
            return new Sky(sun, direct.get(), diffuse.get());
        }
        double global = weather.globalWattsPerM2().orElseThrow().get(step);
        if (direct.isPresent()) {
            return new Sky(sun, direct.get(), Math.max(0, global - direct.get() * sun.up()));
        } else if (sun.up() < LOWEST_SUN) {
            return new Sky(sun, 0, global);
        }
        double day = (double) step / weather.year().stepsPerDay();
        double aboveAir = SOLAR_CONSTANT * (1 + 0.033 * Math.cos(2 * Math.PI * day / 365));
        double scattered = diffuse.orElseGet(() -> global * diffuseShare(global / (aboveAir * sun.up())));
        return new Sky(sun, Math.min(aboveAir, Math.max(0, global - scattered) / sun.up()), scattered);
    }

    /** Erbs, Klein and Duffie (1982). */
    private static double diffuseShare(double clearness) {
        if (clearness <= 0.22) {
            return 1 - 0.09 * clearness;
        }
        return clearness > 0.8
                ? 0.165
                : 0.9511 + clearness * (-0.1604 + clearness * (4.388 + clearness * (-16.638 + clearness * 12.336)));
    }

    double beamOn(Direction normal) {
        return directNormal * Math.max(0, sun.dot(normal));
    }

    /** An even dome, a bright disc round the sun and a band at the horizon. */
    double diffuseOn(Direction normal) {
        double dome = (1 + normal.up()) / 2;
        if (diffuse <= 0 || sun.up() < LOWEST_SUN) {
            return diffuse * dome;
        }
        double zenith = sun.zenith();
        double lowSun = 1.041 * zenith * zenith * zenith;
        double clearness = (1 + directNormal / diffuse + lowSun) / (1 + lowSun);
        double brightness = diffuse * airMass(zenith) / SOLAR_CONSTANT;
        int bin = 0;
        while (clearness > PEREZ[bin][0]) {
            bin++;
        }
        double[] f = PEREZ[bin];
        double disc = Math.max(0, f[1] + f[2] * brightness + f[3] * zenith);
        double band = f[4] + f[5] * brightness + f[6] * zenith;
        double discGain = Math.max(0, sun.dot(normal)) / Math.max(LOWEST_CIRCUMSOLAR, sun.up());
        return diffuse * Math.max(0, (1 - disc) * dome + disc * discGain + band * Math.sin(normal.zenith()));
    }

    /** At sea level, by Kasten and Young (1989). */
    static double airMass(double zenith) {
        return 1 / (Math.cos(zenith) + 0.50572 * Math.pow(96.07995 - Math.toDegrees(zenith), -1.6364));
    }
}
