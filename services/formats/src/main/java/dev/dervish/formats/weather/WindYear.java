package dev.dervish.formats.weather;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.weather.WindResource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes a wind resource of a file's readings. */
final class WindYear {
    private static final double STANDARD_CELSIUS = 15;

    private WindYear() {}

    static WindResource of(Readings readings, String name, Place place, Messages messages) throws Unreadable {
        boolean hasHeights = readings.columnsOf(Quantity.SPEED).stream()
                .anyMatch(column -> column.heightMeters().isPresent());
        if (!hasHeights
                && readings.columns().stream()
                        .anyMatch(column -> column.quantity().isLight())) {
            throw new Unreadable(
                    "is solar weather (" + readings.format() + "), whose wind is measured near the ground",
                    "Give an SRW or WIND Toolkit file, with wind near the hub's height");
        }
        YearGrid grid = new YearGrid(readings, name, messages);
        Siting siting = new Siting(readings.station(), place, name, messages);
        Optional<Double> stamps = readings.station().stampOffsetHours();
        Optional<Double> offset = stamps.isPresent() ? Optional.of(siting.offsetHours()) : siting.statedOffsetHours();
        Shift shift = stamps.isPresent() ? Shift.of(grid, stamps.get(), offset.orElseThrow()) : Shift.none(grid);

        List<WindResource.Level> speeds = levels(Quantity.SPEED, readings, grid, shift);
        if (speeds.isEmpty()) {
            throw new Unreadable("has no wind speed", "Add a column such as \"wind speed at 80m (m/s)\"");
        } else if (!hasHeights) {
            messages.warn(
                    name,
                    "does not say at what height its wind blows, so it is taken to be the hub's. To give one, head"
                            + " the column such as \"wind speed at 80m\"");
        }
        List<WindResource.Level> celsius = levels(Quantity.TEMPERATURE, readings, grid, shift);
        if (celsius.isEmpty()) {
            messages.warn(name, "has no air temperature, so 15 C was taken for the air's density");
            celsius = constant(STANDARD_CELSIUS, grid);
        }
        List<WindResource.Level> atmospheres = levels(Quantity.PRESSURE, readings, grid, shift);
        if (atmospheres.isEmpty()) {
            double meters = readings.station().elevationMeters().orElse(0.0);
            messages.warn(
                    name,
                    "has no air pressure, so that of the standard atmosphere " + Math.round(meters)
                            + " m above the sea was taken for the air's density");
            atmospheres = constant(Math.pow(1 - 2.25577e-5 * meters, 5.25588), grid);
        }
        return new WindResource(
                siting.latitude(),
                siting.longitude(),
                offset,
                grid.year(),
                speeds,
                celsius,
                atmospheres,
                shift.provenance(readings, grid));
    }

    private static List<WindResource.Level> levels(Quantity quantity, Readings readings, YearGrid grid, Shift shift)
            throws Unreadable {
        List<WindResource.Level> levels = new ArrayList<>();
        for (Column column : readings.columnsOf(quantity)) {
            if (quantity == Quantity.SPEED && column.heightMeters().orElse(1.0) <= 0) {
                throw new Unreadable("gives wind speed at a height of 0 m", "Give its height above the ground");
            }
            grid.repaired(column)
                    .ifPresent(
                            values -> levels.add(new WindResource.Level(column.heightMeters(), shift.apply(values))));
        }
        return levels;
    }

    private static List<WindResource.Level> constant(double value, YearGrid grid) {
        return List.of(new WindResource.Level(
                Optional.empty(), Series.constant(grid.year().steps(), value)));
    }
}
