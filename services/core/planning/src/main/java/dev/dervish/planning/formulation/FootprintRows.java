package dev.dervish.planning.formulation;

import dev.dervish.planning.site.Footprint;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Emissions as a cost and as a limit, and the limits on the renewable share. */
final class FootprintRows {
    private final ModelBuilder model;
    private final Flows flows;
    private final Footprint footprint;

    /** By step, the charge that is counted as coming from on-site generation. */
    private final Flows.ByStep<Var> generationToStorageKw = new Flows.ByStep<>();

    FootprintRows(ModelBuilder model, Site site) {
        this.model = model;
        flows = model.flows();
        footprint = site.footprint();
        YearTotals totals = new YearTotals(model);
        footprint.harms().forEach((pollutant, harm) -> {
            if (harm.inObjective()) {
                IntStream.range(0, TimeAxis.MONTHS)
                        .forEach(month -> model.addCost(
                                emitted(month, pollutant, harm, harm.dollars().orElseThrow())));
            }
            if (pollutant == Pollutant.CO2) {
                totals.keepWithin(month -> emitted(month, pollutant, harm, harm.years()), footprint.carbonLb());
            }
        });
        double loadKwh = site.axis().energyKwh(site.loadKw());
        totals.keepWithin(
                month -> flows.overMonth(month, this::renewableKw),
                footprint.renewables().share().map(share -> share * loadKwh, false));
    }

    private Linear emitted(int month, Pollutant pollutant, Footprint.Harm harm, Footprint.Weights weights) {
        return flows.overMonth(month, step -> {
            Linear netKw =
                    footprint.exportsOffset() ? flows.boughtKw(step).minus(flows.soldKw(step)) : flows.boughtKw(step);
            Linear burntLb = Linear.sum(flows.emissions
                    .at(step)
                    .filter(emission -> emission.pollutant() == pollutant)
                    .map(emission -> Linear.of(emission.lbPerUnitHour(), emission.rate())));
            return netKw.times(weights.grid() * harm.gridLbPerKwh().get(step)).plus(burntLb.times(weights.onSite()));
        });
    }

    /** What a store loses is taken off whichever source charged it. */
    private Linear renewableKw(int step) {
        Footprint.Renewables rules = footprint.renewables();
        double gridShare = rules.gridCounts() ? rules.gridShare().orElseThrow().get(step) : 0;
        Linear lostKw = Linear.sum(flows.charges.at(step).map(charge -> {
            Linear ownKw = fromGeneration(step, charge);
            return ownKw.plus(Linear.of(charge.powerKw()).minus(ownKw).times(gridShare))
                    .times(charge.lossShare());
        }));
        return Linear.sum(flows.renewableKw.at(step).map(Linear::of))
                .minus(rules.exportsCount() ? Linear.ZERO : flows.soldKw(step))
                .plus(flows.boughtKw(step).times(gridShare))
                .minus(lostKw);
    }

    private Linear fromGeneration(int step, Flows.Charge charge) {
        List<Var> generatedKw = flows.generatedKw.at(step).toList();
        if (generatedKw.isEmpty()) {
            return Linear.ZERO;
        }
        Var ownKw = charge.powerKw();
        if (charge.fromGridToo()) {
            ownKw = model.stepVariable();
            model.stepRow(step)
                    .plus(charge.powerKw())
                    .minus(ownKw)
                    .minus(flows.importKw.get(step))
                    .atMost(0);
            if (isCapped()) {
                model.stepRow(step).plus(ownKw).minus(charge.powerKw()).atMost(0);
                Row generation = model.stepRow(step).plus(ownKw);
                generatedKw.forEach(generation::minus);
                generation.atMost(0);
            }
        }
        generationToStorageKw.add(step, ownKw);
        return Linear.of(ownKw);
    }

    private boolean isCapped() {
        return footprint.renewables().share().cap().isPresent();
    }

    /** Without a cap, the usual routing already counts the most that could be renewable. */
    Optional<Series> generationToStorageKw(ToDoubleFunction<Var> solution) {
        return isCapped()
                ? Optional.of(Series.of(
                        model.axis().steps(),
                        step -> generationToStorageKw
                                .at(step)
                                .mapToDouble(solution)
                                .sum()))
                : Optional.empty();
    }
}
