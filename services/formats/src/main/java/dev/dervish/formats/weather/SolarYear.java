package dev.dervish.formats.weather;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.weather.SolarWeather;
import java.util.List;
import java.util.Optional;

/** Makes solar weather of a file's readings. */
final class SolarYear {
    /** The breeze in which a module's operating temperature is rated. */
    private static final double USUAL_METERS_PER_SECOND = 1;

    /** A tenth of what the darkest inhabited places get. */
    private static final double LEAST_MEAN_WATTS_PER_M2 = 8;

    private static final double MOST_MEAN_WATTS_PER_M2 = 600;

    private SolarYear() {}

    static SolarWeather of(Readings readings, String name, Place place, Messages messages) throws Unreadable {
        if (readings.columns().stream().noneMatch(column -> column.quantity().isLight())) {
            throw new Unreadable(
                    "has no irradiance (it reads as " + readings.format() + ")",
                    "Give solar weather, with columns such as DNI and DHI");
        }
        YearGrid grid = new YearGrid(readings, name, messages);
        Optional<Series> direct = light(Quantity.DIRECT, readings, grid);
        Optional<Series> diffuse = light(Quantity.DIFFUSE, readings, grid);
        boolean hasParts = direct.isPresent() && diffuse.isPresent();
        Optional<Series> global =
                hasParts ? whole(Quantity.GLOBAL, readings, grid) : light(Quantity.GLOBAL, readings, grid);
        if (!hasParts && global.isEmpty()) {
            throw new Unreadable(
                    "has too little irradiance to work from",
                    "Give the global irradiance, or the direct and the diffuse");
        } else if (direct.isEmpty() && diffuse.isEmpty()) {
            messages.warn(name, "has only the global irradiance, so its direct and diffuse parts were estimated");
        }
        Series air = first(Quantity.TEMPERATURE, readings, grid)
                .orElseThrow(() -> new Unreadable("has no air temperature", "Add a column Temperature, in Celsius"));
        Optional<Series> wind = first(Quantity.SPEED, readings, grid);
        if (wind.isEmpty()) {
            messages.warn(name, "has no wind speed, so 1 m/s was taken to cool the modules");
        }
        Series albedo = readings.columnsOf(Quantity.ALBEDO).stream()
                .findFirst()
                .map(column -> grid.raw(column).map(value -> Double.isNaN(value) ? 0 : value))
                .orElseGet(() -> Series.constant(air.size(), 0));

        Siting siting = new Siting(readings.station(), place, name, messages);
        if (siting.latitude().isEmpty() || siting.longitude().isEmpty()) {
            throw new Unreadable("does not say where it is", "Give the site's latitude and longitude");
        }
        double longitude = siting.longitude().orElseThrow();
        double stamps =
                siting.stampOffsetHours(noonHour(diffuse.or(() -> global).orElseThrow(), grid), longitude);
        double offset = readings.station().stampOffsetHours().isPresent() ? siting.offsetHours() : stamps;
        Shift shift = Shift.of(grid, stamps, offset);
        return new SolarWeather(
                siting.latitude().orElseThrow(),
                longitude,
                readings.station().elevationMeters().orElse(0.0),
                offset,
                grid.year(),
                shift.sampleMinute(),
                readings.timing() != Readings.Timing.INSTANT,
                global.map(shift::apply),
                direct.map(shift::apply),
                diffuse.map(shift::apply),
                shift.apply(air),
                wind.map(shift::apply).orElseGet(() -> Series.constant(air.size(), USUAL_METERS_PER_SECOND)),
                shift.apply(albedo),
                shift.provenance(readings, grid));
    }

    private static Optional<Series> first(Quantity quantity, Readings readings, YearGrid grid) throws Unreadable {
        List<Column> columns = readings.columnsOf(quantity);
        return columns.isEmpty() ? Optional.empty() : grid.repaired(columns.get(0));
    }

    /** A column that is not needed, if it has no holes. */
    private static Optional<Series> whole(Quantity quantity, Readings readings, YearGrid grid) {
        return readings.columnsOf(quantity).stream()
                .findFirst()
                .map(grid::raw)
                .filter(values -> !Double.isNaN(values.sum()));
    }

    /** A column of zeros counts as absent. */
    private static Optional<Series> light(Quantity quantity, Readings readings, YearGrid grid) throws Unreadable {
        Optional<Series> values = first(quantity, readings, grid).filter(series -> series.max() > 0);
        if (values.isPresent()) {
            double mean = values.get().sum() / values.get().size();
            if (mean < LEAST_MEAN_WATTS_PER_M2 || mean > MOST_MEAN_WATTS_PER_M2) {
                throw new Unreadable(
                        "its " + quantity.words + " averages " + Words.rounded(mean) + " W/m2, which no place has",
                        "Give irradiance in W/m2");
            }
        }
        return values;
    }

    /** The mean time of day of the light, taken round the clock. The root lets dawn and dusk count for more than clouds. */
    private static double noonHour(Series light, YearGrid grid) {
        double sine = 0;
        double cosine = 0;
        for (int step = 0; step < light.size(); step++) {
            double angle = 2 * Math.PI * (step * grid.year().minutesPerStep() + grid.sampleMinute()) / (24 * 60);
            sine -= Math.sqrt(light.get(step)) * Math.sin(angle);
            cosine -= Math.sqrt(light.get(step)) * Math.cos(angle);
        }
        return 12 + Math.atan2(sine, cosine) * 12 / Math.PI;
    }
}
