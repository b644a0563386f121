package dev.dervish.planning.sweep;

import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Section;
import java.util.stream.Stream;

/** The inputs of a sweep. */
public final class SweepInputs {
    public static final Section SECTION = new Section("Sweep");

    public static final Field<String> KIND = SECTION.choice(
                    "kind", Stream.of(SweepKind.values()).map(SweepKind::word).toList())
            .means(
                    "What to vary. If unset, the input if one is named, or else the grid of sizes. All but an input need a Dispatch");
    public static final Field<String> INPUT = SECTION.text("input")
            .means("The path of a numeric input, as ElectricStorage.installed_cost_per_kwh or PV[1].tilt");
    public static final Field<Series> VALUES = SECTION.numbers("values", "", -1e15, 1e15)
            .means("Its values, or in place of another kind's usual ones; for the grid, the kWh");
    public static final Field<Series> KW_VALUES =
            SECTION.numbers("kw_values", "kW", 0, 1e8).means("The grid's powers");
    public static final Field<Value> SUPPLIED = SECTION.anything("supplied", "a list of objects")
            .means("For each value, what files and services then give otherwise, by path; Dervish fills it in");

    private SweepInputs() {}
}
