package dev.dervish.study;

/** Straight lines between the points of a table, and its end values beyond them. */
public record Interpolation(Series from, Series to) {
    /** For points in either order. */
    public double at(double value) {
        int last = from.size() - 1;
        int way = from.get(last) >= from.get(0) ? 1 : -1;
        for (int index = 0; index <= last; index++) {
            if (way * value <= way * from.get(index)) {
                double share = index == 0 ? 0 : (from.get(index) - value) / (from.get(index) - from.get(index - 1));
                return share == 0 ? to.get(index) : to.get(index) + share * (to.get(index - 1) - to.get(index));
            }
        }
        return to.get(last);
    }
}
