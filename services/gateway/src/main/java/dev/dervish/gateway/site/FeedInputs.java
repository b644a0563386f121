package dev.dervish.gateway.site;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;

/** The section of a site's request that says how its readings are taken, and what they trigger. */
public final class FeedInputs {
    public static final Section SECTION = new Section("Feed");

    static final Field<Integer> INTERVAL_MINUTES = SECTION.whole("interval_minutes", "min", 1, 60)
            .means("The length of a reading that states none; if unset, the usual step between readings");
    public static final Field<Double> DEBOUNCE_SECONDS = SECTION.number("debounce_seconds", "s", 0, 3600)
            .byDefault(3.0)
            .means("How long a site's changes rest before they start a run");
    static final Field<Integer> LATE_HOURS = SECTION.whole("late_hours", "h", 0, 8760)
            .byDefault(72)
            .means("A month with up to 10% missing counts as complete once the readings are this far past its end");
    static final Field<Double> DRIFT_FRACTION = SECTION.number("drift_fraction", "", 0, 100)
            .byDefault(0.15)
            .means("The system is sized again when the load's energy or peak is this far from what it was sized for");
    static final Field<Integer> SCHEDULE_HOURS = SECTION.whole("schedule_hours", "h", 24, 48)
            .means("If set, each newer reading starts a schedule for so long");

    private FeedInputs() {}
}
