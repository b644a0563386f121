package dev.dervish.planning.rolling;

import dev.dervish.planning.site.Site;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.Horizon;
import dev.dervish.tariff.DemandCharge;
import dev.dervish.tariff.Meter;
import dev.dervish.tariff.Tiers;
import dev.dervish.technology.Controls;
import dev.dervish.technology.model.SizeLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans a day ahead every few hours on a forecast, and in between holds the plan's peaks against the meter's reading. */
public final class RollingController {
    private static final int REPLAN_HOURS = 3;
    private static final int WEEK_DAYS = 7;

    /** Into how many parts it divides the battery's range, and the generation, in search of a power factor. */
    private static final int TRIES = 40;

    /**
     * What it did. The series cover the year, and are zero outside the horizon.
     *
     * @param idlePlans how often it found no plan, and left the battery idle
     */
    public record Run(Series dischargeKw, Meter meter, double endKwh, int idlePlans, double mostDrawKw) {}

    private final GivenSystem system;
    private final Site site;
    private final Horizon horizon;
    private final Controls controls;
    private final double hours;
    private final double margin;
    private final boolean pricesKnown;
    private final Forecast load;
    private final Forecast generation;
    private final Forecast prices;
    private final Forecast salePrices;
    private final List<DemandCharge> charges;
    private final List<List<Integer>> chargesByStep;
    private final double[] reachedKw;
    private double storedKwh;
    private double dischargedKwh;

    private RollingController(GivenSystem system, double margin, boolean pricesKnown) {
        this.system = system;
        this.margin = margin;
        this.pricesKnown = pricesKnown;
        site = system.site();
        horizon = site.load().horizon();
        controls = system.controls();
        hours = site.axis().hoursPerStep();
        int perHour = site.axis().stepsPerHour();
        int day = TimeAxis.HOURS_PER_DAY * perHour;
        load = new Forecast(site.load().kw(), WEEK_DAYS * day, perHour);
        generation = new Forecast(system.generatedKw(), day, perHour);
        prices = new Forecast(site.tariff().energyRatePerKwh(0), day, perHour);
        salePrices = new Forecast(
                site.exportRatesPerKwh().values().stream().findFirst().orElse(Series.constant(horizon.steps(), 0)),
                day,
                perHour);
        charges = site.tariff()
                .demand()
                .charges()
                .filter(charge -> charge.tiers().rate(0) > 0 || charge.tiers().size() > 1)
                .toList();
        chargesByStep = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(horizon.steps())
                .toList();
        IntStream.range(0, charges.size())
                .forEach(charge -> charges.get(charge).steps().stream()
                        .forEach(step -> chargesByStep.get(step).add(charge)));
        reachedKw = new double[charges.size()];
        storedKwh = system.battery().storedKwh().get(horizon.first());
    }

    /** The margin is a share of the forecast load. */
    public static Run run(GivenSystem system, double margin, boolean pricesKnown) {
        return new RollingController(system, margin, pricesKnown).run();
    }

    private Run run() {
        Settlement meter = new Settlement(system);
        double[] dischargeKw = new double[horizon.steps()];
        int every = REPLAN_HOURS * site.axis().stepsPerHour();
        int idlePlans = 0;
        Optional<List<DayPlan.Order>> orders = Optional.empty();
        for (int offset = 0; offset < horizon.length(); offset++) {
            int step = horizon.step(offset);
            if (offset % every == 0) {
                orders = plan(offset);
                idlePlans += orders.isEmpty() ? 1 : 0;
            }
            storedKwh *= controls.keptShare();
            double powerKw = act(
                    meter,
                    step,
                    wanted(orders.isPresent() ? orders.get().get(offset % every) : DayPlan.Order.IDLE, step));
            dischargedKwh += Math.max(0, powerKw) * hours;
            dischargeKw[step] = powerKw;
            chargesByStep
                    .get(step)
                    .forEach(charge -> reachedKw[charge] = Math.max(reachedKw[charge], meter.boughtKw(step)));
        }
        return new Run(
                Series.of(dischargeKw),
                meter.meter(),
                storedKwh,
                idlePlans,
                horizon.inOrder().mapToDouble(meter::boughtKw).max().orElse(0));
    }

    /** A limit on the power factor comes first: it takes the nearest power that keeps to it, and curtails only if none does. */
    private double act(Settlement meter, int step, double wantedKw) {
        double strideKw = 2 * system.battery().sizeKw() / TRIES;
        for (int cut = 0; cut <= (generation.actual(step) > 0 ? TRIES : 0); cut++) {
            double generatedKw = generation.actual(step) * (1 - (double) cut / TRIES);
            for (int tried = 0; tried <= 2 * TRIES; tried++) {
                int strides = tried % 2 == 0 ? tried / 2 : -(tried + 1) / 2;
                double powerKw = possible(wantedKw + strides * strideKw, step, generatedKw);
                double afterKwh = settle(meter, step, powerKw, generatedKw);
                if (meter.keepsLimit(step)) {
                    storedKwh = afterKwh;
                    return powerKw;
                }
            }
        }
        double powerKw = possible(wantedKw, step, generation.actual(step));
        storedKwh = settle(meter, step, powerKw, generation.actual(step));
        return powerKw;
    }

