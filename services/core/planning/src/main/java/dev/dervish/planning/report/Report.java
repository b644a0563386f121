package dev.dervish.planning.report;

import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.SettingsInputs;

/** Writes a plan beside business as usual, under REopt's names. */
public final class Report {
    private Report() {}

    public static Outputs of(Priced plan, Priced usual, Inputs settings) {
        Outputs outputs = new Outputs();
        FinancialReport.write(plan, usual, outputs, settings.messages());
        TariffReport.write(plan, usual, settings.get(SettingsInputs.EXPORT_SERIES_IN_RESULTS), outputs);
        EnergyReport.write(plan, usual, outputs);
        ThermalReport.write(plan.site(), outputs);
        PowerFactorReport.write(plan, usual, outputs);
        EmissionsReport.write(plan, usual, outputs);
        OutageReport.write(plan, usual, outputs, settings.messages());
        plan.site().rules().forEach(rule -> rule.report(plan.plant(), outputs, settings.messages()));
        plan.dispatch()
                .operations()
                .forEach(operation -> operation.advise(
                        plan.site().axis().energyKwh(plan.site().loadKw()), settings.messages()));
        return outputs;
    }
}
