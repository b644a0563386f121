package dev.dervish.planning.report;

import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Outputs;

/** Writes a plan beside business as usual, under REopt's names. */
public final class Report {
    private Report() {}

    public static Outputs of(Priced plan, Priced usual, Inputs utility, Inputs financial) {
        Outputs outputs = new Outputs();
        FinancialReport.write(plan, usual, outputs, financial.messages());
        TariffReport.write(plan, usual, outputs);
        EnergyReport.write(plan, usual, utility, outputs);
        EmissionsReport.write(plan, usual, utility, financial, outputs);
        plan.dispatch()
                .operations()
                .forEach(operation -> operation.advise(
                        plan.site().axis().energyKwh(plan.site().loadKw()), financial.messages()));
        return outputs;
    }
}
