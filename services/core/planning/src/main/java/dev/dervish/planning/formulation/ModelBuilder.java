package dev.dervish.planning.formulation;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.planning.site.Bounds;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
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
    private final List<Curve> curves = new ArrayList<>();
    private final Set<YearProgram.Landmark> landmarks = new LinkedHashSet<>();
    private final Map<Resource, Linear> claims = new EnumMap<>(Resource.class);
    private final Set<Integer> anchorRows = new HashSet<>();
    private final Derived derived = new Derived();
    private final Set<ExportKind> exportKinds;
    private final Flows flows;
    private double[] tieWeights = new double[0];
    private double fixedCost;

    ModelBuilder(TimeAxis axis, Series loadKw, Set<ExportKind> exportKinds) {
        this.axis = axis;
        this.loadKw = loadKw;
        this.exportKinds = exportKinds;
        bus = new ElectricBus(axis.steps());
        flows = new Flows(axis);
    }

    /** Closes the balance of every step, and compiles the model. */
    YearProgram finish(OneMeter oneMeter, double usualCostPerKwh, double billWorth) {
        bus.balance(this, loadKw);
        LinearProgram program = EngineIntegration.compile(model, fixedCost);
        Series tieCosts =
                Series.of(Arrays.copyOf(tieWeights, program.columns())).times(usualCostPerKwh * axis.hoursPerStep());
        double[] start = new double[program.columns()];
        for (int step = 0; step < axis.steps(); step++) {
            start[flows.importKw.get(step).index()] = loadKw.get(step);
        }
        return new YearProgram(
                program,
                axis,
                loadKw.max(),
                sizes,
                yearColumns,
                choices,
                exclusives,
                limitedSides,
                curves,
                List.copyOf(landmarks),
                oneMeter,
                anchorRows,
                derived,
                Series.of(start),
                tieCosts,
                usualCostPerKwh,
                billWorth);
    }

    Flows flows() {
        return flows;
    }

    void add(Curve curve) {
        curves.add(curve);
    }

    void add(YearProgram.Landmark landmark) {
        landmarks.add(landmark);
    }

    void addCost(Linear presentCost) {
        fixedCost += presentCost.constant();
        for (Linear.Term term : presentCost.terms()) {
            Variable variable = model.getVariable(term.variable().index());
            BigDecimal before = variable.getContributionWeight();
            variable.weight(Decimals.of(term.coefficient() + (before == null ? 0 : before.doubleValue())));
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
        return greatest(floors, () -> monthRow(month));
    }

    /** The greater of zero and a sum of the year's decisions. */
    Var excess(Linear amount) {
        return greatest(List.of(amount), this::yearRow);
    }

    private Var greatest(List<Linear> floors, Supplier<Row> row) {
        Var greatest = derived(
                point -> floors.stream().mapToDouble(floor -> floor.at(point)).reduce(0, Math::max));
        floors.forEach(floor -> row.get().plusTermsOf(floor).minus(greatest).atMost(-floor.constant()));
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
            bounds.floor().ifPresent(floor -> row.flooredBy(floor.limit()));
            bounds.cap().ifPresent(cap -> row.cappedBy(cap.limit()));
            row.between(bounds.least() - sum.constant(), bounds.most() - sum.constant());
        }
    }

    /** A month's row that no plan needs to meet, and that slices leave out. */
    Row anchorRow(int month) {
        anchorRows.add(model.countExpressions());
        return monthRow(month);
    }

    /** No step can draw more. */
    Linear mostDrawKw() {
        return Linear.sum(flows.storesKw.stream().map(Linear::of)).plus(loadKw.max());
    }

    Linear claimed(Resource resource) {
        return claims.getOrDefault(resource, Linear.ZERO);
    }

    private Var variable(double most, double unitCost) {
        Variable variable = model.addVariable("").lower(BigDecimal.ZERO).upper(Decimals.bound(most));
        if (unitCost != 0) {
            variable.weight(Decimals.of(unitCost));
        }
        return new Var(model.countVariables() - 1);
    }

    /** To be called for each step in turn. */
    Var purchase(int step) {
        Var powerKw = stepVariable();
        flows.importKw.add(powerKw);
        bus.supply(step, powerKw);
        return powerKw;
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
        return row(axis.month(step), step);
    }

    @Override
    public Row monthRow(int month) {
        return row(month, LinearProgram.NO_STAGE);
    }

    @Override
    public Row yearRow() {
        return row(LinearProgram.BORDER, LinearProgram.NO_STAGE);
    }

    @Override
    public void addFixedCost(double presentCost) {
        fixedCost += presentCost;
    }

    @Override
    public void chargeExcess(Linear amount, double unitCost) {
        addCost(Linear.of(unitCost, excess(amount)));
    }

    @Override
    public void claim(Resource resource, Linear amount) {
        claims.merge(resource, amount, Linear::plus);
    }

    @Override
    public boolean buys(ExportKind kind) {
        return exportKinds.contains(kind);
    }

    @Override
    public Var export(int step, ExportKind kind) {
        Var powerKw = stepVariable();
        flows.sales.add(step, new Flows.Sale(powerKw, kind));
        return powerKw;
    }

    @Override
    public void boundOutput(int step, Linear outputKw, Linear leastKw, Linear mostKw) {
        flows.outputs.add(step, new Flows.Output(outputKw, leastKw, mostKw));
    }

    @Override
    public void countAsRenewable(int step, Var powerKw) {
        flows.renewableKw.add(step, powerKw);
    }

    @Override
    public void emit(int step, Var rate, Pollutant pollutant, double lbPerUnitHour) {
        flows.emissions.add(step, new Flows.Emission(rate, pollutant, lbPerUnitHour));
    }

    @Override
    public void generate(int step, Var powerKw) {
        flows.generatedKw.add(step, powerKw);
        bus.generate(step, powerKw);
    }

    @Override
    public void discharge(int step, Var powerKw) {
        bus.supply(step, powerKw);
    }

    @Override
    public void charge(int step, Var powerKw, Var sizeKw, double roundTripEfficiency, Optional<Limit> barredFromGrid) {
        flows.storesKw.add(sizeKw);
        flows.charges.add(step, new Flows.Charge(powerKw, 1 - roundTripEfficiency, barredFromGrid.isEmpty()));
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

    private Row row(int block, int stage) {
        int index = model.countExpressions();
        return new OpenRow(
                model.newExpression(
                        Integer.toString(index), (name, owner) -> new StagedRow(name, owner, index, block, stage)),
                limitedSides::add);
    }
}
