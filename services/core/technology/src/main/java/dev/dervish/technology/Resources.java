package dev.dervish.technology;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.weather.SolarWeather;
import dev.dervish.study.weather.WindResource;
import java.util.Optional;

/** The weather at a site. An answer is empty when the study's messages say why there is none. */
public interface Resources {
    /** Data, and where it came from. */
    record Sourced<T>(T value, String provenance) {}

    /** A PV array, as the PVWatts service takes it. */
    record Array(
            int moduleType,
            int arrayType,
            double tiltDegrees,
            double azimuthDegrees,
            double lossesFraction,
            double dcAcRatio,
            double inverterEfficiency,
            double groundCoverageRatio,
            double radiusMiles) {}

    TimeAxis axis();

    double latitude();

    double averageLoadKw();

    /** From the file that the field names, or without one from the NSRDB. */
    Optional<Sourced<SolarWeather>> sun(Inputs own, Field<String> file);

    /** From the file that the field names, or without one from the WIND Toolkit. */
    Optional<Sourced<WindResource>> wind(Inputs own, Field<String> file, double hubMeters);

    /** The site's air temperature, unless the request gives it: from the site's weather file, or without one from the NSRDB. */
    Optional<Technology.Supplied> airTemperature();

    /** The hourly AC output of one kW. */
    Optional<Sourced<Series>> pvWatts(Inputs own, Array array);
}
