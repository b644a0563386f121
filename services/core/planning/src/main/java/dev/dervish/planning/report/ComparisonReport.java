package dev.dervish.planning.report;

import dev.dervish.finance.Investment;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Status;
import dev.dervish.tariff.TariffInputs;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The other ways that the project could go, each with its own best system. */
public final class ComparisonReport {
    /** One way, and its plan if it has one. */
    public record Option(String name, Status status, Optional<Priced> plan, double gap) {}

    public record Size(String name, double quantity, String unit) {}

    public record Figures(
            String exportRegime,
            double lcc,
            double gapFraction,
            double npv,
            double initialCapitalCosts,
            double yearOneBillBeforeTax,
            double yearOneExportBenefitBeforeTax,
            double annualEnergyExportedKwh,
            List<Size> newSizes) {}

    record Entry(String name, String status, Optional<Figures> plan) {}

    record Comparisons(
            String exportRegime, List<Entry> exportRegimeComparison, Optional<List<Entry>> tariffComparison) {}

    private ComparisonReport() {}

    /** The tariffs are the request's own and its alternatives. */
    public static void write(Priced plan, Priced usual, List<Option> regimes, List<Option> tariffs, Outputs outputs) {
        outputs.add(
                TariffInputs.SECTION.name(),
                new Comparisons(
                        plan.site().connection().regime().word(),
                        ranked(regimes, usual),
                        Optional.of(tariffs).filter(all -> all.size() > 1).map(all -> ranked(all, usual))));
    }

    private static List<Entry> ranked(List<Option> options, Priced usual) {
        return options.stream()
                .sorted(Comparator.comparingDouble(
                        option -> option.plan().map(Priced::lifeCycleCost).orElse(Double.POSITIVE_INFINITY)))
                .map(option -> new Entry(
                        option.name(),
                        option.status().word(),
                        option.plan().map(plan -> figures(plan, option.gap(), usual))))
                .toList();
    }

    public static Figures figures(Priced plan, double gap, Priced usual) {
        return new Figures(
                plan.site().connection().regime().word(),
                plan.lifeCycleCost(),
                gap,
                usual.lifeCycleCost() - plan.lifeCycleCost(),
                plan.sum(Investment::capitalCost),
                plan.bill().charges().sum(),
                plan.bill().exportCredit().sum(),
                plan.site().axis().energyKwh(plan.tally().power().exports().totalKw()),
                newSizes(plan));
    }

    public static List<Size> newSizes(Priced plan) {
        return plan.dispatch().investments().stream()
                .map(Investment::item)
                .filter(item -> !item.existing() && !item.unit().isEmpty())
                .map(item -> new Size(item.name(), item.quantity(), item.unit()))
                .toList();
    }
}
