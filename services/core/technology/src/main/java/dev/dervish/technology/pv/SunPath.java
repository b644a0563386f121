package dev.dervish.technology.pv;

import dev.dervish.study.weather.SolarWeather;
import java.time.LocalDate;
import java.util.Optional;

/** Where the sun appears, by the Astronomical Almanac's short formulas (Michalsky), which are good to 0.01 degree. */
final class SunPath {
    private static final double MINUTES_PER_DAY = 24 * 60;
    private static final int BISECTIONS = 8;

    private final SolarWeather weather;

    /** Days from noon UTC on 1 January 2000 to the start of the weather's year. */
    private final double firstDay;

    SunPath(SolarWeather weather) {
        this.weather = weather;
        // A typical year belongs to no year, so one from the middle of the leap cycle stands for it.
        LocalDate start = LocalDate.of(weather.year().leap() ? 2016 : 2018, 1, 1);
        firstDay = start.toEpochDay() - LocalDate.of(2000, 1, 1).toEpochDay() - 0.5 - weather.utcOffsetHours() / 24;
    }

    /** The sun of a step's reading, if it is up. For a mean over sunrise or sunset, that of the lit part's middle. */
    Optional<Direction> at(int step) {
        double minute = step * weather.year().minutesPerStep() + weather.sampleMinute();
        if (weather.averaged()) {
            double from = minute - weather.year().minutesPerStep() / 2.0;
            double to = minute + weather.year().minutesPerStep() / 2.0;
            boolean upAtStart = isUp(from);
            if (upAtStart != isUp(to)) {
                double lit = upAtStart ? from : to;
                minute = (lit + horizonMinute(lit, upAtStart ? to : from)) / 2;
            }
        }
        return Optional.of(direction(minute)).filter(sun -> sun.up() > 0);
    }

    private double horizonMinute(double litMinute, double darkMinute) {
        double lit = litMinute;
        double dark = darkMinute;
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (lit + dark) / 2;
            if (isUp(middle)) {
                lit = middle;
            } else {
                dark = middle;
            }
        }
        return lit;
    }

    private boolean isUp(double minute) {
        return direction(minute).up() > 0;
    }

    private Direction direction(double minuteOfYear) {
        double days = firstDay + minuteOfYear / MINUTES_PER_DAY;
        double anomaly = Math.toRadians(357.528 + 0.9856003 * days);
        double ecliptic =
                Math.toRadians(280.460 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.020 * Math.sin(2 * anomaly));
        double obliquity = Math.toRadians(23.439 - 4e-7 * days);
        double sidereal = Math.toRadians(280.46061837 + 360.98564736629 * days + weather.longitude());
        double latitude = Math.toRadians(weather.latitude());

        // The sun in the equator's frame, turned first to the site's meridian and then to its horizon.
        double equinox = Math.cos(ecliptic);
        double solstice = Math.cos(obliquity) * Math.sin(ecliptic);
        double pole = Math.sin(obliquity) * Math.sin(ecliptic);
        double meridian = equinox * Math.cos(sidereal) + solstice * Math.sin(sidereal);
        double east = solstice * Math.cos(sidereal) - equinox * Math.sin(sidereal);
        double north = pole * Math.cos(latitude) - meridian * Math.sin(latitude);
        double up = pole * Math.sin(latitude) + meridian * Math.cos(latitude);
        double elevationDegrees = Math.toDegrees(Math.atan2(up, Math.sqrt(east * east + north * north)));
        return Direction.of(
                Math.toRadians(90 - elevationDegrees - refractionDegrees(elevationDegrees)), Math.atan2(east, north));
    }

    /** Saemundsson's formula. */
    private static double refractionDegrees(double elevationDegrees) {
        return elevationDegrees < -1
                ? 0
                : 1.02 / 60 / Math.tan(Math.toRadians(elevationDegrees + 10.3 / (elevationDegrees + 5.11)));
    }
}
