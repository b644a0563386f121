package dev.dervish.formats.weather;

import java.util.Optional;

/** What the user says of the site. The offset is that of its standard time. */
public record Place(Optional<Double> latitude, Optional<Double> longitude, Optional<Double> utcOffsetHours) {
    public static final Place UNKNOWN = new Place(Optional.empty(), Optional.empty(), Optional.empty());
}
