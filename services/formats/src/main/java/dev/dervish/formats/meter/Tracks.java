package dev.dervish.formats.meter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file's tracks by their labels, kept within the limits. */
final class Tracks {
    private final Map<Label, Track> byLabel = new LinkedHashMap<>();
    private long readings;

    Track of(Label label) {
        Limits.require(byLabel.size(), Limits.CHANNELS, "channel");
        return byLabel.computeIfAbsent(label, Track::new);
    }

    void count(int more) {
        readings += more;
        Limits.require(readings, Limits.READINGS, "value");
    }

    List<Track> list() {
        return List.copyOf(byLabel.values());
    }
}
