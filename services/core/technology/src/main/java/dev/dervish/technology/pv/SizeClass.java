package dev.dervish.technology.pv;

import dev.dervish.study.Series;
import java.util.Arrays;
import java.util.List;

/** REopt's default PV costs by scale, which it takes from NREL's Annual Technology Baseline of 2024. */
enum SizeClass {
    RESIDENTIAL(3, 11, 5115, 2359, 2783, 32, 1.3),
    SMALL_COMMERCIAL(11, 100, 2359, 2105, 2232, 26, 1.3),
    LARGE_COMMERCIAL(100, 2000, 2105, 1748, 1920, 20, 1.15),
    INDUSTRIAL(2000, 10_000, 1748, 1573, 1661, 20, 1),
    UTILITY(10_000, 100_000, 1573, 1239, 1239, 17, 1);

    final double fromKw;
    final double toKw;
    final double omCostPerKw;

    private final double costPerKwAtStart;
    private final double costPerKwAtEnd;
    private final double averageCostPerKw;
    private final double groundPremium;

    SizeClass(
            double fromKw,
            double toKw,
            double costPerKwAtStart,
            double costPerKwAtEnd,
            double averageCostPerKw,
            double omCostPerKw,
            double groundPremium) {
        this.fromKw = fromKw;
        this.toKw = toKw;
        this.costPerKwAtStart = costPerKwAtStart;
        this.costPerKwAtEnd = costPerKwAtEnd;
        this.averageCostPerKw = averageCostPerKw;
        this.omCostPerKw = omCostPerKw;
        this.groundPremium = groundPremium;
    }

    static SizeClass numbered(int number) {
        return values()[number - 1];
    }

    static SizeClass holding(double sizeKw) {
        return Arrays.stream(values())
                .filter(sizeClass -> sizeKw <= sizeClass.toKw)
                .findFirst()
                .orElse(UTILITY);
    }

    int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    /** The average price, or the prices at both ends, in whole dollars. */
    Series costsPerKw(boolean detailed, boolean onGround) {
        Series onRoof = detailed ? Series.of(costPerKwAtStart, costPerKwAtEnd) : Series.of(averageCostPerKw);
        return onRoof.times(onGround ? groundPremium : 1).map(Math::rint);
    }
}
