package dev.dervish.planning.report;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.planning.site.Footprint;
import dev.dervish.study.result.Named;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.Pollutant;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import java.util.Optional;
import java.util.stream.Stream;

/** What the site emits, and what that costs. A pollutant with no factor has no figures, which is not the same as zero. */
final class EmissionsReport {
    record Tonnes(double lifecycleEmissionsTonnes, double annualEmissionsTonnes) {
        static Tonnes of(double lifeCycleLb, Priced priced) {
            double tonnes = lifeCycleLb / Footprint.POUNDS_PER_TONNE;
            return new Tonnes(tonnes, tonnes / priced.site().economics().years());
        }
    }

    record FuelTonnes(double lifecycleEmissionsFromFuelburnTonnes, double annualEmissionsFromFuelburnTonnes) {}

    record Reduction(
            @Named("lifecycle_emissions_reduction_CO2_fraction")
            double fraction) {}

    record Costs(Optional<Double> lifecycleEmissionsCostClimate, Optional<Double> lifecycleEmissionsCostHealth) {}

    record Region(String avertEmissionsRegion, double distanceToAvertEmissionsRegionMeters) {}

    private EmissionsReport() {}

    static void write(Priced plan, Priced usual, Outputs outputs) {
        write(plan, "", outputs);
        write(usual, Outputs.BAU, outputs);
        usual.tally()
                .lifeCycleLb(Pollutant.CO2)
                .ifPresent(usualLb -> outputs.add(
                        SiteInputs.SECTION.name(),
                        new Reduction(
                                usualLb == 0
                                        ? 0
                                        : 1
                                                - plan.tally()
                                                                .lifeCycleLb(Pollutant.CO2)
                                                                .orElseThrow()
                                                        / usualLb)));
        plan.site()
                .footprint()
                .source()
                .ifPresent(avert -> outputs.add(
                        UtilityInputs.SECTION.name(), new Region(avert.region().label(), avert.metersAway())));
    }

    private static void write(Priced priced, String ending, Outputs outputs) {
        Tally tally = priced.tally();
        priced.site().footprint().harms().forEach((pollutant, harm) -> {
            String suffix = "_" + pollutant.symbol() + ending;
            Tonnes fuel = Tonnes.of(harm.years().of(0, tally.onSiteLb(pollutant)), priced);
            outputs.add(
                    UtilityInputs.SECTION.name(), Tonnes.of(harm.years().of(tally.gridLb(harm), 0), priced), suffix);
            outputs.add(
                    SiteInputs.SECTION.name(),
                    Tonnes.of(tally.lifeCycleLb(pollutant).orElseThrow(), priced),
                    suffix);
            outputs.add(
                    SiteInputs.SECTION.name(),
                    new FuelTonnes(fuel.lifecycleEmissionsTonnes(), fuel.annualEmissionsTonnes()),
                    suffix);
        });
        // A part of the health cost would pass for the whole.
        Optional<Double> health = Stream.of(Pollutant.NOX, Pollutant.SO2, Pollutant.PM25)
                .map(tally::cost)
                .reduce(Optional.of(0.0), (sum, next) -> sum.flatMap(some -> next.map(more -> some + more)));
        outputs.add(FinancialInputs.SECTION.name(), new Costs(tally.cost(Pollutant.CO2), health), ending);
    }
}
