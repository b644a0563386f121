package dev.dervish.technology;

import dev.dervish.finance.Economics;
import dev.dervish.finance.YearlyBill;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.SiteModel;
import java.util.EnumMap;
import java.util.Map;

/**
 * What a burner burns. Each rate is for one unit of it.
 *
 * @param price at each step, today
 */
public record Fuel(Series price, double escalation, double renewableShare, Map<Pollutant, Double> emitsLb) {
    /** The inputs that say what a fuel emits. */
    public record Fields(Field<Double> renewableShare, Map<Pollutant, Field<Double>> emitsLb) {
        /** The usual factors are in the order of {@link Pollutant}. */
        public static Fields declare(Section section, String unit, double... usualLb) {
            Map<Pollutant, Field<Double>> emitsLb = new EnumMap<>(Pollutant.class);
            for (Pollutant pollutant : Pollutant.values()) {
                emitsLb.put(
                        pollutant,
                        section.number(
                                        "emissions_factor_lb_" + pollutant.symbol() + "_per_" + unit,
                                        "lb/" + unit,
                                        0,
                                        1e4)
                                .byDefault(usualLb[emitsLb.size()])
                                .means("What its fuel emits"));
            }
            return new Fields(
                    section.fraction("fuel_renewable_energy_fraction")
                            .byDefault(0.0)
                            .means("The share of its fuel that counts as renewable"),
                    emitsLb);
        }

        public Fuel read(Inputs own, Series price, double escalation) {
            Map<Pollutant, Double> factors = new EnumMap<>(Pollutant.class);
            emitsLb.forEach((pollutant, field) -> factors.put(pollutant, own.get(field)));
            return new Fuel(price, escalation, own.get(renewableShare), factors);
        }
    }

    /** Writes the cost and the emissions of burning so much an hour through a step. */
    public void burn(SiteModel model, int step, Linear perHour, double worthOfADollar) {
        model.addCost(perHour.times(model.axis().hoursPerStep() * price.get(step) * worthOfADollar));
        model.emit(step, perHour, emitsLb);
    }

    /** What a dollar of it in the first year costs the host over the project. */
    public double worth(Economics host) {
        return new YearlyBill("", true, 1, escalation).presentCost(host);
    }

    public YearlyBill bill(String name, Series perHour, TimeAxis axis) {
        return new YearlyBill(name + " fuel", true, axis.energyKwh(perHour.times(price)), escalation);
    }

    public double emittedLb(Pollutant pollutant, Series perHour, TimeAxis axis) {
        return emitsLb.getOrDefault(pollutant, 0.0) * axis.energyKwh(perHour);
    }
}
