package dev.dervish.planning.sweep;

import java.util.Locale;

/** What a sweep varies. */
public enum SweepKind {
    SIZE_GRID("Battery capacity, kWh"),
    BATTERY_SIZE("Battery capacity, kWh"),
    NO_BATTERY("Battery capacity, kWh"),
    SOLAR_SHARE("Share of the sun"),
    BLOCKED_HOURS("First hour without sun"),
    START_CHARGE("Starting state of charge"),
    START_HOUR("Starting hour"),
    INPUT("");

    final String axisTitle;

    SweepKind(String axisTitle) {
        this.axisTitle = axisTitle;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
