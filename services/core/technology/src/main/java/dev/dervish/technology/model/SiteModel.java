package dev.dervish.technology.model;

import dev.dervish.study.TimeAxis;
import java.util.List;
import java.util.Optional;

/**
 * The year's program, as a technology sees it. Power is in kW and costs are in present dollars after tax.
 *
 * <p>A step's row may use variables of that step, of the step before, and of the year. What spans the year is written
 * as a row for each month and a year row over their totals, so that months can be solved apart.
 */
public interface SiteModel {
    TimeAxis axis();

    /** The most that the site could use at a step, were nothing wasted. */
    double usefulKw(int step);

    /** A capacity to buy, at a present cost for each unit. */
    Var size(SizeLimits limits, double unitCost);

    /** Any other decision that is made once for the year. */
    Var yearVariable(double unitCost);

    Var stepVariable(double most);

    default Var stepVariable() {
        return stepVariable(Double.POSITIVE_INFINITY);
    }

    Row stepRow(int step);

    Row monthRow(int month);

    Row yearRow();

    void addFixedCost(double presentCost);

    /** Power made on site. */
    void generate(int step, Var powerKw);

    /** Power that a store gives back. */
    void discharge(int step, Var powerKw);

    /** Power that a store takes; with a limit given, from on-site generation alone. */
    void charge(int step, Var powerKw, Optional<Limit> barredFromGrid);

    /** At most one of the two may be above zero. The first wins when it is at least {@code ratio} times the second. */
    void exclusive(Var first, Var second, double ratio);

    /** Exactly one of the alternatives holds. List the simplest first. */
    void choose(List<List<Range>> alternatives);

    /**
     * Breaks ties between equally cheap schedules.
     *
     * @param weight a cost per unit and hour, as a share of the site's usual price of a kWh
     */
    void discourage(Var variable, double weight);
}
