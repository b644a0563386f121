package dev.dervish.planning.site;

import dev.dervish.outage.Equipment;
import dev.dervish.study.Series;
import java.util.List;

/**
 * A row that a system must meet to ride out an outage: a weighted sum of its sizes and its charge is at least so much.
 *
 * @param start the step at which the outage begins, or {@link #ANY_START} if the charge has no part in it
 * @param perKw for each piece of equipment, in the site's order
 */
public record Cover(int start, Series perKw, double perKwh, double perStoredKwh, double least) {
    public static final int ANY_START = -1;

    /** By how much some equipment passes it. */
    public double slack(List<Equipment> equipment) {
        double sum = -least;
        for (int index = 0; index < equipment.size(); index++) {
            Equipment one = equipment.get(index);
            sum += perKw.get(index) * one.sizeKw() + perKwh * one.sizeKwh();
            sum += start == ANY_START ? 0 : perStoredKwh * one.storedKwh().get(start);
        }
        return sum;
    }

    public Cover raised(double share) {
        return new Cover(start, perKw, perKwh, perStoredKwh, least + share * Math.abs(least));
    }
}
