package dev.dervish.study.site;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;

/**
 * The steps of the year that is solved in which there is no grid.
 *
 * @param end one past the last of them
 */
public record GridOutage(int first, int end, boolean offGrid) {
    public static final GridOutage NONE = new GridOutage(0, 0, false);

    /** For inputs that passed their checks. */
    public static GridOutage of(Inputs settings, Inputs utility, TimeAxis axis) {
        if (settings.get(SettingsInputs.OFF_GRID)) {
            return new GridOutage(0, axis.steps(), true);
        }
        int first = utility.find(UtilityInputs.OUTAGE_START).orElse(0);
        return first == 0 ? NONE : new GridOutage(first - 1, utility.get(UtilityInputs.OUTAGE_END), false);
    }

    public boolean covers(int step) {
        return step >= first && step < end;
    }

    /** Whether a site that has a grid loses it for a while. */
    public boolean isWindow() {
        return !offGrid && end > first;
    }
}
