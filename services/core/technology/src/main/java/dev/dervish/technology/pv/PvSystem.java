package dev.dervish.technology.pv;

import dev.dervish.study.Series;
import dev.dervish.study.weather.SolarWeather;

/**
 * An array and its inverter, in PVWatts's terms. Nothing in it depends on the size.
 *
 * @param moduleType 0 standard, 1 premium, 2 thin film
 * @param arrayType 0 open rack, 1 roof mount, 2 one-axis tracker, 3 the same with backtracking, 4 two-axis tracker
 * @param tiltDegrees of the modules, or of a one-axis tracker's axis
 * @param azimuthDegrees the way that they face, clockwise from north
 * @param albedo the ground's, where the weather does not give it or is not to be followed
 */
public record PvSystem(
        int moduleType,
        int arrayType,
        double tiltDegrees,
        double azimuthDegrees,
        double lossesFraction,
        double dcAcRatio,
        double inverterEfficiency,
        double groundCoverageRatio,
        double albedo,
        boolean albedoFromWeather) {
    public static final double USUAL_ALBEDO = 0.2;

    /** With the weather's albedo. */
    public PvSystem(
            int moduleType,
            int arrayType,
            double tiltDegrees,
            double azimuthDegrees,
            double lossesFraction,
            double dcAcRatio,
            double inverterEfficiency,
            double groundCoverageRatio) {
        this(
                moduleType,
                arrayType,
                tiltDegrees,
                azimuthDegrees,
                lossesFraction,
                dcAcRatio,
                inverterEfficiency,
                groundCoverageRatio,
                USUAL_ALBEDO,
                true);
    }

    /** Tilted if it is fixed, and level if it tracks. */
    public static double usualTiltDegrees(int arrayType) {
        return arrayType <= 1 ? 20 : 0;
    }

    /** Towards the equator. */
    public static double usualAzimuthDegrees(double latitude) {
        return latitude >= 0 ? 180 : 0;
    }

    /** AC output per kW of DC nameplate at each step of the weather's own year. */
    public Series acKwPerKw(SolarWeather weather) {
        return new PvPlant(this, weather).acKwPerKw();
    }
}
