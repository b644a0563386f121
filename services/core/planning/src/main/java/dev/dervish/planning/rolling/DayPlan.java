package dev.dervish.planning.rolling;

import dev.dervish.barrier.Barrier;
import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The cheapest way through the next day as it is forecast: one small program. */
final class DayPlan {
    private static final double TOLERANCE = 1e-6;

    /** Of the usual price: among equal plans, the battery stays full and still. */
    private static final double TIE = 1e-3;

    /**
     * One step ahead.
     *
     * @param marginKw by how much the load might be higher, where it sets a peak
     * @param peaks the demand charges that it counts towards
     */
    record Outlook(
            double loadKw, double generatedKw, double price, double salePrice, double marginKw, List<Integer> peaks) {}

    /** A demand charge's price for a kW more, and the peak that is already paid for. */
    record Peak(double rate, double reachedKw) {}

    /**
     * What to do in one step.
     *
     * @param capKw the draw that no peak of the plan exceeds
     */
    record Order(double dischargeKw, double capKw, Aim aim) {
        static final Order IDLE = new Order(0, Double.POSITIVE_INFINITY, Aim.POWER);
    }

    /** What to hold when the load is not as forecast. */
    enum Aim {
        POWER,
        PEAK,
        NO_DRAW
    }

    /** The charge to end with, what each kWh less costs, and the energy that may be discharged. */
    record Terms(double storedKwh, double endKwh, double shortCost, double allowedKwh) {}

    private record Columns(int charge, int discharge, int bought, int sold) {}

    private final GivenSystem system;
    private final double hours;
    private final LinearProgram.Builder program = new LinearProgram.Builder();
    private final Map<Integer, Integer> peakColumns = new TreeMap<>();
    private final List<Columns> steps = new ArrayList<>();
    private int stored = -1;

    private DayPlan(GivenSystem system) {
        this.system = system;
        hours = system.site().axis().hoursPerStep();
    }

    /** Empty if the program has no answer. */
    static Optional<List<Order>> of(GivenSystem system, List<Outlook> day, IntFunction<Peak> peaks, Terms terms) {
        DayPlan plan = new DayPlan(system);
        double tie = TIE
                * plan.hours
                * Math.max(
                        1e-3,
                        day.stream()
                                .mapToDouble(step -> Math.abs(step.price))
                                .average()
                                .orElse(0));
        day.stream()
                .flatMap(step -> step.peaks.stream())
                .distinct()
                .forEach(charge -> plan.peakColumns.put(
                        charge,
                        plan.program.column(
                                peaks.apply(charge).reachedKw, Double.POSITIVE_INFINITY, peaks.apply(charge).rate)));
        day.forEach(step -> plan.write(step, terms, tie));
        plan.program
                .term(plan.stored, 1)
                .term(plan.program.column(0, Double.POSITIVE_INFINITY, terms.shortCost), 1)
                .endRow(terms.endKwh, Double.POSITIVE_INFINITY, 0, day.size() - 1);
        if (Double.isFinite(terms.allowedKwh)) {
            plan.steps.forEach(step -> plan.program.term(step.discharge, plan.hours));
            plan.program.endRow(Double.NEGATIVE_INFINITY, terms.allowedKwh, 0, LinearProgram.NO_STAGE);
        }
        return Barrier.solve(plan.program.build(), TOLERANCE, Double.POSITIVE_INFINITY, Workers.SERIAL)
                        instanceof Solution.Optimal optimal
                ? Optional.of(IntStream.range(0, day.size())
                        .mapToObj(offset -> plan.order(day.get(offset), plan.steps.get(offset), optimal.values()))
                        .toList())
                : Optional.empty();
    }

    private void write(Outlook step, Terms terms, double tie) {
        Controls controls = system.controls();
        int stage = steps.size();
        double mostSoldKw = (system.sale().isPresent() ? step.generatedKw : 0)
                + (system.batterySells() ? controls.mostDischargeKw() : 0);
        Columns own = new Columns(
                program.column(
                        0,
                        Math.min(
                                controls.mostChargeKw(),
                                controls.chargesFromGrid() ? Double.POSITIVE_INFINITY : step.generatedKw),
                        0),
                program.column(
                        0,
                        Math.min(
                                controls.mostDischargeKw(),
                                system.batterySells() ? Double.POSITIVE_INFINITY : step.loadKw),
                        hours * controls.wearCostPerKwh() + tie),
                program.column(0, step.loadKw + controls.mostChargeKw(), hours * step.price + tie),
                program.column(0, mostSoldKw, -hours * Math.min(step.price, step.salePrice)));
        double netKw = step.loadKw - step.generatedKw;
        // What lies between the two sides is curtailed.
        program.term(own.bought, 1)
                .term(own.sold, -1)
                .term(own.discharge, 1)
                .term(own.charge, -1)
                .endRow(netKw, step.loadKw, 0, stage);
        int after = program.column(
                Math.min(system.floorKwh(), terms.storedKwh),
                system.battery().sizeKwh(),
                -tie / TimeAxis.HOURS_PER_DAY);
        program.term(after, 1)
                .term(own.charge, -system.cells().gainedKwh(hours))
                .term(own.discharge, system.cells().spentKwh(hours));
        double carriedKwh = stored < 0 ? controls.keptShare() * terms.storedKwh : 0;
        if (stored >= 0) {
            program.term(stored, -controls.keptShare());
        }
        program.endRow(carriedKwh, carriedKwh, 0, stage);
        step.peaks.forEach(charge -> program.term(own.bought, 1)
                .term(Objects.requireNonNull(peakColumns.get(charge)), -1)
                .endRow(Double.NEGATIVE_INFINITY, -step.marginKw, 0, stage));
        stored = after;
        steps.add(own);
    }

    private Order order(Outlook step, Columns own, double[] values) {
        double noiseKw = 1e-3 * system.battery().sizeKw();
        double capKw = step.peaks.stream()
                .mapToDouble(charge -> values[Objects.requireNonNull(peakColumns.get(charge))])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double dischargeKw = values[own.discharge] - values[own.charge];
        Aim aim = values[own.bought] + step.marginKw > capKw - noiseKw
                ? Aim.PEAK
                : values[own.bought] + values[own.sold] < noiseKw ? Aim.NO_DRAW : Aim.POWER;
        return Math.abs(dischargeKw) < noiseKw ? new Order(0, capKw, Aim.POWER) : new Order(dischargeKw, capKw, aim);
    }
}
