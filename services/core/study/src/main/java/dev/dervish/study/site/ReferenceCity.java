package dev.dervish.study.site;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The cities of the DOE reference buildings, at the points that REopt uses to find the nearest. */
public enum ReferenceCity {
    ALBUQUERQUE("Albuquerque", 35.085, -106.606),
    ATLANTA("Atlanta", 33.749, -84.388),
    BALTIMORE("Baltimore", 39.290, -76.612),
    BOULDER("Boulder", 40.015, -105.271),
    CHICAGO("Chicago", 41.878, -87.630),
    DULUTH("Duluth", 46.787, -92.100),
    FAIRBANKS("Fairbanks", 59.040, -158.458),
    HELENA("Helena", 46.588, -112.025),
    HOUSTON("Houston", 29.760, -95.370),
    LAS_VEGAS("LasVegas", 36.170, -115.140),
    LOS_ANGELES("LosAngeles", 34.052, -118.244),
    MIAMI("Miami", 25.762, -80.192),
    MINNEAPOLIS("Minneapolis", 44.978, -93.265),
    PHOENIX("Phoenix", 33.448, -112.074),
    SAN_FRANCISCO("SanFrancisco", 37.338, -121.886),
    SEATTLE("Seattle", 47.606, -122.332);

    private final String label;
    private final double latitude;
    private final double longitude;

    ReferenceCity(String label, double latitude, double longitude) {
        this.label = label;
        this.latitude = latitude;
        this.longitude = longitude;
    }

    /** The name in requests and in the data's file names. */
    public String label() {
        return label;
    }

    static ReferenceCity labelled(String label) {
        return Arrays.stream(values())
                .filter(city -> city.label.equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Nearest in degrees, as REopt measures it outside its map of climate zones. */
    static ReferenceCity nearest(double latitude, double longitude) {
        return Collections.min(
                List.of(values()),
                Comparator.comparingDouble(city -> Math.hypot(city.latitude - latitude, city.longitude - longitude)));
    }
}
