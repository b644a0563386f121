package dev.dervish.technology.pv;

import dev.dervish.finance.CostCurve;
import dev.dervish.finance.Economics;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Operation;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Range;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * PV to be sized. The year that is solved is an average one: output is levelised over the project's life.
 *
 * @param mustUse the input that forbids curtailing, if it does
 */
record PvArray(
        Economics economics,
        Series productionFactors,
        double yearlyDegradation,
        double existingKw,
        SizeLimits limits,
        Optional<Limit> mustUse,
        PvCosts costs)
        implements Asset {

    @Override
    public String name() {
        return PvInputs.SECTION.name();
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        Var newKw = purchase(model);
        model.addFixedCost(costs.upkeep(existingKw).presentCost(economics));
        double levelization = economics.levelization(yearlyDegradation);
        Map<Integer, Var> usedKw = new HashMap<>();
        for (int step = 0; step < productionFactors.size(); step++) {
            double factor = productionFactors.get(step) * levelization;
            if (factor > 0) {
                Var used = model.stepVariable();
                usedKw.put(step, used);
                model.generate(step, used);
                Row output = model.stepRow(step).plus(used).plus(-factor, newKw);
                if (mustUse.isPresent()) {
                    output.flooredBy(mustUse.get()).exactly(factor * existingKw);
                } else {
                    output.atMost(factor * existingKw);
                }
            }
        }
        return solution ->
                new PvOperation(this, solution.applyAsDouble(newKw), Series.of(productionFactors.size(), step -> {
                    Var used = usedKw.get(step);
                    return used == null ? 0 : solution.applyAsDouble(used);
                }));
    }

    /** The new capacity. On a cost curve it lies in one segment, which has its own price and its own fixed part. */
    private Var purchase(SiteModel model) {
        List<CostCurve.Segment> segments = costs.installed().segments();
        if (segments.size() == 1) {
            return model.size(
                    limits, costs.purchase(segments.get(0).slopePerKw(), 1).presentCost(economics));
        }
        Var newKw = model.size(limits, 0);
        Row total = model.yearRow().minus(newKw);
        List<List<Range>> alternatives = Stream.<List<Range>>generate(ArrayList::new)
                .limit(segments.size())
                .toList();
        for (int index = 0; index < segments.size(); index++) {
            CostCurve.Segment segment = segments.get(index);
            Var partKw =
                    model.yearVariable(costs.purchase(segment.slopePerKw(), 1).presentCost(economics));
            Var chosen =
                    model.yearVariable(costs.purchase(segment.intercept(), 0).presentCost(economics));
            total.plus(partKw);
            for (int alternative = 0; alternative < segments.size(); alternative++) {
                alternatives
                        .get(alternative)
                        .addAll(
                                alternative == index
                                        ? List.of(
                                                Range.fixed(chosen, 1),
                                                new Range(partKw, segment.fromKw(), segment.toKw()))
                                        : List.of(Range.fixed(chosen, 0), Range.fixed(partKw, 0)));
            }
        }
        total.exactly(0);
        model.choose(alternatives);
        return newKw;
    }

    @Override
    public Optional<Asset> existing() {
        SizeLimits.Bound none =
                new SizeLimits.Bound(0, new Limit(PvInputs.EXISTING_KW.path(), Words.exact(existingKw)));
        return existingKw > 0
                ? Optional.of(new PvArray(
                        economics,
                        productionFactors,
                        yearlyDegradation,
                        existingKw,
                        new SizeLimits("kW", none, List.of(none)),
                        mustUse,
                        costs))
                : Optional.empty();
    }

    @Override
    public Optional<Series> existingOutputKw() {
        return existingKw > 0 ? Optional.of(productionFactors.times(existingKw)) : Optional.empty();
    }
}
