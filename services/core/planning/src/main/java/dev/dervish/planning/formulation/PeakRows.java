package dev.dervish.planning.formulation;

import dev.dervish.study.TimeAxis;
import dev.dervish.tariff.DemandCharge;
import dev.dervish.tariff.DemandTerms;
import dev.dervish.tariff.Ratchet;
import dev.dervish.tariff.Tariff;
import dev.dervish.tariff.Tiers;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The peaks that purchases set, and what they cost. */
final class PeakRows {
    /** The mean draw over some steps, as the meter takes it. */
    record Window(int lastStep, Var kw, Linear kvar) {
        boolean isFixed() {
            return kvar.terms().isEmpty();
        }
    }

    private record Peak(DemandCharge charge, Var value) {}

    private final ModelBuilder model;
    private final DemandTerms terms;
    private final List<Window> windows = new ArrayList<>();
    private final List<Peak> timed = new ArrayList<>();

    /** For each month, the flat demand after the ratchet; zero if nothing depends on it. */
    private final List<Linear> billed = new ArrayList<>();

    PeakRows(ModelBuilder model, Tariff tariff, List<Var> importKw, ReactiveRows reactive) {
        this.model = model;
        terms = tariff.demand();
        writeWindows(importKw, reactive);
        terms.timed().stream()
                .filter(charge -> !charge.tiers().isFree())
                .forEach(charge -> timed.add(new Peak(charge, peak(charge, List.of()))));
        IntPredicate priced = month -> !terms.flat().get(month).tiers().isFree()
                || tariff.periods().stream()
                        .anyMatch(period ->
                                period.month() == month && period.tiers().dependsOnDemand());
        boolean ratchet =
                terms.ratchet().applies() && IntStream.range(0, TimeAxis.MONTHS).anyMatch(priced);
        List<Linear> peaks = terms.flat().stream()
                .map(charge -> ratchet || priced.test(charge.month()) ? Linear.of(peak(charge, timed)) : Linear.ZERO)
                .toList();
        billed.addAll(ratchet ? ratcheted(peaks) : peaks);
        for (int month = 0; ratchet && month < TimeAxis.MONTHS; month++) {
            // A month that is paid to accept a higher floor would otherwise take one without end.
            Linear room = model.mostDrawKw()
                    .plus(
                            terms.flat().stream().anyMatch(charge -> terms.kvaShare(charge) > 0)
                                    ? reactive.loadKvar().map(Math::abs).max()
                                    : 0)
                    .minus(billed.get(month));
            model.anchorRow(month).plusTermsOf(room).atLeast(-room.constant());
        }
    }

    /** A window's mean is summed step by step, so that no row reaches further back than one. */
    private void writeWindows(List<Var> importKw, ReactiveRows reactive) {
        int length = terms.windowSteps();
        boolean needsKvar = terms.ratePerKvar() != 0 || terms.charges().anyMatch(charge -> terms.kvaShare(charge) > 0);
        for (int first = 0; first < importKw.size(); first += length) {
            Var mean = importKw.get(first);
            for (int count = 1; count < length; count++) {
                Linear next = Linear.of(count / (count + 1.0), mean)
                        .plus(Linear.of(1 / (count + 1.0), importKw.get(first + count)));
                mean = model.equalTo(model.stepRow(first + count), next);
            }
            windows.add(
                    new Window(first + length - 1, mean, needsKvar ? meanKvar(reactive, first, length) : Linear.ZERO));
        }
    }

    /** Lagging and leading power cancel within a window. Each way is summed by itself, as no variable may be negative. */
    private Linear meanKvar(ReactiveRows reactive, int first, int length) {
        Linear lagging = Linear.ZERO;
        Linear leading = Linear.ZERO;
        for (int step = first; step < first + length; step++) {
            Linear part = reactive.netKvar(step).times(1.0 / length);
            boolean leads = reactive.loadKvar().get(step) < 0;
            lagging = carried(leads ? lagging : lagging.plus(part), step, length);
            leading = carried(leads ? leading.plus(part) : leading, step, length);
        }
        Linear net = lagging.minus(leading);
        if (net.terms().isEmpty()) {
            return Linear.of(Math.abs(net.constant()));
        }
        return lagging.equals(Linear.ZERO) || leading.equals(Linear.ZERO)
                ? lagging.plus(leading)
                : Linear.of(model.greatest(List.of(net, net.times(-1)), index -> model.stepRow(first + length - 1)));
    }

    private Linear carried(Linear sum, int step, int length) {
        return sum.terms().isEmpty() || length == 1 ? sum : Linear.of(model.equalTo(model.stepRow(step), sum));
    }

    private Stream<Window> windowsOf(IntStream steps) {
        return steps.map(step -> step / terms.windowSteps()).distinct().mapToObj(windows::get);
    }

