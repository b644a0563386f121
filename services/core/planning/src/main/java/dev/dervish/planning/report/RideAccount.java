package dev.dervish.planning.report;

import dev.dervish.outage.Device;
import dev.dervish.outage.Equipment;
import dev.dervish.planning.site.Islanding;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One outage, worked through from the load that the plan serves and what its engines make, with no use of the model's
 * rows. The battery takes any surplus and gives any deficit.
 *
 * @param madeKw what each source and engine could give, by label
 * @param uncoveredKw what the plan claims to serve and cannot
 */
record RideAccount(
        Islanding.Ride ride,
        Series criticalKw,
        Map<String, Series> madeKw,
        Series chargeKw,
        Series dischargeKw,
        Series storedKwh,
        Series curtailedKw,
        Series uncoveredKw) {
    static RideAccount of(Islanding.Ride ride, Site site, List<Equipment> microgrid) {
        int steps = ride.unservedKw().size();
        double hours = site.axis().hoursPerStep();
        Series criticalKw = site.load().criticalKw().around(ride.start(), steps);
        Map<String, Series> madeKw = new LinkedHashMap<>();
        Device.Store cells = new Device.Store(1, 1, 0, 0);
        double sizeKw = 0;
        double sizeKwh = 0;
        double heldKwh = 0;
        for (Equipment one : microgrid) {
            if (one.device() instanceof Device.Source source) {
                madeKw.put(
                        one.label(),
                        source.kwPerKw().around(ride.start(), steps).times(one.sizeKw()));
            } else if (one.device() instanceof Device.Store store) {
                cells = store;
                sizeKw = one.sizeKw();
                sizeKwh = one.sizeKwh();
                heldKwh = one.storedKwh().get(ride.start());
            } else {
                madeKw.put(
                        one.label(),
                        Objects.requireNonNull(ride.engines().get(one.label())).outputKw());
            }
        }
        Series surplusKw = madeKw.values().stream().reduce(ride.unservedKw().minus(criticalKw), Series::plus);
        double[] netKw = new double[steps];
        double[] storedKwh = new double[steps];
        for (int offset = 0; offset < steps; offset++) {
            double mostInKw = Math.min(sizeKw, Math.max(0, sizeKwh - heldKwh) / cells.gainedKwh(hours));
            double mostOutKw =
                    Math.min(sizeKw, Math.max(0, heldKwh - cells.floorInOutages() * sizeKwh) / cells.spentKwh(hours));
            netKw[offset] = Math.max(-mostOutKw, Math.min(mostInKw, surplusKw.get(offset)));
            heldKwh +=
                    netKw[offset] > 0 ? cells.gainedKwh(netKw[offset] * hours) : cells.spentKwh(netKw[offset] * hours);
            storedKwh[offset] = heldKwh;
        }
        Series net = Series.of(netKw);
        Series none = Series.constant(steps, 0);
        return new RideAccount(
                ride,
                criticalKw,
                madeKw,
                net.less(none),
                none.less(net),
                Series.of(storedKwh),
                surplusKw.less(net),
                net.less(surplusKw));
    }

    int steps() {
        return criticalKw.size();
    }

    /** One source's or engine's part of something that they share. */
    Series partOf(Series sharedKw, String label) {
        Series allKw = madeKw.values().stream().reduce(Series.constant(steps(), 0), Series::plus);
        return sharedKw.times(made(label).combine(allKw, (own, all) -> all > 0 ? own / all : 0));
    }

    Series made(String label) {
        return Objects.requireNonNull(madeKw.get(label));
    }

    Series fuelPerHour(Equipment engine) {
        Islanding.EngineRun run = Objects.requireNonNull(ride.engines().get(engine.label()));
        return run.outputKw().combine(run.runningKw(), ((Device.Engine) engine.device()).curve()::perHour);
    }
}
