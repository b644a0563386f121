package dev.dervish.planning.formulation;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.planning.site.Bounds;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Section;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Writes variables, rows and costs into an ojAlgo model, and keeps what the search must know of them. */
abstract class ProgramBuilder {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final List<Consumer<LinearProgram.Builder>> rows = new ArrayList<>();
    private final TimeAxis axis;
    private final List<YearProgram.Size> sizes = new ArrayList<>();
    private final List<Var> yearColumns = new ArrayList<>();
    private final List<List<List<Range>>> choices = new ArrayList<>();
    private final List<List<List<Range>>> lateChoices = new ArrayList<>();
    private final List<YearProgram.Exclusive> exclusives = new ArrayList<>();
    private final List<YearProgram.LimitedSide> limitedSides = new ArrayList<>();
    private final List<YearProgram.Shortfall> shortfalls = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private final Set<YearProgram.Landmark> landmarks = new LinkedHashSet<>();
    private final OnOff onOff = new OnOff(new ArrayList<>(), new ArrayList<>());
    private final Duties duties = new Duties(new ArrayList<>());
    private final Set<Integer> anchorRows = new HashSet<>();
    private final Derived derived = new Derived();
    private double[] tieWeights = new double[0];
    private double fixedCost;

    ProgramBuilder(TimeAxis axis) {
        this.axis = axis;
    }

    /** @param start the columns that are not zero in a first guess */
    YearProgram compile(
            double peakLoadKw,
            Map<Var, Double> start,
            List<Unit> units,
            OneMeter oneMeter,
            double usualCostPerKwh,
            double billWorth) {
        LinearProgram.Builder flat = EngineIntegration.columns(model).addOffset(fixedCost);
        rows.forEach(row -> row.accept(flat));
        LinearProgram program = flat.build();
        double[] guess = new double[program.columns()];
        start.forEach((variable, value) -> guess[variable.index()] = value);
        return new YearProgram(
                program,
                axis,
                peakLoadKw,
                sizes,
                units,
                yearColumns,
                new Choices(choices, lateChoices),
                exclusives,
                onOff,
                duties,
                limitedSides,
                shortfalls,
                curves,
                List.copyOf(landmarks),
                oneMeter,
                anchorRows,
                derived,
                Series.of(guess),
                Series.of(Arrays.copyOf(tieWeights, program.columns())).times(usualCostPerKwh * axis.hoursPerStep()),
                usualCostPerKwh,
                billWorth);
    }

    void add(Curve curve) {
        curves.add(curve);
    }

    void add(YearProgram.Landmark landmark) {
        landmarks.add(landmark);
    }

    void add(YearProgram.Shortfall shortfall) {
        shortfalls.add(shortfall);
    }

    void add(OnOff.Use use) {
        onOff.uses().add(use);
    }

    public void requireLesser(int step, Linear amountKw, Capacity size, double neededKw) {
        duties.steps().add(new Duties.Duty(axis.month(step), step, amountKw, size, neededKw));
    }

    public Var sumOf(int step, Linear sum) {
        boolean isOne = sum.constant() == 0
                && sum.terms().size() == 1
                && sum.terms().get(0).coefficient() == 1;
        return isOne ? sum.terms().get(0).variable() : equalTo(stepRow(step), sum);
    }

    /** Splits some capacity into what runs and what stands. */
    OnOff.Switch newSwitch(int month, int stage, Capacity size, Linear capacityKw) {
        OnOff.Switch unit = new OnOff.Switch(month, stage, size, stepVariable(), stepVariable());
        row(month, stage).holdsEqual(Linear.of(unit.runningKw()).plus(Linear.of(unit.idleKw())), capacityKw);
        onOff.switches().add(unit);
        return unit;
    }

    public void addCost(Linear presentCost) {
        fixedCost += presentCost.constant();
        for (Linear.Term term : presentCost.terms()) {
            if (term.coefficient() != 0) {
                Variable variable = model.getVariable(term.variable().index());
                BigDecimal before = variable.getContributionWeight();
                variable.weight(Decimals.of(term.coefficient() + (before == null ? 0 : before.doubleValue())));
            }
        }
    }

    /** A variable that follows from others. Its rows need only keep it from going lower. */
    Var derived(ToDoubleFunction<double[]> value) {
        Var variable = stepVariable();
        derived.add(variable, value);
        return variable;
    }

