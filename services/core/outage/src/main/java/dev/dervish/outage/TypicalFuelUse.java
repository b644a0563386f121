package dev.dervish.outage;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** REopt's fuel curve for a diesel generator of some size, under its names. */
public record TypicalFuelUse(double slopeGalPerKwh, double interceptGalPerHr) {
    private static final NavigableMap<Double, TypicalFuelUse> UP_TO_KW = new TreeMap<>(Map.of(
            40.0, new TypicalFuelUse(0.068, 0.0125),
            80.0, new TypicalFuelUse(0.066, 0.0142),
            150.0, new TypicalFuelUse(0.0644, 0.0095),
            250.0, new TypicalFuelUse(0.0648, 0.0067),
            750.0, new TypicalFuelUse(0.0656, 0.0048),
            1500.0, new TypicalFuelUse(0.0657, 0.0043)));

    private static final TypicalFuelUse LARGER = new TypicalFuelUse(0.0657, 0.004);

    public static TypicalFuelUse of(double sizeKw) {
        return Optional.ofNullable(UP_TO_KW.ceilingEntry(sizeKw))
                .map(Map.Entry::getValue)
                .orElse(LARGER);
    }
}