    /** Returns what the battery would then hold. */
    private double settle(Settlement meter, int step, double powerKw, double generatedKw) {
        double afterKwh = storedKwh
                + (powerKw > 0
                        ? -system.cells().spentKwh(powerKw * hours)
                        : system.cells().gainedKwh(-powerKw * hours));
        return afterKwh - meter.settle(step, powerKw, generatedKw, Math.max(0, afterKwh - system.floorKwh()));
    }

    private Optional<List<DayPlan.Order>> plan(int offset) {
        int now = horizon.first() + offset;
        int length = Math.min(TimeAxis.HOURS_PER_DAY * site.axis().stepsPerHour(), horizon.length() - offset);
        List<DayPlan.Outlook> day = IntStream.range(now, now + length)
                .mapToObj(later -> {
                    double loadKw = Math.max(0, load.at(now, later));
                    return new DayPlan.Outlook(
                            loadKw,
                            Math.max(0, generation.at(now, later)),
                            pricesKnown ? prices.actual(later) : prices.at(now, later),
                            pricesKnown ? salePrices.actual(later) : salePrices.at(now, later),
                            later == now ? 0 : margin * loadKw,
                            chargesByStep.get(later % horizon.steps()));
                })
                .toList();
        // A day may end low to spare a peak, as the next can make that up; the last may not.
        double refill = 2
                * Math.max(
                        1e-3,
                        day.stream()
                                .mapToDouble(step -> Math.abs(step.price()))
                                .max()
                                .orElse(0))
                / system.cells().chargeEfficiency();
        double shortCost = offset + length < horizon.length()
                ? refill
                : refill
                        + charges.stream()
                                        .mapToDouble(charge -> charge.tiers().rate(0))
                                        .sum()
                                / hours;
        return DayPlan.of(
                system,
                day,
                this::peak,
                new DayPlan.Terms(
                        storedKwh,
                        controls.endKwh(),
                        shortCost,
                        Math.max(
                                0,
                                controls.mostDischargeKwh() * (offset + length) / horizon.length() - dischargedKwh)));
    }

    private DayPlan.Peak peak(int charge) {
        Tiers tiers = charges.get(charge).tiers();
        return new DayPlan.Peak(
                Math.max(1e-6, tiers.cost(reachedKw[charge] + 1) - tiers.cost(reachedKw[charge])), reachedKw[charge]);
    }

    private double wanted(DayPlan.Order order, int step) {
        double netKw = load.actual(step) - generation.actual(step);
        double capKw = Math.max(
                order.capKw(),
                chargesByStep.get(step).stream()
                        .mapToDouble(charge -> reachedKw[charge])
                        .min()
                        .orElse(0));
        double aimedKw = switch (order.aim()) {
            case POWER -> order.dischargeKw();
            case PEAK -> netKw - capKw;
            case NO_DRAW -> netKw;
        };
        double powerKw = Math.max(
                netKw
                        - Math.min(
                                capKw,
                                site.connection()
                                        .flowKw()
                                        .cap()
                                        .map(SizeLimits.Bound::amount)
                                        .orElse(Double.POSITIVE_INFINITY)),
                order.dischargeKw() > 0 ? Math.max(0, aimedKw) : Math.min(0, aimedKw));
        // A surplus that cannot be sold is free.
        return netKw < 0 && system.sale().isEmpty() && !system.batterySells() ? Math.min(powerKw, netKw) : powerKw;
    }

    private double possible(double powerKw, int step, double generatedKw) {
        if (powerKw > 0) {
            double takenKw = system.batterySells()
                    ? powerKw
                    : Math.max(0, load.actual(step) - (system.sale().isPresent() ? 0 : generatedKw));
            return Math.max(
                    0,
                    DoubleStream.of(
                                    powerKw,
                                    takenKw,
                                    controls.mostDischargeKw(),
                                    (storedKwh - system.floorKwh())
                                            / system.cells().spentKwh(hours),
                                    (controls.mostDischargeKwh() - dischargedKwh) / hours)
                            .min()
                            .orElseThrow());
        }
        double sourceKw = controls.chargesFromGrid() ? -powerKw : generatedKw;
        return -Math.max(
                0,
                DoubleStream.of(
                                -powerKw,
                                sourceKw,
                                controls.mostChargeKw(),
                                (system.battery().sizeKwh() - storedKwh)
                                        / system.cells().gainedKwh(hours))
                        .min()
                        .orElseThrow());
    }
}
