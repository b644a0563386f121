package dev.dervish.technology.heatpump;

import dev.dervish.study.Interpolation;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.technology.thermal.Plant;
import java.util.List;
import java.util.function.Function;

/** How a heat pump's efficiency and capacity go with the outdoor temperature, in one mode. */
record CurveFields(Field<Series> degF, Field<Series> cop, Field<Series> capacity) {
    static CurveFields declare(Section section, String mode, Series degF, Series cop, Series capacity) {
        return new CurveFields(
                section.numbers(mode + "_reference_temps_degF", "deg F", -200, 200)
                        .byDefault(degF)
                        .means("Outdoor temperatures, in order. Beyond them the nearest holds"),
                section.numbers(mode + "_cop_reference", "", 0.01, 50)
                        .byDefault(cop)
                        .means("Its COP at each"),
                section.numbers(mode + "_cf_reference", "", 0.01, 50)
                        .byDefault(capacity)
                        .means("Its capacity at each, as a share of its size"));
    }

    void check(Inputs own) {
        Series temperatures = own.get(degF);
        for (Field<Series> field : List.of(cop, capacity)) {
            if (own.sound(field) && own.sound(degF) && own.get(field).size() != temperatures.size()) {
                own.reject(
                        field,
                        "does not match the " + temperatures.size() + " of " + degF.name(),
                        "Give one value for each");
            }
        }
        Series rises =
                Series.of(temperatures.size() - 1, index -> temperatures.get(index + 1) - temperatures.get(index));
        if (!rises.stream().allMatch(rise -> rise > 0) && !rises.stream().allMatch(rise -> rise < 0)) {
            own.reject(degF, "is not in order", "Give rising or falling temperatures, each once");
        }
    }

    /** Below {@code backUpDegF} a resistance heater of its full size takes over. */
    Plant.Mode mode(Inputs own, boolean cools, Series airDegF, double backUpDegF) {
        Function<Field<Series>, Series> byStep = field -> {
            Interpolation curve = new Interpolation(own.get(degF), own.get(field));
            return airDegF.map(air -> air < backUpDegF ? 1 : curve.at(air));
        };
        return Plant.Mode.electric(cools, byStep.apply(capacity), byStep.apply(cop));
    }
}
