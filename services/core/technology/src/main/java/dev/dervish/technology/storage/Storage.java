package dev.dervish.technology.storage;

import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.finance.TaxTreatment;
import dev.dervish.outage.Device;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import java.util.List;
import java.util.stream.Stream;

/** The battery technology. */
public final class Storage implements Technology {
    @Override
    public Section inputs() {
        return StorageInputs.SECTION;
    }

    @Override
    public void check(Inputs own) {
        own.requireOrdered(StorageInputs.MIN_KW, StorageInputs.MAX_KW);
        own.requireOrdered(StorageInputs.MIN_KWH, StorageInputs.MAX_KWH);
        own.requireOrdered(StorageInputs.MIN_DURATION_HOURS, StorageInputs.MAX_DURATION_HOURS);
        for (Field<Double> fixed : List.of(StorageInputs.SOC_END_FRACTION, StorageInputs.SOC_MONTH_END_FRACTION)) {
            if (own.find(fixed).orElse(1.0) < own.get(StorageInputs.SOC_MIN_FRACTION)) {
                own.reject(fixed, "is below " + StorageInputs.SOC_MIN_FRACTION.name(), "Raise it, or lower that");
            }
        }
        tellIfOverridden(own, StorageInputs.RECTIFIER_EFFICIENCY, List.of(StorageInputs.CHARGE_EFFICIENCY));
        tellIfOverridden(own, StorageInputs.INVERTER_EFFICIENCY, List.of(StorageInputs.DISCHARGE_EFFICIENCY));
        tellIfOverridden(
                own,
                StorageInputs.INTERNAL_EFFICIENCY,
                List.of(StorageInputs.CHARGE_EFFICIENCY, StorageInputs.DISCHARGE_EFFICIENCY));
        double lowest = own.get(StorageInputs.SOC_MIN_FRACTION);
        if (own.get(StorageInputs.SOC_INIT_FRACTION) < lowest && !own.get(StorageInputs.OPTIMIZE_SOC_INIT)) {
            own.warn(
                    StorageInputs.SOC_INIT_FRACTION,
                    "below soc_min_fraction, so as in REopt the battery must reach that in the year's first step, which"
                            + " can shrink it or rule it out. For a battery that starts empty, give "
                            + Words.exact(lowest));
        }
    }

    private static void tellIfOverridden(Inputs own, Field<Double> part, List<Field<Double>> wholes) {
        if (own.given(part)
                && !own.find(part).equals(part.fallback())
                && wholes.stream().allMatch(own::given)) {
            own.warn(part, "not used, because " + wholes.get(0).name() + " is given");
        }
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        if (setting.outage().offGrid()) {
            own.assumeUnlessGiven(StorageInputs.SOC_INIT_FRACTION, 1.0);
        }
        double floor = own.get(StorageInputs.SOC_MIN_FRACTION);
        if (setting.dispatch().isEmpty()) {
            Stream.of(StorageInputs.MOST_CHARGE_KW, StorageInputs.MOST_DISCHARGE_KW)
                    .filter(own::given)
                    .forEach(limit -> own.reject(
                            limit, "applies to a dispatch alone", "Leave it out, or add a Dispatch section"));
        } else if (!own.get(StorageInputs.OPTIMIZE_SOC_INIT)) {
            own.assumeUnlessGiven(
                    StorageInputs.SOC_END_FRACTION, Math.max(floor, own.get(StorageInputs.SOC_INIT_FRACTION)));
        }
        double cellsOneWay = Math.sqrt(own.get(StorageInputs.INTERNAL_EFFICIENCY));
        TaxTreatment tax = StorageInputs.TAX.read(own, setting.economics(), setting.sector(), true);
        if (!own.given(StorageInputs.CONSTANT.installedCost())) {
            own.note(
                    StorageInputs.CONSTANT.installedCost(),
                    "not given, so any battery costs REopt's default of $"
                            + Words.exact(own.get(StorageInputs.CONSTANT.installedCost())) + " beyond its kW and kWh");
        }
        return new Battery(
                own,
                setting.axis(),
                setting.horizon(),
                Inverter.of(own),
                setting.economics(),
                new Device.Store(
                        own.find(StorageInputs.CHARGE_EFFICIENCY)
                                .orElse(own.get(StorageInputs.RECTIFIER_EFFICIENCY) * cellsOneWay),
                        own.find(StorageInputs.DISCHARGE_EFFICIENCY)
                                .orElse(own.get(StorageInputs.INVERTER_EFFICIENCY) * cellsOneWay),
                        floor,
                        own.get(StorageInputs.FLOOR_IN_OUTAGES) ? floor : 0),
                part(own, StorageInputs.POWER, own.get(StorageInputs.REBATE_PER_KW), tax, setting),
                part(own, StorageInputs.ENERGY, own.get(StorageInputs.REBATE_PER_KWH), tax, setting),
                part(own, StorageInputs.CONSTANT, 0, tax, setting),
                setting.settings().get(SettingsInputs.ADD_SOC_INCENTIVE));
    }

    @Override
    public List<Field<Double>> backupCaps() {
        return List.of(StorageInputs.MAX_KW, StorageInputs.MAX_KWH);
    }

    @Override
    public Class<? extends Record> outputs() {
        return BatteryOperation.Figures.class;
    }

    private static Investment part(
            Inputs own, StorageInputs.PartFields fields, double rebate, TaxTreatment tax, Setting setting) {
        double cost = own.get(fields.installedCost());
        Investment part = new Investment(
                new Investment.Item(fields.name(), 1, fields.unit(), false),
                cost,
                Subsidy.rebate(rebate),
                tax,
                cost * own.get(StorageInputs.OM_COST_FRACTION),
                own.get(fields.replaceCost()),
                own.get(fields.replacementYear()));
        if (part.replacementDue(setting.economics()) < part.replacementCost()) {
            own.note(
                    fields.replaceCost(),
                    "not counted, because " + fields.replacementYear().name()
                            + " is not before the project's last year");
        }
        return part;
    }
}
