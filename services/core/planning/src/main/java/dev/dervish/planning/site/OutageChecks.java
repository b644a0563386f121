package dev.dervish.planning.site;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The rules that tie the inputs on outages together. */
public record OutageChecks(Inputs site, Inputs utility, Inputs load, Inputs financial, TimeAxis axis) {
    /** Each such step is as large as a step of the year in the program. */
    private static final int MOST_OUTAGE_STEPS = 120_000;

    private static final int MOST_LENGTHS_TO_COMPARE = 12;

    public void check(boolean offGrid) {
        if (offGrid) {
            checkOffGrid();
            return;
        }
        checkWindow();
        checkScenarios();
        checkTarget();
        unused(load, LoadInputs.RESERVE_FRACTION, 0, "it applies off the grid");
        unused(load, LoadInputs.MIN_LOAD_MET_FRACTION, 1, "it applies off the grid");
        unused(financial, FinancialInputs.OFF_GRID_CAPITAL, 0, "it applies off the grid");
        unused(financial, FinancialInputs.OFF_GRID_UPKEEP, 0, "it applies off the grid");
    }

    private static void unused(Inputs section, Field<Double> field, double neutral, String why) {
        if (section.given(field) && section.find(field).orElse(neutral) != neutral) {
            section.warn(field, "not used, as " + why);
        }
    }

    private void checkOffGrid() {
        for (Field<?> field : List.of(SiteInputs.CO2_REDUCTION_MIN, SiteInputs.CO2_REDUCTION_MAX)) {
            if (site.given(field)) {
                site.reject(
                        field,
                        "has no business as usual to be measured from, off the grid",
                        "Leave it out, or limit the renewable share or the generator's fuel");
            }
        }
        for (Field<?> field : List.of(SiteInputs.SURVIVAL_HOURS, SiteInputs.SURVIVAL_CURVE_HOURS)) {
            if (site.given(field)) {
                site.reject(field, "needs a grid that can fail", "Use " + LoadInputs.MIN_LOAD_MET_FRACTION.path());
            }
        }
        unused(load, LoadInputs.CRITICAL_LOAD_FRACTION, 1, "all the load is critical off the grid");
        unused(financial, FinancialInputs.MICROGRID_UPGRADE_FRACTION, 0, "the site is off the grid");
        if (load.given(LoadInputs.CRITICAL_LOADS_KW)) {
            load.warn(LoadInputs.CRITICAL_LOADS_KW, "not used, as all the load is critical off the grid");
        }
        load.assume(LoadInputs.CRITICAL_LOAD_FRACTION, 1.0);
        load.assumeUnlessGiven(LoadInputs.RESERVE_FRACTION, 0.1);
        load.assumeUnlessGiven(LoadInputs.MIN_LOAD_MET_FRACTION, 0.99999);
    }

    private void checkWindow() {
        int first = utility.find(UtilityInputs.OUTAGE_START).orElse(0);
        int last = utility.find(UtilityInputs.OUTAGE_END).orElse(0);
        if (!utility.sound(UtilityInputs.OUTAGE_START)
                || !utility.sound(UtilityInputs.OUTAGE_END)
                || first + last == 0) {
            return;
        }
        if (first == 0 || last == 0) {
            utility.missing(
                    first == 0 ? UtilityInputs.OUTAGE_START : UtilityInputs.OUTAGE_END,
                    "Give both the first and the last step of the outage, counting from 1");
        } else if (last < first) {
            utility.reject(
                    UtilityInputs.OUTAGE_END,
                    "is before the start, " + first,
                    "Give a later step. For an outage that runs into the new year, use outage_start_time_steps");
        } else if (last > axis.steps()) {
            utility.reject(UtilityInputs.OUTAGE_END, "is past the year's end", "Give at most " + axis.steps());
        } else if (utility.given(UtilityInputs.OUTAGE_STARTS)) {
            utility.reject(
                    UtilityInputs.OUTAGE_START,
                    "conflicts with " + UtilityInputs.OUTAGE_STARTS.name(),
                    "Give one outage or several, not both");
        } else if (!site.given(SiteInputs.SURVIVAL_HOURS) && !site.given(SiteInputs.SURVIVAL_CURVE_HOURS)) {
            unused(financial, FinancialInputs.MICROGRID_UPGRADE_FRACTION, 0, "REopt does not charge it for one outage");
        }
    }

