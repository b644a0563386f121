package dev.dervish.technology.thermal;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.EndUse;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The inputs that say which heating loads something may serve. */
public record HeatFields(Map<EndUse, Field<Boolean>> serves) {
    public static HeatFields declare(Section section, boolean processHeat) {
        Map<EndUse, Field<Boolean>> serves = new EnumMap<>(EndUse.class);
        serves.put(
                EndUse.SPACE_HEATING,
                section.flag("can_serve_space_heating", true).means("It may heat the space"));
        serves.put(
                EndUse.DOMESTIC_HOT_WATER, section.flag("can_serve_dhw", true).means("It may heat water"));
        serves.put(
                EndUse.PROCESS_HEAT,
                section.flag("can_serve_process_heat", processHeat).means("It may give process heat"));
        section.flag("can_supply_steam_turbine", false).noEffect("Applies to a steam turbine");
        return new HeatFields(serves);
    }

    public Set<EndUse> read(Inputs own) {
        return serves.entrySet().stream()
                .filter(flag -> own.get(flag.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(EndUse.class)));
    }
}
