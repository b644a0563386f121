package dev.dervish.planning.formulation;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Section;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Writes what technologies ask for into an ojAlgo model. */
final class ModelBuilder implements SiteModel {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final TimeAxis axis;
    private final Series loadKw;
    private final ElectricBus bus;
    private final List<YearProgram.Size> sizes = new ArrayList<>();
    private final List<Var> yearColumns = new ArrayList<>();
    private final List<List<List<Range>>> choices = new ArrayList<>();
    private final List<YearProgram.Exclusive> exclusives = new ArrayList<>();
    private final List<YearProgram.LimitedSide> limitedSides = new ArrayList<>();
    private double[] tieWeights = new double[0];
    private double fixedCost;

    ModelBuilder(TimeAxis axis, Series loadKw) {
        this.axis = axis;
        this.loadKw = loadKw;
        bus = new ElectricBus(axis.steps());
    }

    /** Closes the balance of every step, and compiles the model. */
    YearProgram finish(double usualCostPerKwh) {
        bus.balance(this, loadKw);
        LinearProgram program = EngineIntegration.compile(model, fixedCost);
        Series tieCosts =
                Series.of(Arrays.copyOf(tieWeights, program.columns())).times(usualCostPerKwh * axis.hoursPerStep());
        return new YearProgram(
                program,
                axis,
                loadKw.max(),
                sizes,
                yearColumns,
                choices,
                exclusives,
                limitedSides,
                tieCosts,
                usualCostPerKwh);
    }

    Var variable(double most, double unitCost) {
        Variable variable = model.addVariable("").lower(BigDecimal.ZERO).upper(Decimals.bound(most));
        if (unitCost != 0) {
            variable.weight(Decimals.of(unitCost));
        }
        return new Var(model.countVariables() - 1);
    }

    void purchase(int step, Var powerKw) {
        bus.supply(step, powerKw);
    }

    @Override
    public TimeAxis axis() {
        return axis;
    }

    @Override
    public double usefulKw(int step) {
        return loadKw.get(step);
    }

    @Override
    public Var size(SizeLimits limits, double unitCost) {
        Var size = yearVariable(unitCost);
        sizes.add(new YearProgram.Size(size, limits));
        if (limits.floor().amount() > 0) {
            yearRow()
                    .plus(size)
                    .flooredBy(limits.floor().limit())
                    .atLeast(limits.floor().amount());
        }
        for (SizeLimits.Bound cap : limits.caps()) {
            if (cap.amount() < Section.NO_LIMIT) {
                yearRow().plus(size).cappedBy(cap.limit()).atMost(cap.amount());
            }
        }
        return size;
    }

    @Override
    public Var yearVariable(double unitCost) {
        Var variable = variable(Double.POSITIVE_INFINITY, unitCost);
        yearColumns.add(variable);
        return variable;
    }

    @Override
    public Var stepVariable(double most) {
        return variable(most, 0);
    }

    @Override
    public Row stepRow(int step) {
        return new OpenRow(axis.month(step), step);
    }

    @Override
    public Row monthRow(int month) {
        return new OpenRow(month, LinearProgram.NO_STAGE);
    }

    @Override
    public Row yearRow() {
        return new OpenRow(LinearProgram.BORDER, LinearProgram.NO_STAGE);
    }

    @Override
    public void addFixedCost(double presentCost) {
        fixedCost += presentCost;
    }

    @Override
    public void generate(int step, Var powerKw) {
        bus.generate(step, powerKw);
    }

    @Override
    public void discharge(int step, Var powerKw) {
        bus.supply(step, powerKw);
    }

    @Override
    public void charge(int step, Var powerKw, Optional<Limit> barredFromGrid) {
        bus.draw(step, powerKw, barredFromGrid);
    }

    @Override
    public void exclusive(Var first, Var second, double ratio) {
        exclusives.add(new YearProgram.Exclusive(first.index(), second.index(), ratio));
    }

    @Override
    public void choose(List<List<Range>> alternatives) {
        choices.add(alternatives);
    }

    @Override
    public void discourage(Var variable, double weight) {
        if (variable.index() >= tieWeights.length) {
            tieWeights = Arrays.copyOf(tieWeights, 2 * model.countVariables());
        }
        tieWeights[variable.index()] += weight;
    }

    private final class OpenRow implements Row {
        private final StagedRow row;

        OpenRow(int block, int stage) {
            int index = model.countExpressions();
            row = model.newExpression(
                    Integer.toString(index), (name, owner) -> new StagedRow(name, owner, index, block, stage));
        }

        @Override
        public Row plus(double coefficient, Var variable) {
            row.add(variable.index(), Decimals.of(coefficient));
            return this;
        }

        @Override
        public Row cappedBy(Limit limit) {
            limitedSides.add(new YearProgram.LimitedSide(row.index, true, limit));
            return this;
        }

        @Override
        public Row flooredBy(Limit limit) {
            limitedSides.add(new YearProgram.LimitedSide(row.index, false, limit));
            return this;
        }

        @Override
        public void between(double least, double most) {
            row.lower(Decimals.bound(least)).upper(Decimals.bound(most));
        }
    }
}