    private void checkScenarios() {
        boolean starts = utility.given(UtilityInputs.OUTAGE_STARTS);
        if (starts != utility.given(UtilityInputs.OUTAGE_DURATIONS)) {
            utility.missing(
                    starts ? UtilityInputs.OUTAGE_DURATIONS : UtilityInputs.OUTAGE_STARTS,
                    "Give both the outages' first steps and their durations");
        } else if (!starts && site.get(SiteInputs.MIN_RESIL_STEPS) > 0) {
            site.warn(SiteInputs.MIN_RESIL_STEPS, "not used without " + UtilityInputs.OUTAGE_STARTS.path());
        } else if (starts
                && Stream.of(UtilityInputs.OUTAGE_STARTS, UtilityInputs.OUTAGE_DURATIONS)
                                .filter(field -> areWhole(utility, field, axis.steps()))
                                .count()
                        == 2) {
            checkDurations(utility.get(UtilityInputs.OUTAGE_DURATIONS));
        }
    }

    private void checkDurations(Series durations) {
        double steps =
                durations.sum() * utility.get(UtilityInputs.OUTAGE_STARTS).size();
        if (steps > MOST_OUTAGE_STEPS) {
            utility.reject(
                    UtilityInputs.OUTAGE_STARTS,
                    "makes " + Words.exact(steps) + " steps of outage, and " + MOST_OUTAGE_STEPS + " are the most",
                    "Give fewer starts or durations. To size for outages from every step, use "
                            + SiteInputs.SURVIVAL_HOURS.path());
        }
        if (site.get(SiteInputs.MIN_RESIL_STEPS) > durations.max()) {
            site.reject(
                    SiteInputs.MIN_RESIL_STEPS,
                    "is longer than the longest outage",
                    "Give at most " + Words.exact(durations.max()));
        }
        utility.assumeUnlessGiven(
                UtilityInputs.OUTAGE_PROBABILITIES, Series.constant(durations.size(), 1.0 / durations.size()));
        utility.find(UtilityInputs.OUTAGE_PROBABILITIES).ifPresent(chances -> {
            if (chances.size() != durations.size()) {
                utility.reject(
                        UtilityInputs.OUTAGE_PROBABILITIES,
                        "does not match the " + durations.size() + " durations",
                        "Give one for each");
            } else if (Math.abs(chances.sum() - 1) > 1e-3) {
                utility.warn(
                        UtilityInputs.OUTAGE_PROBABILITIES,
                        "they sum to " + Words.rounded(chances.sum())
                                + ", which is taken as the number of outages in a year");
            }
        });
    }

    private void checkTarget() {
        if (site.given(SiteInputs.SURVIVAL_CURVE_HOURS)
                && areWhole(site, SiteInputs.SURVIVAL_CURVE_HOURS, SiteInputs.MOST_SURVIVAL_HOURS)
                && site.get(SiteInputs.SURVIVAL_CURVE_HOURS).size() > MOST_LENGTHS_TO_COMPARE) {
            site.reject(SiteInputs.SURVIVAL_CURVE_HOURS, "is too long", "Give at most " + MOST_LENGTHS_TO_COMPARE);
        }
        if (site.given(SiteInputs.SURVIVAL_HOURS) || site.given(SiteInputs.SURVIVAL_CURVE_HOURS)) {
            site.assumeUnlessGiven(SiteInputs.SURVIVAL_FRACTION, 0.95);
        } else if (site.given(SiteInputs.SURVIVAL_FRACTION)) {
            site.missing(SiteInputs.SURVIVAL_HOURS, "Give the length of the outages to survive");
        }
    }

    private static boolean areWhole(Inputs section, Field<Series> field, int most) {
        if (!section.sound(field)) {
            return false;
        }
        OptionalDouble wrong = section.get(field).stream()
                .filter(value -> value != Math.rint(value) || value > most)
                .findFirst();
        wrong.ifPresent(value -> section.messages()
                .error(section.path(field), "holds " + Words.exact(value), "Give whole numbers from 1 to " + most));
        return wrong.isEmpty();
    }
}
