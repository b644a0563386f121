package dev.dervish.planning.survival;

import dev.dervish.outage.Device;
import dev.dervish.outage.Equipment;
import dev.dervish.outage.Island;
import dev.dervish.outage.OutageSimulator;
import dev.dervish.planning.site.Cover;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns an outage that fails into a row. The energy that it leaves unserved, and the fuel that it lacks, are convex in the
 * sizes and the starting charge, so the tangent of either is a row that every system that survives must meet.
 */
final class CoverMaker {
    /** The slopes are measured over this share of the peak load. */
    private static final double STRIDE = 1e-6;

    private static final double SAME = 1e-5;

    private final int length;
    private final double strideKw;
    private final List<Equipment> base;
    private final Island here;
    private final Island behind;

    /** One for each piece's power, then for the battery's capacity and its charge. */
    private final List<Island> ahead = new ArrayList<>();

    private final double fuelPerUnservedKwh;

    /** @param length of the outages, in steps */
    CoverMaker(Site site, List<Equipment> equipment, int length) {
        this.length = length;
        strideKw = STRIDE * Math.max(site.load().criticalKw().max(), 1e-3);
        // A little off the point itself, which lies on a corner more often than not.
        base = IntStream.range(0, equipment.size())
                .mapToObj(index -> nudged(equipment.get(index), (3 + 1.37 * index) * strideKw))
                .toList();
        Function<Series, Island> moved = strides -> Island.of(
                site.axis().stepsPerHour(),
                site.load().criticalKw(),
                IntStream.range(0, base.size())
                        .mapToObj(index -> moved(base.get(index), strides.get(index), strides))
                        .toList());
        int axes = base.size() + 2;
        here = moved.apply(Series.constant(axes, 0));
        behind = moved.apply(Series.constant(axes, -strideKw));
        IntStream.range(0, axes)
                .forEach(axis -> ahead.add(moved.apply(Series.of(axes, other -> other == axis ? strideKw : 0))));
        Device.Store cells = here.battery().cells();
        fuelPerUnservedKwh = 1.01 * here.genset().curve().perKwh() * cells.spentKwh(1) / cells.gainedKwh(1);
    }

    private static Equipment nudged(Equipment one, double amount) {
        if (!(one.device() instanceof Device.Store cells)) {
            return one.withPower(one.sizeKw() + amount);
        }
        double floor = Math.min(0.99, cells.floorInOutages());
        double sizeKwh = one.sizeKwh() + 2.9 * amount / (1 - floor);
        return one.resized(
                one.sizeKw() + amount,
                sizeKwh,
                one.storedKwh()
                        .map(kwh -> floor * sizeKwh
                                + Math.max(0, Math.min(kwh, one.sizeKwh()) - floor * one.sizeKwh())
                                + 1.3 * amount));
    }

    private static Equipment moved(Equipment one, double moreKw, Series strides) {
        return one.device() instanceof Device.Store
                ? one.resized(
                        one.sizeKw() + moreKw,
                        one.sizeKwh() + strides.get(strides.size() - 2),
                        one.storedKwh().map(kwh -> kwh + strides.get(strides.size() - 1)))
                : one.withPower(one.sizeKw() + moreKw);
    }

    /** None if the outage is survived. */
    List<Cover> covers(int start) {
        OutageSimulator.Toll toll = OutageSimulator.toll(here, start, length);
        ToDoubleFunction<OutageSimulator.Toll> lackingFuel = other -> other.fuel()
                + fuelPerUnservedKwh * other.unservedKwh()
                - here.genset().tank();
        List<ToDoubleFunction<OutageSimulator.Toll>> faults = Stream.of(OutageSimulator.Toll::unservedKwh, lackingFuel)
                .limit(here.genset().sizeKw() > 0 ? 2 : 1)
                .filter(fault -> fault.applyAsDouble(toll) > SAME * strideKw)
                .toList();
        if (faults.isEmpty()) {
            return List.of();
        }
        OutageSimulator.Toll before = OutageSimulator.toll(behind, start, length);
        List<OutageSimulator.Toll> after = ahead.stream()
                .map(island -> OutageSimulator.toll(island, start, length))
                .toList();
        return faults.stream()
                .flatMap(fault -> tangent(
                        start,
                        fault.applyAsDouble(toll),
                        fault.applyAsDouble(before),
                        Series.of(after.size(), axis -> fault.applyAsDouble(after.get(axis))))
                        .stream())
                .toList();
    }

    /** Empty on a corner, which shows as slopes ahead that do not add up to the slope behind. */
    private Optional<Cover> tangent(int start, double fault, double faultBehind, Series faultsAhead) {
        Series gains =
                faultsAhead.map(other -> (fault - other) / strideKw).map(gain -> Math.abs(gain) < SAME / 10 ? 0 : gain);
        if (Math.abs(gains.sum() - (faultBehind - fault) / strideKw)
                > SAME * (1 + gains.map(Math::abs).sum())) {
            return Optional.empty();
        }
        double scale = Math.max(SAME, gains.map(Math::abs).max());
        Series weights = gains.times(1 / scale);
        int pieces = base.size();
        Cover through = new Cover(start, weights.slice(0, pieces), weights.get(pieces), weights.get(pieces + 1), 0);
        return Optional.of(new Cover(
                start, through.perKw(), through.perKwh(), through.perStoredKwh(), through.slack(base) + fault / scale));
    }
}
