package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The inputs of the cooling load, whose electricity is a part of the electric load. */
public final class CoolingInputs {
    public static final Section SECTION = new Section("CoolingLoad");

    public static final ThermalFields FIELDS = ThermalFields.declare(
            SECTION,
            ProfileFields.declare(
                    SECTION,
                    EndUse.COOLING,
                    SECTION.yearSeries("thermal_loads_ton", "ton", 0, 1e8)
                            .means("The cooling that the existing chiller gives"),
                    "doe",
                    LoadInputs.BUILDINGS,
                    "ton-hour"),
            Map.of(
                    "ton", new ThermalFields.FileUnit(1, true),
                    "ton-hour", new ThermalFields.FileUnit(1, false),
                    "kW", new ThermalFields.FileUnit(1 / EndUse.KW_PER_TON, true),
                    "kWh", new ThermalFields.FileUnit(1 / EndUse.KW_PER_TON, false)));

    static final Field<Series> STEP_FRACTIONS = SECTION.yearSeries("per_time_step_fractions_of_electric_load", "", 0, 1)
            .means("In place of that: the existing chiller's share of the electric load");
    static final Field<Series> MONTHLY_FRACTIONS =
            SECTION.monthly("monthly_fractions_of_electric_load", "", 0, 1).means("The same by month");
    static final Field<Double> ANNUAL_FRACTION =
            SECTION.fraction("annual_fraction_of_electric_load").means("The same for the year");

    private CoolingInputs() {}

    static void check(Inputs own, Inputs electric, TimeAxis axis) {
        ProfileFields profile = FIELDS.profile();
        List<Field<?>> ways = Stream.<Field<?>>of(
                        own.given(profile.series()) ? profile.series() : FIELDS.file(),
                        STEP_FRACTIONS,
                        MONTHLY_FRACTIONS,
                        ANNUAL_FRACTION)
                .filter(own::given)
                .toList();
        FIELDS.check(own, electric, axis, !ways.isEmpty());
        if (!ways.isEmpty()) {
            Stream.concat(
                            ways.stream().skip(1),
                            Stream.of(profile.annual(), profile.monthly()).filter(own::given))
                    .forEach(loser ->
                            own.warn(loser, "not used, because " + ways.get(0).name() + " is given"));
        }
    }

    static Optional<Series> electricShare(Inputs own, TimeAxis axis) {
        return own.stampedSeries(STEP_FRACTIONS, axis)
                .or(() -> own.find(MONTHLY_FRACTIONS).map(axis::byMonth))
                .or(() -> own.find(ANNUAL_FRACTION).map(share -> Series.constant(axis.steps(), share)));
    }
}
