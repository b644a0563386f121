package dev.dervish.planning;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.ThermalLoads;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.technology.Asset;
import java.util.List;
import java.util.stream.Stream;

/** A site with no grid is studied as one whose grid is free, clean and down all year. */
final class OffGridRequest {
    static final List<Section> UNUSED = List.of(TariffInputs.SECTION, UtilityInputs.SECTION);

    private OffGridRequest() {}

    static void refuseHeat(ThermalLoads.Given loads, List<Asset> assets, Messages messages) {
        Stream.concat(
                        loads.sections().values().stream().map(Inputs::label),
                        assets.stream()
                                .filter(asset -> asset.thermalRole().isPresent())
                                .map(Asset::label))
                .forEach(section -> messages.error(
                        section,
                        "is not supported off the grid, as in REopt",
                        "Remove it, or set " + SettingsInputs.OFF_GRID.path() + " to false"));
    }

    static Value.Members withoutGrid(Value.Members raw, Messages messages) {
        UNUSED.stream()
                .filter(section -> !raw.at(section.name()).isBlank())
                .forEach(section -> messages.warn(
                        section.name(), "not used, because " + SettingsInputs.OFF_GRID.path() + " is true"));
        Value.Members utility = Value.Members.NONE;
        for (UtilityInputs.EmissionFields fields : UtilityInputs.EMISSIONS) {
            utility = utility.with(fields.factor().name(), new Value.Quantity(0));
        }
        return raw.with(
                        UtilityInputs.SECTION.name(),
                        utility.with(UtilityInputs.RENEWABLE_ENERGY_FRACTION_SERIES.name(), new Value.Quantity(0)))
                .with(
                        TariffInputs.SECTION.name(),
                        Value.Members.NONE
                                .with("blended_annual_energy_rate", new Value.Quantity(0))
                                .with("blended_annual_demand_rate", new Value.Quantity(0)));
    }
}
