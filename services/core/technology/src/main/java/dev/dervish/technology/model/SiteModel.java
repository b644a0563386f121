package dev.dervish.technology.model;

import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Pollutant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The year's program, as a technology sees it. Power is in kW and costs are in present dollars after tax.
 *
 * <p>A step's row may use variables of that step, of the step before, and of the year. What spans the year is written
 * as a row for each month and a year row over their totals, so that months can be solved apart.
 */
public interface SiteModel {
    TimeAxis axis();

    /** The most that the site could use at a step, were nothing wasted; infinite if that is a decision. */
    double usefulKw(int step);

    /** A capacity to buy, at a present cost for each unit. */
    Var size(SizeLimits limits, double unitCost);

    /** Any other decision that is made once for the year. */
    Var yearVariable(double unitCost);

    Var stepVariable(double most);

    Var stepVariable();

    Row stepRow(int step);

    Row monthRow(int month);

    Row yearRow();

    void addCost(Linear presentCost);

    default void addFixedCost(double presentCost) {
        addCost(Linear.of(presentCost));
    }

    /** No less than something for each hour, summed over the year, as a sum of the year's decisions. */
    Linear overYear(IntFunction<Linear> perHour);

    /** Charges for each unit by which a sum of the year's decisions is above zero. */
    void chargeExcess(Linear amount, double unitCost);

    /** Takes some of what technologies share. The amount is a sum of the year's decisions. */
    void claim(Resource resource, Linear amount);

    boolean hasGrid(int step);

    /** Whether the grid takes that kind of export in this study. */
    boolean buys(ExportKind kind);

    /** Power that goes to the grid and never reaches the site. {@link Outlet} keeps track of it. */
    Var export(int step, ExportKind kind);

    /** A bound on all that an asset gives the site and the grid in a step, with the range that its sizes leave that bound. */
    void boundOutput(int step, Linear outputKw, Linear leastKw, Linear mostKw);

    void countAsRenewable(int step, Var powerKw);

    /** Power from fuel, of which only a share is renewable. */
    void countFuelled(int step, Var usedKw, Linear soldKw, double renewableShare);

    /** Fuel that is burnt on site, with what each unit of it emits. */
    void emit(int step, Linear perHour, Map<Pollutant, Double> lbPerUnit);

    /** Makes a device known to outages and reserves. */
    void add(Unit unit);

    /** For a {@link dev.dervish.technology.Rule}: all the devices. */
    List<Unit> units();

    /** The load that is met, which off the grid is a decision. */
    Linear servedKw(int step);

    /** By how much a limit is missed at a step. It is zero in every plan, and tells where an infeasible study falls short. */
    Var shortfall(int step, double mostKw, Limit limit);

    /**
     * The capacity that runs in a step, which is all of it or none.
     *
     * @param usedKw what it gives the site, at most {@code kwPerKw} for each kW that runs
     */
    Var switched(int step, Capacity size, Var usedKw, double kwPerKw);

    /** The power that makes heat or cooling. */
    void consume(int step, Linear powerKw);

    /** The most that an asset's size lets it consume. */
    void mayConsume(Linear mostKw);

    /** Charges demand on what an engine gives the load, as if the grid gave it. */
    void chargeDemandOn(int step, Var usedKw);

    Plumbing plumbing();

    /** Heat or cooling, in thermal kW. */
    void give(int step, Loop loop, Linear kw);

    void take(int step, Loop loop, Linear kw);

    /** Says that what is given to a loop comes from a unit that is {@link #switched}, and is at most {@code perKw} for each kW that runs. */
    void giveWhileRunning(Var runningKw, Loop loop, Linear kw, double perKw);

    /** Holds an amount at or above the lesser of a size and a need. */
    void requireLesser(int step, Linear amountKw, Capacity size, double neededKw);

    /** A variable for a sum of a step's. */
    Var sumOf(int step, Linear sum);

    /** The site's reactive power at a step, whichever way it flows, if anything limits or prices it. */
    double correctableKvar(int step);

    /** Reactive power that lessens it. */
    void correct(int step, Var kvar);

    /** Power made on site, for the site. */
    void generate(int step, Var powerKw);

    /** Power that a store gives back. */
    void discharge(int step, Var powerKw);

    /** Power that a store takes, which is at most its size; with a limit given, from on-site generation alone. */
    void charge(int step, Var powerKw, Var sizeKw, double roundTripEfficiency, Optional<Limit> barredFromGrid);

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
