package dev.dervish.technology.thermal;

import dev.dervish.finance.Investment;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.ExistingPlant;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.ThermalRole;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The inputs of a boiler or a chiller that is there already, and that may have to be bought again. */
public record ExistingFields(
        Field<Double> margin,
        Field<Double> costPerUnit,
        Field<Double> costDollars,
        Field<Boolean> retires,
        String unit,
        double kwPerUnit) {
    public static ExistingFields declare(Section section, String suffix, String unit, double kwPerUnit) {
        return new ExistingFields(
                section.number("max_thermal_factor_on_peak_load", "", 1, 100)
                        .byDefault(ExistingPlant.USUAL.chillerMargin())
                        .means(
                                "It can give this many times the peak load, and is priced at this many times its own peak"),
                section.number("installed_cost_per_" + suffix, "$ per " + unit, 0, 1e9)
                        .byDefault(0.0)
                        .means("The cost of keeping it, which business as usual pays too"),
                section.number("installed_cost_dollars", "$", 0, 1e12)
                        .byDefault(0.0)
                        .means("In place of that, a cost that is paid if it is used at all"),
                section.flag("retire_in_optimal", false).means("The project may not use it"),
                unit,
                kwPerUnit);
    }

    public void check(Inputs own) {
        if (own.get(costPerUnit) > 0 && own.get(costDollars) > 0) {
            own.reject(costDollars, "conflicts with " + costPerUnit.name(), "Give only one of them");
        }
    }

    /** Its size as REopt reports it. */
    public double size(Inputs own, PlantRun run) {
        return run.sizeKw() * own.get(margin) / kwPerUnit;
    }

    /** The plant in the project, with its twin for business as usual. */
    public Plant plant(
            Inputs own, Setting setting, double peakKw, Plant.Mode mode, ThermalRole role, Plant.Reports reports) {
        SizeLimits.Bound none = new SizeLimits.Bound(0, Limit.of(retires, own), List.of());
        Function<SizeLimits.Bound, Plant.Sizing> within = cap -> new Plant.Sizing(
                new SizeLimits("kW", none, List.of(cap)),
                0,
                sizeKw -> {
                    double units = sizeKw * own.get(margin) / kwPerUnit;
                    double cost = units * own.get(costPerUnit) + (sizeKw > 0 ? own.get(costDollars) : 0);
                    return Investment.plain(
                            new Investment.Item(own.label(), cost > 0 ? units : 0, unit, true),
                            cost,
                            TaxTreatment.NONE,
                            0);
                },
                own.get(costPerUnit) + own.get(costDollars) > 0);
        SizeLimits.Bound usual = SizeLimits.Bound.of(margin, own).map(factor -> factor * peakKw);
        return new Plant(
                role,
                setting,
                within.apply(own.get(retires) ? none : usual),
                List.of(mode),
                false,
                reports,
                Optional.of(within.apply(usual)));
    }
}
