package dev.dervish.study.weather;

import dev.dervish.study.Series;
import java.util.Optional;

/**
 * A year of sunlight and air on the site's standard time. At least the global irradiance, or both of its parts, is
 * there.
 *
 * @param sampleMinute how far into each step its reading was taken, or has its middle if it is a mean
 * @param averaged whether readings are means over a step's length, and not instants
 * @param albedo 0 where it is not known
 * @param provenance the format, and how the series were aligned
 */
public record SolarWeather(
        double latitude,
        double longitude,
        double elevationMeters,
        double utcOffsetHours,
        WeatherYear year,
        double sampleMinute,
        boolean averaged,
        Optional<Series> globalWattsPerM2,
        Optional<Series> directNormalWattsPerM2,
        Optional<Series> diffuseWattsPerM2,
        Series airCelsius,
        Series windMetersPerSecond,
        Series albedo,
        String provenance) {
    public SolarWeather {
        if (globalWattsPerM2.isEmpty() && (directNormalWattsPerM2.isEmpty() || diffuseWattsPerM2.isEmpty())) {
            throw new IllegalArgumentException("solar weather needs the global irradiance or both of its parts");
        }
    }
}
