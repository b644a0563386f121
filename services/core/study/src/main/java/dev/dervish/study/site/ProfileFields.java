package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.List;
import java.util.Locale;

/**
 * The inputs that make a load from reference buildings, and scale it.
 *
 * @param unit of its energy
 */
public record ProfileFields(
        EndUse use,
        Field<Series> series,
        Field<String> name,
        Field<List<String>> blendedNames,
        Field<Series> blendedShares,
        Field<Double> annual,
        Field<Series> monthly,
        String unit) {
    /** For a thermal load, whose fields go by a source and a unit. */
    static ProfileFields declare(
            Section section, EndUse use, Field<Series> series, String source, List<String> names, String unit) {
        String suffix = unit.toLowerCase(Locale.ROOT).replace("-", "");
        return new ProfileFields(
                use,
                series,
                section.choice(source + "_reference_name", names)
                        .means("A reference profile to stand in for the load"
                                + (use == EndUse.PROCESS_HEAT ? "" : "; the electric load's if unset")),
                section.choices("blended_" + source + "_reference_names", names).means("Reference profiles to mix"),
                section.numbers("blended_" + source + "_reference_percents", "", 0, 1)
                        .means("Each one's share of the energy; they sum to 1"),
                section.number("annual_" + suffix, unit, 0, 1e12).means("Scales the load to this"),
                section.monthly("monthly_" + suffix, unit, 0, 1e11).means("Scales each month to its own"),
                unit);
    }

    boolean isNamed(Inputs load) {
        return load.find(name).isPresent() || load.find(blendedNames).isPresent();
    }

    boolean isScaled(Inputs load) {
        return load.given(annual) || load.given(monthly);
    }

    void checkTotals(Inputs load) {
        if (load.given(annual) && load.given(monthly)) {
            load.reject(annual, "conflicts with " + monthly.name(), "Give only one of them");
        }
    }

    void checkBlend(Inputs load) {
        if (!load.given(blendedShares)) {
            load.missing(blendedShares, "Give each building's share of the energy");
        } else if (load.sound(blendedNames) && load.sound(blendedShares)) {
            Series shares = load.get(blendedShares);
            int buildings = load.get(blendedNames).size();
            if (shares.size() != buildings) {
                load.reject(blendedShares, "does not match the " + buildings + " names", "Give one share for each");
            } else if (Math.abs(shares.sum() - 1) > 1e-6) {
                load.reject(blendedShares, "sums to " + Words.rounded(shares.sum()), "Make the shares sum to 1");
            }
        }
    }
}
