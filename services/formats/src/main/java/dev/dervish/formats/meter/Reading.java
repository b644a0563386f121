package dev.dervish.formats.meter;

/**
 * One interval of a feed. What its sender left out is NaN.
 *
 * @param startMinute from 1970: in UTC, or on the site's own clock if it has no zone
 * @param minutes 0 if the sender did not say
 * @param kw the site's load
 * @param gridKw what it drew from the grid, with its system running
 * @param revision of two readings for one start, the higher stands
 */
public record Reading(
        int startMinute, int minutes, double kw, double kvar, double gridKw, double socFraction, long revision) {
    public static final int LONGEST_MINUTES = 60;

    public static Reading of(int startMinute, int minutes, double kw) {
        return new Reading(startMinute, minutes, kw, Double.NaN, Double.NaN, Double.NaN, 0);
    }

    public int endMinute() {
        return startMinute + minutes;
    }

    Reading lasting(int length) {
        return new Reading(startMinute, length, kw, kvar, gridKw, socFraction, revision);
    }
}
