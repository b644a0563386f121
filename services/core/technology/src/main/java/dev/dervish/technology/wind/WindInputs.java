package dev.dervish.technology.wind;

import dev.dervish.finance.IncentiveFields;
import dev.dervish.finance.TaxFields;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import dev.dervish.technology.ExportFields;
import java.util.Arrays;

/** The inputs of wind. */
public final class WindInputs {
    public static final Section SECTION = new Section("Wind");

    public static final Field<Series> PRODUCTION_FACTOR_SERIES = SECTION.yearSeries(
                    "production_factor_series", "kW per kW", 0, 1)
            .means("Output of one kW. If unset, it is worked out from the wind series, the file or the WIND Toolkit");
    public static final Field<String> RESOURCE_FILE = SECTION.file(
                    "resource_file", PRODUCTION_FACTOR_SERIES.name(), "wind_meters_per_sec")
            .means("A year of wind in SRW or WIND Toolkit CSV, used if no series is given");
    static final Field<Series> METERS_PER_SECOND =
            SECTION.yearSeries("wind_meters_per_sec", "m/s", 0, 90).means("Wind speed at the hub");
    static final Field<Series> CELSIUS = SECTION.yearSeries("temperature_celsius", "C", -90, 70)
            .means("Air temperature beside that wind; 15 if unset");
    static final Field<Series> ATMOSPHERES = SECTION.yearSeries("pressure_atmospheres", "atm", 0.3, 1.15)
            .means("Air pressure beside that wind; 1 if unset");
    static final Field<String> SIZE_CLASS = SECTION.choice(
                    "size_class",
                    Arrays.stream(Turbine.values()).map(Turbine::word).toList())
            .means("Selects the power curve, the hub height and the default price; from the average load if unset");
    static final Field<Double> MIN_KW =
            SECTION.number("min_kw", "kW", 0, Section.NO_LIMIT).byDefault(0.0).means("The least wind power");
    static final Field<Double> MAX_KW = SECTION.number("max_kw", "kW", 0, Section.NO_LIMIT)
            .byDefault(Section.NO_LIMIT)
            .means("The most wind power");
    static final Field<Double> ACRES_PER_KW = SECTION.number("acres_per_kw", "acres/kW", 0, 100)
            .byDefault(0.03)
            .means("Land needed, which PV may share. Land never limits wind to less than 1,500 kW");
    static final Field<Boolean> CAN_CURTAIL = SECTION.flag("can_curtail", true).means("Output may be thrown away");
    static final ExportFields EXPORTS = ExportFields.declare(SECTION, true);
    static final Field<Double> INSTALLED_COST_PER_KW =
            SECTION.number("installed_cost_per_kw", "$/kW", 0, 1e5).means("The size class's if unset");
    static final Field<Double> OM_COST_PER_KW = SECTION.number("om_cost_per_kw", "$/kW a year", 0, 1e3)
            .byDefault(42.0)
            .means("Upkeep");
    static final TaxFields TAX = TaxFields.declare(SECTION, "federal_itc_fraction");
    static final IncentiveFields INCENTIVES = new IncentiveFields(SECTION);

    static final Field<Double> RESERVE_FRACTION = SECTION.fraction("operating_reserve_required_fraction")
            .means("Off the grid, the share of its output that must be backed by reserve; 0.5 if unset");

    static {
        SECTION.yearSeries("wind_direction_degrees", "degrees", 0, 360)
                .noEffect("A turbine turns to face the wind, and wakes are not modelled");
    }

    private WindInputs() {}
}
