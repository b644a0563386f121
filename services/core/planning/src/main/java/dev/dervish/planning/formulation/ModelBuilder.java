package dev.dervish.planning.formulation;

import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.Asset;
import dev.dervish.technology.model.Capacity;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Loop;
import dev.dervish.technology.model.Plumbing;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The site as technologies see it: it gathers their flows, and balances them against the load. */
final class ModelBuilder extends ProgramBuilder implements SiteModel {
    private final Series loadKw;
    private final GridOutage outage;
    private final ElectricBus bus;
    private final Map<Resource, Linear> claims = new EnumMap<>(Resource.class);
    private final Set<ExportKind> exportKinds;
    private final Flows flows;
    private final List<Unit> units = new ArrayList<>();
    private final Map<Integer, Var> shedKw = new HashMap<>();

    private final Series fixedKw;
    private final double scaleKw;
    private final Series correctableKvar;
    private final Plumbing plumbing;
    private final ThermalBus pipes;
    private final boolean consumes;
    private final List<Linear> mostConsumedKw = new ArrayList<>();
    private final Map<Var, OnOff.Switch> switches = new HashMap<>();

    /** What switched units give the site, which is bounded once all that takes it is known. */
    private final List<OnOff.Use> switchedUses = new ArrayList<>();

    private final List<Map.Entry<Loop, OnOff.Use>> switchedHeat = new ArrayList<>();

    ModelBuilder(Site site) {
        super(site.axis());
        loadKw = site.loadKw();
        fixedKw = site.fixedKw();
        scaleKw = site.scaleKw();
        correctableKvar = site.meteredKvar()
                .map(site.weighsKvar() || site.tariff().demand().dependsOnKvar() ? Math::abs : kvar -> 0);
        plumbing = site.plumbing();
        pipes = new ThermalBus(plumbing);
        consumes = site.assets().stream().anyMatch(Asset::consumes);
        outage = site.resilience().outage();
        exportKinds = site.exportRatesPerKwh().keySet();
        bus = new ElectricBus(site.axis().steps());
        flows = new Flows(site.axis());
    }

    /** Closes the balance of every step, and compiles the model. */
    YearProgram finish(OneMeter oneMeter, double usualCostPerKwh, double billWorth) {
        bus.balance(this, fixedKw, flows.consumedKw);
        Map<Var, Double> settledKw = pipes.balance(this);
        for (OnOff.Use use : switchedUses) {
            int step = use.unit().stage();
            Linear consumedKw = flows.consumedKw.sum(step, part -> part).with(settledKw);
            add(use.beside(bus.drawnKw(step).plus(consumedKw)));
        }
        switchedHeat.forEach(heat ->
                add(heat.getValue().beside(pipes.takenKw(heat.getValue().unit().stage(), heat.getKey()))));
        Map<Var, Double> start = new HashMap<>();
        for (int step = 0; step < axis().steps(); step++) {
            start.put(flows.importKw.get(step), hasGrid(step) ? loadKw.get(step) : 0);
        }
        return compile(scaleKw, start, units, oneMeter, usualCostPerKwh, billWorth);
    }

    Flows flows() {
        return flows;
    }

    /** No step can draw more. */
    Linear mostDrawKw() {
        return Linear.sum(Stream.concat(flows.storesKw.stream().map(Linear::of), mostConsumedKw.stream()))
                .plus(loadKw.max());
    }

    Linear claimed(Resource resource) {
        return claims.getOrDefault(resource, Linear.ZERO);
    }

    /** To be called for each step in turn. */
    Var purchase(int step) {
        Var powerKw = stepVariable(hasGrid(step) ? Double.POSITIVE_INFINITY : 0);
        flows.importKw.add(powerKw);
        bus.supply(step, powerKw);
        return powerKw;
    }

    void shed(int step, Var powerKw) {
        shedKw.put(step, powerKw);
        bus.supply(step, powerKw);
    }

    @Override
    public double usefulKw(int step) {
        return consumes ? Double.POSITIVE_INFINITY : loadKw.get(step);
    }

    @Override
    public Linear servedKw(int step) {
        Var shed = shedKw.get(step);
        return (shed == null ? Linear.ZERO : Linear.of(-1, shed)).plus(loadKw.get(step));
    }

    @Override
    public Linear overYear(IntFunction<Linear> perHour) {
        return new YearTotals(this).total(month -> flows.overMonth(month, perHour), YearTotals.Side.NO_LESS);
    }

    @Override
    public void claim(Resource resource, Linear amount) {
        claims.merge(resource, amount, Linear::plus);
    }

    @Override
    public boolean hasGrid(int step) {
        return !outage.covers(step);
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
        flows.renewableKw.add(step, Linear.of(powerKw));
    }

    @Override
    public void countFuelled(int step, Var usedKw, Linear soldKw, double renewableShare) {
        flows.renewableKw.add(step, soldKw.plus(Linear.of(usedKw)).times(renewableShare));
        flows.fossil.add(
                step, new Flows.Fossil(Linear.of(1 - renewableShare, usedKw), soldKw.times(1 - renewableShare)));
    }

    @Override
    public void emit(int step, Linear perHour, Map<Pollutant, Double> lbPerUnit) {
        flows.emissions.add(step, new Flows.Emission(perHour, lbPerUnit));
    }

    @Override
    public void add(Unit unit) {
        units.add(unit);
    }

    @Override
    public List<Unit> units() {
        return units;
    }

    @Override
    public Var shortfall(int step, double mostKw, Limit limit) {
        Var missedKw = stepVariable(mostKw);
        stepRow(step).plus(missedKw).cappedBy(limit).atMost(0);
        add(new YearProgram.Shortfall(missedKw, step, Optional.empty(), limit, Optional.empty()));
        return missedKw;
    }

    @Override
    public Var switched(int step, Capacity size, Var usedKw, double kwPerKw) {
        OnOff.Switch unit = newSwitch(axis().month(step), step, size, size.total());
        switches.put(unit.runningKw(), unit);
        switchedUses.add(new OnOff.Use(unit, Linear.of(usedKw), fixedKw.get(step), kwPerKw));
        return unit.runningKw();
    }

    @Override
    public void consume(int step, Linear powerKw) {
        flows.consumedKw.add(step, powerKw);
    }

    @Override
    public void mayConsume(Linear mostKw) {
        mostConsumedKw.add(mostKw);
    }

    @Override
    public void chargeDemandOn(int step, Var usedKw) {
        flows.backedKw.add(step, usedKw);
    }

    @Override
    public double correctableKvar(int step) {
        return correctableKvar.get(step);
    }

    @Override
    public void correct(int step, Var kvar) {
        flows.correctedKvar.add(step, kvar);
    }

    @Override
    public Plumbing plumbing() {
        return plumbing;
    }

    @Override
    public void give(int step, Loop loop, Linear kw) {
        pipes.give(step, loop, kw);
    }

    @Override
    public void take(int step, Loop loop, Linear kw) {
        pipes.take(step, loop, kw);
    }

    @Override
    public void giveWhileRunning(Var runningKw, Loop loop, Linear kw, double perKw) {
        OnOff.Switch unit = Objects.requireNonNull(switches.get(runningKw));
        if (!loop.feedsTank()) {
            switchedHeat.add(Map.entry(
                    loop, new OnOff.Use(unit, kw, plumbing.loadKw(loop).get(unit.stage()), perKw)));
        }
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
        bus.draw(step, powerKw, barredFromGrid.filter(limit -> hasGrid(step)));
    }
}