    /** A step in a time-of-use period reaches the month's peak through its period's, so that it needs only one row. */
    private Var peak(DemandCharge charge, List<Peak> known) {
        List<Window> all = windowsOf(charge.steps().stream()).toList();
        double kvaShare =
                all.stream().allMatch(window -> window.kvar().equals(Linear.ZERO)) ? 0 : terms.kvaShare(charge);
        Var peak = model.derived(point -> all.stream()
                .mapToDouble(window -> Math.max(
                        point[window.kw().index()],
                        kvaShare == 0
                                ? 0
                                : kvaShare
                                        * Math.hypot(
                                                point[window.kw().index()],
                                                window.kvar().at(point))))
                .max()
                .orElse(0));
        if (kvaShare > 0) {
            new ApparentPeak(charge.month(), peak, kvaShare, all).write(model);
        }
        if (kvaShare == 1) {
            return peak;
        }
        BitSet covered = new BitSet();
        for (Peak period : known) {
            DemandCharge inner = period.charge();
            if (inner.month() == charge.month()
                    && inner.scope() == DemandCharge.Scope.TIME_OF_USE
                    && !inner.apparent()) {
                inner.steps().stream().forEach(covered::set);
                model.monthRow(charge.month()).plus(period.value()).minus(peak).atMost(0);
            }
        }
        windowsOf(charge.steps().stream().filter(step -> !covered.get(step)))
                .forEach(window -> model.stepRow(window.lastStep())
                        .plus(window.kw())
                        .minus(peak)
                        .atMost(0));
        return peak;
    }

    /** Where all months look back to the same peaks, they share one floor. */
    private List<Linear> ratcheted(List<Linear> peaks) {
        Ratchet ratchet = terms.ratchet();
        IntFunction<List<Linear>> floors = month -> IntStream.range(0, TimeAxis.MONTHS)
                .mapToObj(other ->
                        peaks.get(other).times(ratchet.shares().get(month).get(other)))
                .toList();
        Optional<Linear> shared =
                Optional.of(ratchet).filter(Ratchet::sameEachMonth).map(same -> sharedFloor(floors.apply(0)));
        return IntStream.range(0, TimeAxis.MONTHS)
                .mapToObj(month -> {
                    List<Linear> below = shared.map(List::of).orElseGet(() -> floors.apply(month)).stream()
                            .map(Linear::merged)
                            .filter(floor -> !floor.terms().isEmpty())
                            .toList();
                    markTiers(terms.flat().get(month).tiers(), below);
                    return Linear.of(model.atLeastEach(
                            month,
                            Stream.concat(Stream.of(peaks.get(month)), below.stream())
                                    .toList()));
                })
                .toList();
    }

    private Linear sharedFloor(List<Linear> byMonth) {
        Var floor = model.derived(point ->
                byMonth.stream().mapToDouble(share -> share.at(point)).max().orElse(0));
        for (int month = 0; month < TimeAxis.MONTHS; month++) {
            model.monthRow(month).plusTermsOf(byMonth.get(month)).minus(floor).atMost(0);
        }
        return Linear.of(floor);
    }

    private void markTiers(Tiers tiers, List<Linear> floors) {
        for (Wedge wedge : Wedge.of(tiers).keySet()) {
            floors.stream()
                    .map(floor -> floor.terms().get(0))
                    .forEach(floor ->
                            model.add(new YearProgram.Landmark(floor.variable(), wedge.limit() / floor.coefficient())));
        }
    }

    Linear billedDemand(int month) {
        return billed.get(month);
    }

    /** A month's charges for power. */
    Linear cost(int month) {
        TimeAxis axis = model.axis();
        List<Window> all = windowsOf(axis.stepsOf(month)).toList();
        Linear kvar = terms.ratePerKvar() <= 0 || all.stream().allMatch(Window::isFixed)
                ? Linear.of(all.stream()
                        .mapToDouble(window -> window.kvar().constant())
                        .max()
                        .orElse(0))
                : Linear.of(model.greatest(
                        all.stream().map(Window::kvar).toList(),
                        index -> model.stepRow(all.get(index).lastStep())));
        return Linear.sum(timed.stream()
                        .filter(peak -> peak.charge().month() == month)
                        .map(peak -> tiered(peak.charge(), Linear.of(peak.value()))))
                .plus(tiered(terms.flat().get(month), billed.get(month)))
                .plus(kvar.times(terms.ratePerKvar()));
    }

    private Linear tiered(DemandCharge charge, Linear demand) {
        Tiers tiers = charge.tiers();
        return demand.times(tiers.rate(tiers.size() - 1))
                .plus(Linear.sum(Wedge.of(tiers).entrySet().stream()
                        .map(wedge ->
                                wedge.getKey().cost(model, charge.month(), wedge.getValue(), demand, Linear.ZERO))));
    }
}
