package dev.dervish.planning.report;

import dev.dervish.finance.Economics;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.study.Series;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Named;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.Pollutant;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import java.util.List;
import java.util.Optional;

/** What the grid emits for the site. A pollutant with no factor has no figures, which is not the same as zero. */
final class EmissionsReport {
    private static final double POUNDS_PER_TONNE = 2204.62;

    record Tonnes(double lifecycleEmissionsTonnes, double annualEmissionsTonnes) {}

    record Reduction(
            @Named("lifecycle_emissions_reduction_CO2_fraction")
            double fraction) {}

    record ClimateCost(double lifecycleEmissionsCostClimate) {}

    private EmissionsReport() {}

    static void write(Priced plan, Priced usual, Inputs utility, Inputs financial, Outputs outputs) {
        Economics economics = plan.site().economics();
        for (UtilityInputs.EmissionFields fields : UtilityInputs.EMISSIONS) {
            Optional<Series> factors =
                    utility.series(fields.factor(), plan.site().axis());
            if (factors.isEmpty()) {
                if (fields.pollutant() == Pollutant.CO2) {
                    utility.note(fields.factor(), "not given and not looked up, so the result has no CO2 figures");
                }
                continue;
            }
            double keptEachYear = 1 - utility.get(fields.yearlyDecrease());
            double tonnes = baseYearTonnes(plan, factors.get());
            double usualTonnes = baseYearTonnes(usual, factors.get());
            double years = economics.geometricSum(keptEachYear);
            String suffix = "_" + fields.pollutant().symbol();
            for (String section : List.of(UtilityInputs.SECTION.name(), SiteInputs.SECTION.name())) {
                outputs.add(section, new Tonnes(tonnes * years, tonnes * years / economics.years()), suffix);
                outputs.add(
                        section,
                        new Tonnes(usualTonnes * years, usualTonnes * years / economics.years()),
                        suffix + Outputs.BAU);
            }
            if (fields.pollutant() == Pollutant.CO2) {
                double growth = (1 + financial.get(FinancialInputs.CO2_COST_ESCALATION)) * keptEachYear - 1;
                double costPerTonne =
                        financial.get(FinancialInputs.CO2_COST_PER_TONNE) * economics.presentWorth(growth);
                outputs.compare(
                        FinancialInputs.SECTION.name(),
                        new ClimateCost(tonnes * costPerTonne),
                        new ClimateCost(usualTonnes * costPerTonne));
                outputs.add(SiteInputs.SECTION.name(), new Reduction(usualTonnes == 0 ? 0 : 1 - tonnes / usualTonnes));
            }
        }
    }

    private static double baseYearTonnes(Priced priced, Series poundsPerKwh) {
        return priced.site().axis().energyKwh(priced.dispatch().importKw().times(poundsPerKwh)) / POUNDS_PER_TONNE;
    }
}