    /** The greatest of zero and some sums of one month. */
    Var atLeastEach(int month, List<Linear> floors) {
        return greatest(floors, index -> monthRow(month));
    }

    /** The greater of zero and a sum of the year's decisions. */
    Var excess(Linear amount) {
        return greatest(List.of(amount), index -> yearRow());
    }

    /** The greatest of zero and some sums, each of which is given its row. */
    Var greatest(List<Linear> floors, IntFunction<Row> row) {
        Var greatest = derived(
                point -> floors.stream().mapToDouble(floor -> floor.at(point)).reduce(0, Math::max));
        for (int index = 0; index < floors.size(); index++) {
            Linear floor = floors.get(index);
            row.apply(index).plusTermsOf(floor).minus(greatest).atMost(-floor.constant());
        }
        return greatest;
    }

    Var equalTo(Row row, Linear sum) {
        Var variable = derived(sum::at);
        row.plusTermsOf(sum).minus(variable).exactly(-sum.constant());
        return variable;
    }

    /** Holds a sum of the year's decisions within the request's limits. */
    void keepWithin(Linear sum, Bounds bounds) {
        if (bounds.isSet()) {
            Row row = yearRow().plusTermsOf(sum);
            bounds.floor().ifPresent(row::flooredBy);
            bounds.cap().ifPresent(row::cappedBy);
            row.between(bounds.least() - sum.constant(), bounds.most() - sum.constant());
        }
    }

    /** A month's row that no plan needs to meet, and that slices leave out. */
    Row anchorRow(int month) {
        anchorRows.add(rows.size());
        return monthRow(month);
    }

    private Var variable(double most, double unitCost) {
        Variable variable = model.addVariable("").lower(BigDecimal.ZERO).upper(Decimals.bound(most));
        if (unitCost != 0) {
            variable.weight(Decimals.of(unitCost));
        }
        return new Var(model.countVariables() - 1);
    }

    public TimeAxis axis() {
        return axis;
    }

    public Var size(SizeLimits limits, double unitCost) {
        Var size = yearVariable(unitCost);
        sizes.add(new YearProgram.Size(size, limits));
        if (limits.floor().amount() > 0) {
            yearRow()
                    .plus(size)
                    .flooredBy(limits.floor())
                    .atLeast(limits.floor().amount());
        }
        for (SizeLimits.Bound cap : limits.caps()) {
            if (cap.amount() < Section.NO_LIMIT) {
                yearRow().plus(size).cappedBy(cap).atMost(cap.amount());
            }
        }
        return size;
    }

    public Var yearVariable(double unitCost) {
        Var variable = variable(Double.POSITIVE_INFINITY, unitCost);
        yearColumns.add(variable);
        return variable;
    }

    public Var stepVariable() {
        return stepVariable(Double.POSITIVE_INFINITY);
    }

    public Var stepVariable(double most) {
        return variable(most, 0);
    }

    public Row stepRow(int step) {
        return row(axis.month(step), step);
    }

    public Row monthRow(int month) {
        return row(month, LinearProgram.NO_STAGE);
    }

    public Row yearRow() {
        return row(LinearProgram.BORDER, LinearProgram.NO_STAGE);
    }

    public void chargeExcess(Linear amount, double unitCost) {
        addCost(Linear.of(unitCost, excess(amount)));
    }

    public void exclusive(Var first, Var second, double ratio) {
        exclusives.add(new YearProgram.Exclusive(first.index(), second.index(), ratio));
    }

    public void choose(List<List<Range>> alternatives) {
        choices.add(alternatives);
    }

    /** As {@link #choose}, for a choice that the relaxation prices fairly and so often makes by itself. */
    public void chooseLate(List<List<Range>> alternatives) {
        lateChoices.add(alternatives);
    }

    public void discourage(Var variable, double weight) {
        if (variable.index() >= tieWeights.length) {
            tieWeights = Arrays.copyOf(tieWeights, 2 * model.countVariables());
        }
        tieWeights[variable.index()] += weight;
    }

    Row row(int block, int stage) {
        int index = rows.size();
        if (stage != LinearProgram.NO_STAGE) {
            StepRow row = new StepRow(index, block, stage, limitedSides::add);
            rows.add(row::addTo);
            return row;
        }
        Expression row = model.newExpression(Integer.toString(index));
        rows.add(program -> EngineIntegration.addRow(row, block, stage, program));
        return new OpenRow(row, index, limitedSides::add);
    }
}
