package dev.dervish.technology.thermal;

import dev.dervish.finance.Investment;
import dev.dervish.finance.TaxFields;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.SizeLimits;
import java.util.Optional;

/**
 * The inputs that size and price a plant in its own unit.
 *
 * @param kwPerUnit thermal
 */
public record SizeFields(
        Field<Double> least,
        Field<Double> most,
        Field<Double> cost,
        Field<Double> upkeep,
        TaxFields tax,
        String unit,
        double kwPerUnit) {
    /** REopt writes "no limit" as ten times its usual number here. */
    private static final double MOST = 10 * Section.NO_LIMIT;

    public static SizeFields inMmbtu(Section section, double most, double cost, double upkeep) {
        return declare(
                section,
                "mmbtu_per_hour",
                "MMBtu/h",
                EndUse.KWH_PER_MMBTU,
                most,
                Optional.of(cost),
                Optional.of(upkeep));
    }

    /** A cost that has no default is left to the technology to settle. */
    public static SizeFields inTons(Section section, Optional<Double> cost, Optional<Double> upkeep) {
        return declare(section, "ton", "ton", EndUse.KW_PER_TON, Section.NO_LIMIT, cost, upkeep);
    }

    private static SizeFields declare(
            Section section,
            String suffix,
            String unit,
            double kwPerUnit,
            double most,
            Optional<Double> cost,
            Optional<Double> upkeep) {
        Section.Draft<Double> installed = section.number("installed_cost_per_" + suffix, "$ per " + unit, 0, 1e9);
        Section.Draft<Double> yearly = section.number("om_cost_per_" + suffix, "$ per " + unit + " a year", 0, 1e9);
        return new SizeFields(
                section.number("min_" + suffix, unit, 0, MOST).byDefault(0.0).means("The least size"),
                section.number("max_" + suffix, unit, 0, MOST).byDefault(most).means("The most"),
                cost.map(installed::byDefault)
                        .orElse(installed)
                        .means(cost.isEmpty() ? "By its size and kind if unset" : "Its price"),
                upkeep.map(yearly::byDefault)
                        .orElse(yearly)
                        .means(upkeep.isEmpty() ? "Upkeep; likewise if unset" : "Upkeep"),
                TaxFields.withoutCredit(section),
                unit,
                kwPerUnit);
    }

    public void check(Inputs own) {
        own.requireOrdered(least, most);
    }

    /** It is built {@code margin} times as large as the study needs it. */
    public Plant.Sizing read(Inputs own, Setting setting, double margin) {
        if (own.get(most) == 0 && !own.given(most)) {
            own.warn(most, "not given, so as in REopt none is built. Give the most that may be");
        }
        TaxTreatment treatment = tax.read(own, setting.economics(), setting.sector(), false);
        return new Plant.Sizing(
                SizeLimits.of("kW", own, least, most, kwPerUnit),
                0,
                sizeKw -> {
                    double units = margin * sizeKw / kwPerUnit;
                    return Investment.plain(
                            new Investment.Item(own.label(), units, unit, false),
                            units * own.get(cost),
                            treatment,
                            units * own.get(upkeep));
                },
                true);
    }
}
