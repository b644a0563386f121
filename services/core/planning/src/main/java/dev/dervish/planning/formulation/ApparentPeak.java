package dev.dervish.planning.formulation;

import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.List;

/**
 * A peak in kVA, or in a share of them. Each window's circle is held from outside by one tangent, at the angle that it has on
 * reaching the peak.
 */
record ApparentPeak(int month, Var peak, double share, List<PeakRows.Window> windows) implements Curve {
    /** A steeper tangent would hardly hold the real power at all. */
    private static final double STEEPEST_SINE = 0.999;

    /**
     * Where the reactive power is a decision, it could slip round one tangent. These lie beyond the angle below which the real
     * power is the greater, and closest where a plan will be.
     */
    private static final List<Double> FIXED_RADIANS = List.of(0.0, 0.07, 0.16, 0.3, 0.5, 0.85);

    private Linear slack(PeakRows.Window window, double sine) {
        return Linear.of(peak)
                .plus(Linear.of(-share * Math.sqrt(1 - sine * sine), window.kw()))
                .minus(window.kvar().times(share * sine));
    }

    /** The rows that hold whatever the tangents are. */
    void write(ModelBuilder model) {
        model.monthRow(month)
                .plus(peak)
                .atLeast(share
                        * windows.stream()
                                .filter(PeakRows.Window::isFixed)
                                .mapToDouble(window -> window.kvar().constant())
                                .max()
                                .orElse(0));
        for (PeakRows.Window window : windows) {
            for (double radians : window.isFixed() ? List.<Double>of() : FIXED_RADIANS) {
                model.stepRow(window.lastStep())
                        .holdsAbove(
                                slack(
                                        window,
                                        Math.min(
                                                STEEPEST_SINE,
                                                Math.sin(Math.min(Math.PI / 2, Math.acos(share) + radians)))),
                                Linear.ZERO);
            }
        }
        model.add(this);
    }

    @Override
    public List<Cut> tangent(double[] point) {
        double kva = point[peak.index()] / share;
        return windows.stream()
                .map(window -> new Cut(
                        month,
                        window.lastStep(),
                        slack(
                                window,
                                kva > 0
                                        ? Math.min(
                                                STEEPEST_SINE,
                                                Math.max(0, window.kvar().at(point)) / kva)
                                        : 0)))
                .toList();
    }

    @Override
    public List<Piece> pieces(double[] point) {
        return List.of();
    }
}
