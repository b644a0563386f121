package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.util.stream.IntStream;

/** The steps that are solved: a run of a year's, which may pass its end and go on in January. */
public record Horizon(int first, int length, int steps) {
    public static Horizon year(TimeAxis axis) {
        return new Horizon(0, axis.steps(), axis.steps());
    }

    public boolean covers(int step) {
        return Math.floorMod(step - first, steps) < length;
    }

    public int step(int offset) {
        return (first + offset) % steps;
    }

    public int last() {
        return step(length - 1);
    }

    public IntStream inOrder() {
        return IntStream.range(0, length).map(this::step);
    }

    /** Its part of a year's series, in order. */
    public Series cut(Series year) {
        return Series.of(length, offset -> year.get(step(offset)));
    }

    /** A year's series with nothing outside it. */
    public Series mask(Series year) {
        return length == steps ? year : Series.of(steps, step -> covers(step) ? year.get(step) : 0);
    }

    /** The year that holds these values of its own, and nothing else. */
    public Series spread(Series own) {
        return Series.of(steps, step -> covers(step) ? own.get(Math.floorMod(step - first, steps)) : 0);
    }
}
