package dev.dervish.planning.report;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.planning.site.OperatingReserve;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.CoolingInputs;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.Pollutant;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.technology.Technologies;
import dev.dervish.technology.Technology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Lists every output that a result may have, from the records that write them. */
public final class OutputNames {
    private final Map<String, List<String>> bySection = new LinkedHashMap<>();

    private OutputNames() {}

    /** The names in each section, but for {@code Solver}. */
    public static Map<String, List<String>> all() {
        OutputNames names = new OutputNames();
        String financial = FinancialInputs.SECTION.name();
        String tariff = TariffInputs.SECTION.name();
        String utility = UtilityInputs.SECTION.name();
        String site = SiteInputs.SECTION.name();
        names.add(
                financial,
                "",
                false,
                List.of(
                        FinancialReport.Returns.class,
                        FinancialReport.Capital.class,
                        FinancialReport.Developer.class,
                        FinancialReport.OffGrid.class));
        names.add(
                financial,
                "",
                true,
                List.of(
                        FinancialReport.Costs.class,
                        FinancialReport.Fuel.class,
                        FinancialReport.Outage.class,
                        FinancialReport.Standby.class,
                        EmissionsReport.Costs.class));
        names.add(
                tariff,
                "",
                true,
                List.of(TariffReport.YearOne.class, TariffReport.LifeCycle.class, TariffReport.Monthly.class));
        names.add(tariff, "", false, List.of(TariffReport.Rates.class, ComparisonReport.Comparisons.class));
        for (ExportKind kind : ExportKind.values()) {
            Outputs.names(TariffReport.Sales.class)
                    .forEach(name -> names.in(tariff).add(kind.word() + "_" + name));
        }
        names.add(
                LoadInputs.SECTION.name(),
                "",
                false,
                List.of(EnergyReport.Load.class, EnergyReport.OffGrid.class, OperatingReserve.Figures.class));
        names.add(utility, "", true, List.of(PowerFactorReport.AtMeter.class));
        names.add(tariff, "", true, List.of(PowerFactorReport.Cost.class));
        names.add(tariff, "", false, List.of(PowerFactorReport.Avoided.class));
        names.add(ThermalReport.HEATING, "", false, List.of(ThermalReport.Heating.class));
        names.add(CoolingInputs.SECTION.name(), "", false, List.of(ThermalReport.Cooling.class));
        names.add(utility, "", true, List.of(EnergyReport.Supply.class));
        names.add(utility, "", false, List.of(EnergyReport.Charging.class, EmissionsReport.Region.class));
        names.add(site, "", true, List.of(EnergyReport.Renewables.class));
        names.add(site, "", false, List.of(EmissionsReport.Reduction.class));
        for (Pollutant pollutant : Pollutant.values()) {
            names.add(utility, "_" + pollutant.symbol(), true, List.of(EmissionsReport.Tonnes.class));
            names.add(
                    site,
                    "_" + pollutant.symbol(),
                    true,
                    List.of(EmissionsReport.Tonnes.class, EmissionsReport.FuelTonnes.class));
        }
        for (Technology technology : Technologies.ALL) {
            names.add(technology.inputs().name(), "", false, List.of(technology.outputs()));
            names.add(
                    technology.inputs().name(),
                    "",
                    true,
                    technology.comparedOutputs().stream().toList());
        }
        Technologies.CONSTRAINTS.forEach(
                constraint -> names.add(constraint.inputs().name(), "", false, List.of(constraint.outputs())));
        names.addOutages();
        return names.bySection;
    }

    private void addOutages() {
        add(OutageReport.SECTION, "", true, List.of(OutageReport.Costs.class));
        add(
                OutageReport.SECTION,
                "",
                false,
                List.of(OutageReport.Met.class, OutageReport.Microgrid.class, OutageReport.Steps.class));
        for (Technology technology : Technologies.ALL) {
            String prefix = technology.inputs().name().toLowerCase(Locale.ROOT) + "_";
            Stream.of(OutageReport.Member.class, OutageReport.MemberSteps.class)
                    .filter(type -> technology.generates())
                    .flatMap(type -> Outputs.names(type).stream())
                    .forEach(name -> in(OutageReport.SECTION).add(prefix + name));
            technology
                    .fuelUnit()
                    .ifPresent(unit -> Outputs.names(OutageReport.Fuel.class)
                            .forEach(name -> in(OutageReport.SECTION).add(prefix + name + "_" + unit)));
        }
    }

    private List<String> in(String section) {
        return bySection.computeIfAbsent(section, unused -> new ArrayList<>());
    }

    private void add(String section, String suffix, boolean compared, List<? extends Class<? extends Record>> types) {
        List<String> names = in(section);
        types.stream().flatMap(type -> Outputs.names(type).stream()).forEach(name -> {
            names.add(name + suffix);
            if (compared) {
                names.add(name + suffix + Outputs.BAU);
            }
        });
    }
}
