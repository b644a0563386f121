package dev.dervish.technology.chp;

import dev.dervish.study.Series;
import java.util.List;
import java.util.stream.IntStream;

/**
 * REopt's figures for one kind of engine. Class 0 spans all sizes, and class n lies between the nth size and the next.
 *
 * @param costsPerKw at each size
 * @param smallestKw and the series after it are by class
 */
record PrimeMover(
        String word,
        Series sizesKw,
        Series costsPerKw,
        Series smallestKw,
        Series omCostPerKwh,
        Series electricEfficiency,
        Series hotWaterEfficiency,
        Series steamEfficiency,
        Series coolingFactor,
        double turndown,
        List<Maintenance> maintenance) {
    private static final List<Maintenance> FOUR_SPELLS = spells(3, 7);

    static final PrimeMover ENGINE = new PrimeMover(
            "recip_engine",
            Series.of(35, 100, 250, 500, 1000, 2000, 3000, 4500),
            Series.of(4250, 3700, 3450, 3150, 2800, 2550, 2350, 2000),
            Series.of(17.5, 17.5, 50, 125, 250, 500, 1000, 1500),
            Series.of(0.0195, 0.0275, 0.0235, 0.021, 0.0185, 0.016, 0.0145, 0.0135),
            Series.of(0.3555, 0.287, 0.312, 0.345, 0.3655, 0.385, 0.403, 0.405),
            Series.of(0.4376, 0.52, 0.485, 0.4445, 0.419, 0.4015, 0.384, 0.384),
            Series.of(0.1418, 0, 0, 0, 0.169, 0.142, 0.1295, 0.121),
            Series.of(0.8375, 0.8, 0.825, 0.85, 0.85, 0.85, 0.85, 0.85),
            0.25,
            IntStream.of(1, 2, 3, 5, 6, 7, 9, 10, 11)
                    .mapToObj(month -> new Maintenance(month, 2, month % 2 == 0 ? 1 : 6, 1, 48))
                    .toList());

    static final PrimeMover TURBINE = new PrimeMover(
            "combustion_turbine",
            Series.of(2000, 3500, 5000, 8000, 10_000, 15_000, 25_000),
            Series.of(5200, 4200, 3400, 2850, 2500, 2150, 1700),
            Series.of(2000, 2000, 3500, 5000, 8000, 10_000, 15_000),
            Series.of(0.012714, 0.0145, 0.014, 0.0135, 0.013, 0.012, 0.01),
            Series.of(0.2854, 0.236, 0.2555, 0.284, 0.3, 0.3055, 0.332),
            Series.of(0.4339, 0.4499, 0.4604, 0.456, 0.4428, 0.4224, 0.3916),
            Series.of(0.3944, 0.409, 0.4185, 0.4145, 0.4025, 0.384, 0.356),
            Series.constant(7, 0.9),
            0.5,
            spells(2, 8));

    static final List<PrimeMover> ALL = List.of(
            ENGINE,
            new PrimeMover(
                    "micro_turbine",
                    Series.of(65, 200, 600, 1000),
                    Series.of(4900, 4400, 3700, 3400),
                    Series.of(45.5, 45.5, 140, 420),
                    Series.of(0.01475, 0.0155, 0.016, 0.014),
                    Series.of(0.274, 0.2648, 0.2819, 0.2831),
                    Series.of(0.4024, 0.4278, 0.3841, 0.377),
                    Series.constant(4, 0),
                    Series.constant(4, 0.94),
                    0.3,
                    FOUR_SPELLS),
            TURBINE,
            new PrimeMover(
                    "fuel_cell",
                    Series.of(440, 1400, 9300),
                    Series.of(5000, 4600, 3680),
                    Series.of(440, 440, 1400),
                    Series.of(0.039, 0.038, 0.04),
                    Series.of(0.399, 0.386, 0.413),
                    Series.of(0.235, 0.206, 0.265),
                    Series.of(0.172, 0.146, 0.197),
                    Series.constant(3, 0.85),
                    0.3,
                    FOUR_SPELLS));

    /** Two of 60 hours from a Monday, and two of 72 from a Friday in April and October. */
    private static List<Maintenance> spells(int firstMonth, int thirdMonth) {
        return List.of(
                new Maintenance(firstMonth, 2, 1, 1, 60),
                new Maintenance(4, 2, 5, 1, 72),
                new Maintenance(thirdMonth, 2, 1, 1, 60),
                new Maintenance(10, 2, 5, 1, 72));
    }

    static PrimeMover named(String word) {
        return ALL.stream().filter(mover -> mover.word.equals(word)).findFirst().orElseThrow();
    }

    static List<String> words() {
        return ALL.stream().map(PrimeMover::word).toList();
    }

    int classes() {
        return sizesKw.size();
    }

    /** A class's two ends, from a series by size. */
    Series ends(Series bySize, int sizeClass) {
        return sizeClass == 0
                ? Series.of(bySize.get(0), bySize.get(classes() - 1))
                : bySize.slice(sizeClass - 1, sizeClass + 1);
    }

    int classOf(double sizeKw) {
        return (int) Math.max(
                1,
                Math.min(
                        classes() - 1,
                        sizesKw.stream().filter(from -> from <= sizeKw).count()));
    }

    double thermalEfficiency(int sizeClass, boolean steam) {
        return (steam ? steamEfficiency : hotWaterEfficiency).get(sizeClass);
    }
}
