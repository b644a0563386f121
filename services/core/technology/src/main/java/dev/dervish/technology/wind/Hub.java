package dev.dervish.technology.wind;

import dev.dervish.study.Series;
import dev.dervish.study.weather.WindResource;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Brings a resource's series to a turbine's height: by a straight line between two heights, or else from the nearest. */
record Hub(double meters) {
    /** The power law's exponent over open land. */
    static final double SHEAR = 0.14;

    Series speed(List<WindResource.Level> levels) {
        WindResource.Level nearest = nearest(levels);
        return between(levels).orElseGet(() -> nearest.values().times(Math.pow(meters / height(nearest), SHEAR)));
    }

    Series air(List<WindResource.Level> levels) {
        return between(levels).orElseGet(() -> nearest(levels).values());
    }

    /** The height from which the speed is extrapolated, if it is. */
    Optional<Double> extrapolatedFrom(List<WindResource.Level> levels) {
        return between(levels).isPresent() ? Optional.empty() : Optional.of(height(nearest(levels)));
    }

    private Optional<Series> between(List<WindResource.Level> levels) {
        Comparator<WindResource.Level> rising = Comparator.comparingDouble(this::height);
        Optional<WindResource.Level> below =
                levels.stream().filter(level -> height(level) <= meters).max(rising);
        Optional<WindResource.Level> above =
                levels.stream().filter(level -> height(level) >= meters).min(rising);
        return below.flatMap(low -> above.map(high -> {
            double span = height(high) - height(low);
            double share = span > 0 ? (meters - height(low)) / span : 0;
            return low.values().combine(high.values(), (under, over) -> under + share * (over - under));
        }));
    }

    private WindResource.Level nearest(List<WindResource.Level> levels) {
        return Collections.min(levels, Comparator.comparingDouble(level -> Math.abs(height(level) - meters)));
    }

    private double height(WindResource.Level level) {
        return level.heightMeters().orElse(meters);
    }
}
