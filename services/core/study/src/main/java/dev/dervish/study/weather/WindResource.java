package dev.dervish.study.weather;

import dev.dervish.study.Series;
import java.util.List;
import java.util.Optional;

/**
 * A year of wind and air on the site's standard time, each quantity at one height or more.
 *
 * @param provenance the format, and how the series were aligned
 */
public record WindResource(
        Optional<Double> latitude,
        Optional<Double> longitude,
        Optional<Double> utcOffsetHours,
        WeatherYear year,
        List<Level> metersPerSecond,
        List<Level> celsius,
        List<Level> atmospheres,
        String provenance) {
    /** A series at a height above the ground; at the turbine's hub if none is stated. */
    public record Level(Optional<Double> heightMeters, Series values) {}

    public WindResource {
        metersPerSecond = List.copyOf(metersPerSecond);
        celsius = List.copyOf(celsius);
        atmospheres = List.copyOf(atmospheres);
        if (metersPerSecond.isEmpty() || celsius.isEmpty() || atmospheres.isEmpty()) {
            throw new IllegalArgumentException("a wind resource needs speed, temperature and pressure");
        }
    }
}
