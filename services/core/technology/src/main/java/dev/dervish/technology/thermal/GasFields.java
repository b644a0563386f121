package dev.dervish.technology.thermal;

import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.technology.Fuel;
import dev.dervish.technology.Setting;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The inputs of a fuel that is sold by the MMBtu. What it emits follows its type, unless it is given. */
public record GasFields(Field<Series> price, Field<String> type, Fuel.Fields factors) {
    /** The renewable share, and the pounds of each {@link Pollutant} from an MMBtu. */
    private static final Map<String, Series> USUAL = new TreeMap<>(Map.of(
            "natural_gas", Series.of(0, 117.03, 0.09139, 0.000578592, 0.007328833),
            "landfill_bio_gas", Series.of(1, 115.38, 0.14, 0.045, 0.02484),
            "propane", Series.of(0, 139.16, 0.15309, 0, 0.009906836),
            "diesel_oil", Series.of(0, 163.61, 0.56, 0.28897737, 0)));

    private static final String GAS = "natural_gas";

    public static GasFields declare(Section section) {
        return new GasFields(
                section.constantMonthlyOrYearSeries("fuel_cost_per_mmbtu", "$/MMBtu", 0, 1e6)
                        .means("Today's price; required if it can burn any"),
                section.choice("fuel_type", List.copyOf(USUAL.keySet()))
                        .byDefault(GAS)
                        .means("Selects the defaults of the next five"),
                Fuel.Fields.declare(
                        section, "mmbtu", usual(GAS).stream().skip(1).toArray()));
    }

    private static Series usual(String type) {
        return Objects.requireNonNull(USUAL.get(type));
    }

    public Fuel read(Inputs own, Setting setting, Field<Double> escalation, boolean burns) {
        Series usual = usual(own.get(type));
        own.assumeUnlessGiven(factors.renewableShare(), usual.get(0));
        int index = 1;
        for (Field<Double> factor : factors.emitsLb().values()) {
            own.assumeUnlessGiven(factor, usual.get(index++));
        }
        if (burns && !own.given(price)) {
            own.missing(price, "Give the fuel's price in $/MMBtu: one number, one for each month, or a year of them");
        }
        return factors.read(
                own,
                own.series(price, setting.axis())
                        .orElseGet(() -> Series.constant(setting.axis().steps(), 0)),
                setting.financial().get(escalation));
    }
}
