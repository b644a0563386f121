package dev.dervish.technology.thermal;

import dev.dervish.finance.Investment;
import dev.dervish.finance.YearlyBill;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Fuel;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.Routing;
import dev.dervish.technology.ThermalFlows;
import dev.dervish.technology.model.SizeLimits;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A plant as built and run. */
public record PlantRun(Plant plant, double sizeKw, ThermalFlows flows) implements Operation {
    private static final double AT_CAP = 1e-4;

    public TimeAxis axis() {
        return plant.setting().axis();
    }

    private Series madeKw(Plant.Mode mode) {
        return mode.cools() ? flows.coolingKw() : flows.heatKw();
    }

    private Series total(Function<Plant.Mode, Series> part) {
        return plant.modes().stream().map(part).reduce(Series::plus).orElseThrow();
    }

    public Series consumedKw(Predicate<Plant.Mode> counted) {
        return total(mode -> madeKw(mode).times(mode.electricPerKw()).times(counted.test(mode) ? 1 : 0));
    }

    public Series consumedKw() {
        return consumedKw(mode -> true);
    }

    public Series fuelMmbtuPerHour() {
        return total(mode -> madeKw(mode).times(mode.mmbtuPerKwh()));
    }

    private Optional<Fuel> fuel() {
        return plant.modes().get(0).fuel();
    }

    public Investment running() {
        return plant.running(
                plant.modes().get(0), axis().energyKwh(madeKw(plant.modes().get(0))));
    }

    @Override
    public String label() {
        return plant.label();
    }

    @Override
    public double largestSize() {
        return sizeKw;
    }

    @Override
    public List<Investment> investments() {
        return List.of(plant.sizing().purchase().apply(sizeKw), running());
    }

    @Override
    public List<YearlyBill> yearlyBills() {
        return fuel().map(fuel -> fuel.bill(label(), fuelMmbtuPerHour(), axis())).stream()
                .toList();
    }

    @Override
    public Power power() {
        return Power.consuming(consumedKw());
    }

    @Override
    public Optional<ThermalFlows> thermalFlows() {
        return Optional.of(flows);
    }

    @Override
    public double emittedLb(Pollutant pollutant) {
        return fuel().map(fuel -> fuel.emittedLb(pollutant, fuelMmbtuPerHour(), axis()))
                .orElse(0.0);
    }

    @Override
    public double fossilShare() {
        return fuel().map(fuel -> 1 - fuel.renewableShare()).orElse(0.0);
    }

    @Override
    public void audit(Audit audit) {
        audit.size(label(), sizeKw, plant.sizing().limits(), plant.sizing().smallestKw());
        Series usedKw = total(mode -> madeKw(mode).combine(mode.kwPerKw(), (made, factor) -> made / factor));
        Series neededKw = plant.neededKw(flows.plumbing());
        String what = "the size of " + label() + " that is in use";
        for (int step = 0; step < usedKw.size(); step++) {
            audit.between(
                    what, step, plant.forced() ? Math.min(sizeKw, neededKw.get(step)) : 0, usedKw.get(step), sizeKw);
        }
    }

    @Override
    public void advise(double annualLoadKwh, Messages messages) {
        plant.reports().advice().accept(this);
        SizeLimits.Bound cap = plant.sizing().limits().caps().get(0);
        if (!plant.sizing().priced()
                && sizeKw >= cap.amount() * (1 - AT_CAP)
                && sizeKw > plant.neededKw(flows.plumbing()).max() * (1 + AT_CAP)) {
            messages.warn(
                    cap.limit().path(),
                    cap.limit().setting() + " holds its output at " + Words.rounded(cap.amount())
                            + " thermal kW; more might pay");
        }
    }

    @Override
    public Record outputs(Routing routing) {
        return plant.reports().own().apply(this);
    }

    @Override
    public Optional<Record> comparedOutputs() {
        return plant.reports().compared().map(figures -> figures.apply(this));
    }
}
