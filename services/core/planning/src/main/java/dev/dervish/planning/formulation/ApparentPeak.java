package dev.dervish.planning.formulation;

import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.List;

/** A peak in kVA. Each window's circle is held from outside by one tangent, at the angle that it has on reaching the peak. */
record ApparentPeak(int month, Var peakKva, List<PeakRows.Window> windows) implements Curve {
    /** A steeper tangent would hardly hold the real power at all. */
    private static final double STEEPEST_SINE = 0.999;

    @Override
    public List<Cut> tangent(double[] point) {
        double kva = point[peakKva.index()];
        return windows.stream()
                .map(window -> {
                    double sine = kva > 0 ? Math.min(STEEPEST_SINE, window.kvar() / kva) : 0;
                    return new Cut(
                            month,
                            window.lastStep(),
                            Linear.of(peakKva)
                                    .plus(Linear.of(-Math.sqrt(1 - sine * sine), window.kw()))
                                    .plus(-sine * window.kvar()));
                })
                .toList();
    }

    @Override
    public List<Piece> pieces(double[] point) {
        return List.of();
    }
}
