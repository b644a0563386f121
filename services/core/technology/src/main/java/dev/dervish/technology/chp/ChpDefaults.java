package dev.dervish.technology.chp;

import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.ExistingPlant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** REopt's {@code chp_defaults}: the unit that suits a site, from a few facts. */
final class ChpDefaults {
    static final Section QUERY = new Section("chp_defaults");

    private static final Field<String> FLUID = QUERY.choice("hot_water_or_steam", List.of("hot_water", "steam"))
            .byDefault("hot_water")
            .means("What the boiler makes");
    private static final Field<Double> FUEL = QUERY.number("avg_boiler_fuel_load_mmbtu_per_hour", "MMBtu/h", 1e-9, 1e8)
            .means("Its mean fuel");
    private static final Field<Double> EFFICIENCY =
            QUERY.number("boiler_efficiency", "", 0.01, 1).means("Its efficiency");
    private static final Field<String> MOVER =
            QUERY.choice("prime_mover", PrimeMover.words()).means("The kind of unit");
    private static final Field<Integer> NUMBER =
            QUERY.whole("size_class", "", 0, 7).means("Its class");
    private static final Field<Double> THERMAL =
            QUERY.fraction("thermal_efficiency").means("Its thermal efficiency");
    private static final Field<Boolean> ELECTRIC_ONLY =
            QUERY.flag("is_electric_only", false).means("It recovers no heat");
    private static final Field<Double> MEAN_KW =
            QUERY.number("avg_electric_load_kw", "kW", 0, 1e9).means("The mean load");
    private static final Field<Double> PEAK_KW =
            QUERY.number("max_electric_load_kw", "kW", 0, 1e9).means("The peak load");

    record Answer(
            String primeMover,
            int sizeClass,
            String hotWaterOrSteam,
            SizeClass.Usual defaultInputs,
            Optional<Double> chpElecSizeHeuristicKw,
            Optional<Double> chpMaxSizeKw,
            List<Series> sizeClassBounds) {}

    private ChpDefaults() {}

    static Optional<Record> answer(Inputs asked) {
        boolean steam = asked.get(FLUID).equals("steam");
        SizeClass.Facts facts = new SizeClass.Facts(
                asked.find(MOVER).map(PrimeMover::named),
                asked.find(NUMBER),
                steam,
                asked.get(ELECTRIC_ONLY),
                asked.find(THERMAL),
                asked.find(FUEL).orElse(0.0),
                asked.find(EFFICIENCY).orElse(ExistingPlant.usualEfficiency(steam)),
                asked.find(MEAN_KW),
                asked.find(PEAK_KW));
        return SizeClass.of(facts, asked, NUMBER, MOVER)
                .map(found -> new Answer(
                        found.mover().word(),
                        found.number(),
                        asked.get(FLUID),
                        found.usual(),
                        found.suitedKw(),
                        found.mostKw(),
                        IntStream.range(0, found.mover().classes())
                                .mapToObj(number ->
                                        found.mover().ends(found.mover().sizesKw(), number))
                                .toList()));
    }
}
