package dev.dervish.formats.weather;

import java.util.Optional;

/**
 * What a file says of its place.
 *
 * @param stampOffsetHours the offset from UTC of its stamps
 * @param localOffsetHours that of the place's standard time
 */
record Station(
        Optional<Double> latitude,
        Optional<Double> longitude,
        Optional<Double> elevationMeters,
        Optional<Double> stampOffsetHours,
        Optional<Double> localOffsetHours) {
    /** No land west or east of these longitudes keeps UTC as its standard time. */
    private static final double WEST_OF_UTC = -25;

    private static final double EAST_OF_UTC = 7.5;

    /** From a header's numbers, which are NaN where it has none. */
    static Station of(double latitude, double longitude, double elevation, double stampOffset, double localOffset) {
        return new Station(
                inRange(latitude, -90, 90),
                inRange(longitude, -180, 360).map(east -> east > 180 ? east - 360 : east),
                inRange(elevation, -500, 9000),
                inRange(stampOffset, -12, 14),
                inRange(localOffset, -12, 14));
    }

    /** From a header with one time zone, which is the local one unless it is UTC at a place that cannot keep it. */
    static Station of(double latitude, double longitude, double elevation, double offset) {
        boolean foreign = offset == 0 && (longitude < WEST_OF_UTC || longitude > EAST_OF_UTC);
        return of(latitude, longitude, elevation, offset, foreign ? Double.NaN : offset);
    }

    private static Optional<Double> inRange(double value, double least, double most) {
        return Optional.of(value).filter(number -> number >= least && number <= most);
    }
}
