package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The inputs of one heating load. As in REopt, it is given as the fuel that the existing boiler burns for it. */
public record HeatingInputs(ThermalFields fields, Field<Boolean> normalize, Field<Series> addressable) {
    private static final Map<String, Double> USUAL_PROCESS_MMBTU =
            new TreeMap<>(Map.of("Chemical", 15_000.0, "Warehouse", 7000.0, "FlatLoad", 10_000.0));

    public static final List<HeatingInputs> ALL = List.of(
            declare("SpaceHeatingLoad", EndUse.SPACE_HEATING, "doe", LoadInputs.BUILDINGS),
            declare("DomesticHotWaterLoad", EndUse.DOMESTIC_HOT_WATER, "doe", LoadInputs.BUILDINGS),
            declare(
                    "ProcessHeatLoad",
                    EndUse.PROCESS_HEAT,
                    "industrial",
                    Stream.concat(
                                    USUAL_PROCESS_MMBTU.keySet().stream(),
                                    Arrays.stream(FlatShape.values()).map(FlatShape::label))
                            .distinct()
                            .toList()));

    private static HeatingInputs declare(String name, EndUse use, String source, List<String> names) {
        Section section = new Section(name);
        Field<Series> series = section.yearSeries("fuel_loads_mmbtu_per_hour", "MMBtu/h", 0, 1e6)
                .means("The fuel that the existing boiler burns for it");
        return new HeatingInputs(
                ThermalFields.declare(
                        section,
                        ProfileFields.declare(section, use, series, source, names, "MMBtu"),
                        Map.of(
                                "MMBtu/h", new ThermalFields.FileUnit(1, true),
                                "MMBtu", new ThermalFields.FileUnit(1, false),
                                "therm", new ThermalFields.FileUnit(0.1, false),
                                "kW", new ThermalFields.FileUnit(1 / EndUse.KWH_PER_MMBTU, true),
                                "kWh", new ThermalFields.FileUnit(1 / EndUse.KWH_PER_MMBTU, false))),
                section.flag("normalize_and_scale_load_profile_input", false)
                        .means("Take the series as a shape, to scale to annual_mmbtu or monthly_mmbtu"),
                section.constantMonthlyOrYearSeries("addressable_load_fraction", "", 0, 1)
                        .byDefault(Series.of(1))
                        .means("The share of that fuel which other equipment could replace; the rest is left out"));
    }

    static double usualProcessMmbtu(String name) {
        return Objects.requireNonNull(USUAL_PROCESS_MMBTU.get(name));
    }

    void check(Inputs own, Inputs electric, TimeAxis axis) {
        ProfileFields profile = fields.profile();
        fields.check(own, electric, axis, fields.hasSeries(own));
        if (fields.hasSeries(own) && own.get(normalize) && !profile.isScaled(own)) {
            own.reject(normalize, "has nothing to scale to", "Give annual_mmbtu or monthly_mmbtu");
        } else if (fields.hasSeries(own) && profile.isScaled(own) && own.sound(normalize) && !own.get(normalize)) {
            own.reject(
                    own.given(profile.annual()) ? profile.annual() : profile.monthly(),
                    "conflicts with the series",
                    "Leave it out, or set " + normalize.name() + " to true to scale the series");
        }
    }
}
