package dev.dervish.planning.formulation;

import dev.dervish.planning.site.Bounds;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Footprint;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.Asset;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Emissions as a cost and as a limit, and the limits on the renewable share. */
final class FootprintRows {
    private final ModelBuilder model;
    private final Flows flows;
    private final Footprint footprint;

    /** By step, the charge that is counted as coming from each kind of on-site generation. */
    private final Flows.ByStep<Linear> renewableToStorageKw = new Flows.ByStep<>();

    private final Flows.ByStep<Linear> fossilToStorageKw = new Flows.ByStep<>();
    /** Without a cap or fuel, the usual routing already counts the most that could be renewable. */
    private final boolean chosen;

    private boolean routed;

    FootprintRows(ModelBuilder model, Site site) {
        this.model = model;
        flows = model.flows();
        footprint = site.footprint();
        chosen = footprint.renewables().share().cap().isPresent()
                || IntStream.range(0, site.axis().steps())
                        .anyMatch(step -> !flows.fossil.at(step).isEmpty());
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
        if (footprint.renewables().share().isSet()) {
            limitRenewables(site, totals);
        }
    }

    /** What makes heat or cooling adds to the load of which a share is asked. */
    private void limitRenewables(Site site, YearTotals totals) {
        Bounds share = footprint.renewables().share();
        List<Linear> renewableKw = IntStream.range(0, site.axis().steps())
                .mapToObj(this::renewableKw)
                .toList();
        Series addedKw = site.fixedKw().minus(site.loadKw());
        double loadKwh = site.axis().energyKwh(site.loadKw());
        boolean flexible = site.assets().stream().anyMatch(Asset::consumes);
        for (Bounds side : flexible ? share.sides() : List.of(share)) {
            double asked = side.floor().isPresent() ? side.least() : side.most();
            totals.keepWithin(
                    month -> flows.overMonth(
                            month,
                            step -> renewableKw
                                    .get(step)
                                    .minus(flows.consumedKw
                                            .sum(step, part -> part)
                                            .plus(addedKw.get(step))
                                            .times(asked))),
                    side.map(fraction -> fraction * loadKwh, false));
        }
    }

    private Linear emitted(int month, Pollutant pollutant, Footprint.Harm harm, Footprint.Weights weights) {
        return flows.overMonth(month, step -> {
            Linear netKw =
                    footprint.exportsOffset() ? flows.boughtKw(step).minus(flows.soldKw(step)) : flows.boughtKw(step);
            Linear burntLb = flows.emissions.sum(
                    step,
                    emission -> emission.perHour().times(emission.lbPerUnit().getOrDefault(pollutant, 0.0)));
            return netKw.times(weights.grid() * harm.gridLbPerKwh().get(step)).plus(burntLb.times(weights.onSite()));
        });
    }

    /** What a store loses is taken off whichever source charged it. */
    private Linear renewableKw(int step) {
        Footprint.Renewables rules = footprint.renewables();
        double gridShare = rules.gridCounts() ? rules.gridShare().orElseThrow().get(step) : 0;
        Linear lostKw = flows.charges.sum(
                step, charge -> renewableCharge(step, charge, gridShare).times(charge.lossShare()));
        Linear soldKw = flows.soldKw(step).minus(flows.fossil.sum(step, Flows.Fossil::soldKw));
        return flows.renewableKw
                .sum(step, part -> part)
                .minus(rules.exportsCount() ? Linear.ZERO : soldKw)
                .plus(flows.boughtKw(step).times(gridShare))
                .minus(lostKw);
    }

    private Linear renewableCharge(int step, Flows.Charge charge, double gridShare) {
        Linear chargeKw = Linear.of(charge.powerKw());
        Linear generatedKw = flows.generatedKw.sum(step, Linear::of);
        Linear burntKw = flows.fossil.sum(step, Flows.Fossil::usedKw);
        if (generatedKw.terms().isEmpty()) {
            return chargeKw.times(gridShare);
        }

        routed |= chosen;
        Linear fossilKw = Linear.ZERO;
        if (!burntKw.terms().isEmpty()) {
            fossilKw = Linear.of(model.stepVariable());
            model.stepRow(step).holdsBelow(fossilKw, burntKw);
        }
        Linear ownKw = charge.fromGridToo() || chosen ? Linear.of(model.stepVariable()) : chargeKw;
        Linear boughtKw = chargeKw.minus(ownKw).minus(fossilKw);
        if (chosen) {
            model.stepRow(step).holdsAbove(boughtKw, Linear.ZERO);
            model.stepRow(step).holdsBelow(ownKw, generatedKw.minus(burntKw));
        }
        if (charge.fromGridToo() || chosen) {
            model.stepRow(step).holdsBelow(boughtKw, charge.fromGridToo() ? flows.boughtKw(step) : Linear.ZERO);
        }
        renewableToStorageKw.add(step, ownKw);
        fossilToStorageKw.add(step, fossilKw);
        return ownKw.plus(boughtKw.times(gridShare));
    }

    Optional<Dispatch.Charging> charging(ToDoubleFunction<Var> solution) {
        Function<Flows.ByStep<Linear>, Series> read = byStep -> Series.of(
                model.axis().steps(), step -> byStep.sum(step, part -> part).at(solution));
        return routed
                ? Optional.of(new Dispatch.Charging(read.apply(renewableToStorageKw), read.apply(fossilToStorageKw)))
                : Optional.empty();
    }
}
