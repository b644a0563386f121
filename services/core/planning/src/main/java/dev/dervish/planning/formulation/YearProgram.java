package dev.dervish.planning.formulation;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.model.Dial;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A site's year as a linear program, with all that the search needs beside the matrix.
 *
 * @param yearColumns the decisions that are made once, and that a month slice takes as given
 * @param anchorRows rows that only keep the sizing's solution finite
 * @param start a first guess: the site as it is, with nothing built
 * @param tieCosts for each column, a cost too small to matter that picks among equally cheap schedules
 * @param usualCostPerKwh what a kWh each year usually costs here over the project, which scales those costs
 * @param billWorth what a dollar on each year's bill costs over the project
 */
public record YearProgram(
        LinearProgram program,
        TimeAxis axis,
        double peakLoadKw,
        List<Size> sizes,
        List<Unit> units,
        List<Var> yearColumns,
        Choices choices,
        List<Exclusive> exclusives,
        OnOff onOff,
        Duties duties,
        List<LimitedSide> limitedSides,
        List<Shortfall> shortfalls,
        List<Curve> curves,
        List<Landmark> landmarks,
        OneMeter oneMeter,
        Set<Integer> anchorRows,
        Derived derived,
        Series start,
        Series tieCosts,
        double usualCostPerKwh,
        double billWorth) {

    /** A capacity to buy. */
    public record Size(Var variable, SizeLimits limits) {}

    /** Two columns of which one must be zero. The first wins when it is at least {@code ratio} times the second. */
    public record Exclusive(int first, int second, double ratio) {}

    /** The upper or lower side of a row, the input that sets it, and those that move it. */
    public record LimitedSide(int row, boolean upper, Limit limit, List<Dial> dials) {}

    /**
     * By how much a limit is missed at a step, which its rows hold down.
     *
     * @param outage the start of the outage that may come in which it lies
     * @param stopBefore what would end the demand just before this step
     */
    public record Shortfall(
            Var variable, int step, Optional<Integer> outage, Limit limit, Optional<Change> stopBefore) {}

    /** A value of a yearly decision at which the months' costs change their slope, and so a good place to branch. */
    public record Landmark(Var variable, double value) {}

    /** What a point costs in truth, whatever rows stood in for the curves. */
    public double trueCost(double[] point) {
        return program.objective(derived.settled(point));
    }

    /** The same year, with more rows. */
    public YearProgram with(List<Cut> cuts) {
        if (cuts.isEmpty()) {
            return this;
        }
        LinearProgram.Builder more = program.extend();
        cuts.forEach(cut -> cut.addTo(more, cut.month(), column -> column));
        return new YearProgram(
                more.build(),
                axis,
                peakLoadKw,
                sizes,
                units,
                yearColumns,
                choices,
                exclusives,
                onOff,
                duties,
                limitedSides,
                shortfalls,
                curves,
                landmarks,
                oneMeter,
                anchorRows,
                derived,
                start,
                tieCosts,
                usualCostPerKwh,
                billWorth);
    }

    /** The ranges of each way to settle the first choices, simplest first. */
    public List<List<Range>> alternatives() {
        return choices.combinations();
    }

    /** Starts a variant of the program that is held within some ranges. */
    public LinearProgram.Edit within(List<Range> ranges) {
        LinearProgram.Edit edit = program.edit();
        ranges.forEach(range -> edit.restrict(range.variable().index(), range.least(), range.most()));
        return edit;
    }
}
