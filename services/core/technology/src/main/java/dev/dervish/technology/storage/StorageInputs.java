package dev.dervish.technology.storage;

import dev.dervish.finance.TaxFields;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import dev.dervish.technology.ExportFields;

/** The inputs of the battery. Power is measured on the AC side. */
final class StorageInputs {
    static final Section SECTION = new Section("ElectricStorage");

    static final Field<Double> MIN_KW =
            SECTION.number("min_kw", "kW", 0, Section.NO_LIMIT).byDefault(0.0).means("The least power");
    static final Field<Double> MAX_KW =
            SECTION.number("max_kw", "kW", 0, Section.NO_LIMIT).byDefault(1e4).means("The most power");
    static final Field<Double> MIN_KWH =
            SECTION.number("min_kwh", "kWh", 0, Section.NO_LIMIT).byDefault(0.0).means("The least capacity");
    static final Field<Double> MAX_KWH =
            SECTION.number("max_kwh", "kWh", 0, Section.NO_LIMIT).byDefault(1e6).means("The most capacity");
    static final Field<Double> MIN_DURATION_HOURS = SECTION.number("min_duration_hours", "h", 0, Section.NO_LIMIT)
            .byDefault(0.0)
            .means("The least kWh for each kW");
    static final Field<Double> MAX_DURATION_HOURS = SECTION.number("max_duration_hours", "h", 0, Section.NO_LIMIT)
            .byDefault(1e5)
            .means("The most kWh for each kW");
    static final Field<Double> INTERNAL_EFFICIENCY = SECTION.number("internal_efficiency_fraction", "", 0.01, 1)
            .byDefault(0.975)
            .means("The cells' round trip, lost half on each way");
    static final Field<Double> RECTIFIER_EFFICIENCY = SECTION.number("rectifier_efficiency_fraction", "", 0.01, 1)
            .byDefault(0.96)
            .means("From AC to the cells");
    static final Field<Double> INVERTER_EFFICIENCY = SECTION.number("inverter_efficiency_fraction", "", 0.01, 1)
            .byDefault(0.96)
            .means("From the cells to AC");
    static final Field<Double> CHARGE_EFFICIENCY = SECTION.number("charge_efficiency", "", 0.01, 1)
            .means("From AC to stored energy; derived from the three above if unset");
    static final Field<Double> DISCHARGE_EFFICIENCY =
            SECTION.number("discharge_efficiency", "", 0.01, 1).means("From stored energy to AC; derived likewise");
    static final Field<Double> SOC_MIN_FRACTION =
            SECTION.fraction("soc_min_fraction").byDefault(0.2).means("The lowest state of charge");
    static final Field<Double> SOC_INIT_FRACTION = SECTION.fraction("soc_init_fraction")
            .byDefault(0.5)
            .means("The state of charge when the year begins; it may end lower. Off the grid, 1 if unset");
    static final Field<Boolean> OPTIMIZE_SOC_INIT = SECTION.flag("optimize_soc_init_fraction", false)
            .means("Choose the starting charge, and end the year with the same");
    static final Field<Double> MINIMUM_AVG_SOC_FRACTION = SECTION.fraction("minimum_avg_soc_fraction")
            .byDefault(0.0)
            .means("The lowest average state of charge over the year");
    static final Field<Boolean> CAN_GRID_CHARGE =
            SECTION.flag("can_grid_charge", true).means("If false, it charges from on-site generation alone");
    static final Field<Double> SOC_END_FRACTION = SECTION.fraction("soc_end_fraction")
            .means("The state of charge at the end. If unset it is free, or in a dispatch that at the start");
    static final Field<Double> SOC_MONTH_END_FRACTION =
            SECTION.fraction("soc_month_end_fraction").means("The state of charge at each month's end");
    static final Field<Double> MOST_CHARGE_KW = SECTION.number("max_charge_kw", "kW", 0, Section.NO_LIMIT)
            .means("In a dispatch, a limit on charging below its size");
    static final Field<Double> MOST_DISCHARGE_KW =
            SECTION.number("max_discharge_kw", "kW", 0, Section.NO_LIMIT).means("The same on discharging");
    static final Field<Double> SELF_DISCHARGE = SECTION.number("self_discharge_fraction_per_hour", "an hour", 0, 0.5)
            .byDefault(0.0)
            .means("The share of the stored energy that leaks; outages that may come or are simulated leave it out");
    static final Field<Double> INVERTER_POWER_FACTOR = SECTION.fraction("inverter_min_power_factor")
            .byDefault(0.0)
            .means(
                    "The least at which the inverter runs: 0 lets it give reactive power while idle, and 1 lets it give none. Its kVA are the battery's kW");
    static final Field<Double> LOSS_PER_KVAR = SECTION.number("inverter_loss_kw_per_kvar", "kW/kvar", 0, 0.5)
            .byDefault(0.04)
            .means("What giving reactive power takes from the cells");
    static final Field<Double> WEAR_COST_PER_KWH = SECTION.number("wear_cost_per_kwh", "$/kWh", 0, 1e3)
            .byDefault(0.0)
            .means("Upkeep for each kWh that it discharges");
    static final Field<Double> MOST_CYCLES = SECTION.number("max_equivalent_full_cycles_per_year", "", 0, 1e5)
            .means(
                    "The most that is drawn from the cells in a year, as a multiple of the capacity; a shorter dispatch gets its share");
    static final Field<Double> MOST_DISCHARGE_KWH =
            SECTION.number("max_discharge_kwh_per_year", "kWh", 0, 1e12).means("The same as energy on the AC side");
    static final ExportFields EXPORTS = ExportFields.declare(SECTION, false);

