package dev.dervish.formats.weather;

import java.util.Arrays;
import java.util.Optional;

/** What a weather file may measure, with the headings that name it and the values that nature allows. */
enum Quantity {
    GLOBAL("global irradiance", -50, 2000, "ghi gh global globalhorizontal globalhorizontalirradiance g(h)"),
    DIRECT("direct irradiance", -50, 1500, "dni dn beam beamirradiance directnormal directnormalirradiance gb(n)"),
    DIFFUSE(
            "diffuse irradiance",
            -50,
            1500,
            "dhi df diffuse diffuseirradiance diffusehorizontal diffusehorizontalirradiance gd(h)"),
    TEMPERATURE(
            "air temperature",
            -90,
            70,
            "tdry tamb temp temperature drybulb drybulbtemp drybulbtemperature ambient ambienttemp ambienttemperature"
                    + " airtemperature tempair t2m"),
    SPEED("wind speed", 0, 90, "wspd speed windspeed ws10m"),
    PRESSURE("air pressure", 0.3, 1.15, "pres pressure airpressure surfacepressure surfaceairpressure"),
    ALBEDO("albedo", 0.001, 0.999, "alb albedo surfacealbedo");

    final String words;

    private final double least;
    private final double most;
    private final String headings;

    Quantity(String words, double least, double most, String headings) {
        this.words = words;
        this.least = least;
        this.most = most;
        this.headings = " " + headings + " ";
    }

    static Optional<Quantity> headed(String key) {
        return Arrays.stream(values())
                .filter(quantity -> key.indexOf(' ') < 0 && quantity.headings.contains(" " + key + " "))
                .findFirst();
    }

    boolean isLight() {
        return this == GLOBAL || this == DIRECT || this == DIFFUSE;
    }

    /** NaN for a missing-value marker, as every format's lies outside nature's range. Sensors read below 0 at night. */
    double checked(double value) {
        if (!(value >= least && value <= most)) {
            return Double.NaN;
        }
        return isLight() ? Math.max(0, value) : value;
    }
}
