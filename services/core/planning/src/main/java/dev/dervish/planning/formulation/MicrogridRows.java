package dev.dervish.planning.formulation;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.outage.Device;
import dev.dervish.planning.site.Islanding;
import dev.dervish.planning.site.Resilience;
import dev.dervish.planning.site.Site;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Resource;
import dev.dervish.technology.model.Unit;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Which systems are made able to run without the grid, and what that costs. As in REopt, sun and wind need a kW of battery
 * or engine beside them to hold the voltage.
 */
final class MicrogridRows {
    private static final double FORMING_KW = 1;

    /** Where it is free, all of a system joins. */
    private static final double LEFT_OUT_WEIGHT = 1e-4;

    /** A share this near to none or all is that. */
    private static final double ROUNDING = 1e-5;

    private final ModelBuilder model;
    private final Economics economics;
    private final Resilience.Upgrade upgrade;
    private final Map<String, Linear> powerKw = new LinkedHashMap<>();
    private final Map<String, Linear> capital = new LinkedHashMap<>();

    MicrogridRows(ModelBuilder model, Site site) {
        this.model = model;
        economics = site.economics();
        upgrade = site.resilience().upgrade();
        List<Unit> formers = model.units().stream()
                .filter(unit -> !(unit.device() instanceof Device.Source))
                .toList();
        boolean free = upgrade.costFraction() == 0;
        formers.forEach(unit -> powerKw.put(unit.label(), free ? unit.power().total() : Linear.of(join(unit))));
        boolean formed = free
                && formers.stream().mapToDouble(unit -> unit.power().least()).sum() >= FORMING_KW;
        Linear formingKw = Linear.sum(powerKw.values().stream());
        List<Range> withoutSources = new ArrayList<>();
        for (Unit unit : model.units()) {
            if (formers.isEmpty() || formed) {
                powerKw.putIfAbsent(unit.label(), formed ? unit.power().total() : Linear.ZERO);
            } else if (unit.device() instanceof Device.Source) {
                Var joinedKw = join(unit);
                powerKw.put(unit.label(), Linear.of(joinedKw));
                withoutSources.add(Range.fixed(joinedKw, 0));
            }
        }
        if (!withoutSources.isEmpty()) {
            Var totalKw = model.yearVariable(0);
            model.yearRow().holdsEqual(Linear.of(totalKw), formingKw);
            model.chooseLate(
                    List.of(List.of(new Range(totalKw, FORMING_KW, Double.POSITIVE_INFINITY)), withoutSources));
        }
    }

    /** Splits each part of a unit into what joins and what does not, and returns the power that joins. */
    private Var join(Unit unit) {
        List<Range> all = new ArrayList<>();
        List<Range> none = new ArrayList<>();
        Linear cost = Linear.ZERO;
        for (Unit.Part part : unit.parts()) {
            Var joined = model.yearVariable(0);
            Var left = model.yearVariable(0);
            model.yearRow().holdsEqual(Linear.of(joined).plus(Linear.of(left)), part.amount());
            model.discourage(left, upgrade.costFraction() == 0 ? LEFT_OUT_WEIGHT : 0);
            cost = cost.plus(Linear.of(upgrade.costFraction() * Math.max(0, part.capitalCost()), joined));
            all.add(Range.fixed(left, 0));
            none.add(Range.fixed(joined, 0));
        }
        if (upgrade.costFraction() > 0) {
            model.addCost(cost.times(purchase(unit, 1).presentCost(economics)));
            model.claim(Resource.CAPITAL, cost);
            capital.put(unit.label(), cost);
            if (upgrade.wholeSizes() || unit.parts().size() > 1) {
                model.chooseLate(List.of(all, none));
            }
        }
        return none.get(0).variable();
    }

    /** The host pays for that of a system that cannot grow. */
    private static Investment purchase(Unit unit, double cost) {
        return new Investment(
                new Investment.Item(
                        "Microgrid upgrade of " + unit.label(),
                        cost > 0 ? 1 : 0,
                        "",
                        unit.power().most() == unit.power().existing()),
                cost,
                Subsidy.rebate(0),
                TaxTreatment.NONE,
                0,
                0,
                0);
    }

    Linear powerKw(Unit unit) {
        return Objects.requireNonNull(powerKw.get(unit.label()));
    }

    Islanding read(ToDoubleFunction<Var> solution, List<List<Islanding.Ride>> rides) {
        Map<String, Double> fractions = new LinkedHashMap<>();
        Map<String, Investment> upgrades = new LinkedHashMap<>();
        for (Unit unit : model.units()) {
            double sizeKw = unit.power().total().at(solution);
            double joinedKw = powerKw(unit).at(solution);
            boolean whole = joinedKw >= sizeKw * (1 - ROUNDING) || (joinedKw > 0 && upgrade.costFraction() == 0);
            fractions.put(unit.label(), whole ? 1 : joinedKw / sizeKw);
            upgrades.put(
                    unit.label(),
                    purchase(
                            unit,
                            capital.getOrDefault(unit.label(), Linear.ZERO).at(solution)));
        }
        return new Islanding(fractions, upgrades, rides);
    }
}