    static final PartFields POWER = part("per_kw", "$/kW", 968, "inverter", "the power electronics");
    static final PartFields ENERGY = part("per_kwh", "$/kWh", 253, "battery", "the cells");
    static final PartFields CONSTANT =
            part("constant", "$", 222_115, "cost_constant", "what any battery needs, whatever its size");
    static final Field<Double> OM_COST_FRACTION = SECTION.number("om_cost_fraction_of_installed_cost", "a year", 0, 1)
            .byDefault(0.025)
            .means("Upkeep, as a share of the whole installed cost");
    static final TaxFields TAX = TaxFields.declare(SECTION, "total_itc_fraction");
    static final Field<Double> REBATE_PER_KW = SECTION.number("total_rebate_per_kw", "$/kW", 0, 1e9)
            .byDefault(0.0)
            .means("Untaxed cash at purchase, which leaves the tax basis whole");
    static final Field<Double> REBATE_PER_KWH = SECTION.number("total_rebate_per_kwh", "$/kWh", 0, 1e9)
            .byDefault(0.0)
            .means("The same for capacity");

    static final Field<Boolean> FLOOR_IN_OUTAGES = SECTION.flag("soc_min_applies_during_outages", false)
            .means("The lowest state of charge holds in outages that may come, and in simulated ones, too");

    static {
        SECTION.flag("model_degradation", false).unsupported("Set it to false, and give replacement costs");
        SECTION.fraction("grid_charge_efficiency")
                .unsupported("Leave it out; charge_efficiency holds for every source");
        SECTION.anything("degradation", "an object").noEffect("Applies to the degradation model");
    }

    /** The cost inputs of one of the battery's three parts. */
    record PartFields(
            String name,
            String unit,
            Field<Double> installedCost,
            Field<Double> replaceCost,
            Field<Integer> replacementYear) {}

    private StorageInputs() {}

    private static PartFields part(String suffix, String unit, double cost, String name, String what) {
        double most = unit.equals("$") ? 1e9 : 1e4;
        return new PartFields(
                unit.equals("$") ? "Battery fixed cost" : unit.equals("$/kW") ? "Battery power" : "Battery capacity",
                unit.replaceFirst("\\$/?", ""),
                SECTION.number("installed_cost_" + suffix, unit, 0, most)
                        .byDefault(cost)
                        .means("The cost of " + what),
                SECTION.number("replace_cost_" + suffix, unit, 0, most)
                        .byDefault(0.0)
                        .means("The cost of replacing that once"),
                SECTION.whole(name + "_replacement_year", "", 0, 75)
                        .byDefault(10)
                        .means("When; never, if in the project's last year or later"));
    }
}
