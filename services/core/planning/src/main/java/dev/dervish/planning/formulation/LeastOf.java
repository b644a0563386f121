package dev.dervish.planning.formulation;

import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Var;
import java.util.Comparator;
import java.util.List;

/** A cost that is the least of several sums, as under a tier whose price falls. */
record LeastOf(int month, Var cost, List<Linear> options) implements Curve {
    static double least(List<Linear> options, double[] point) {
        return options.stream().mapToDouble(option -> option.at(point)).min().orElseThrow();
    }

    private List<Linear> cheapestFirst(double[] point) {
        return options.stream()
                .sorted(Comparator.comparingDouble(option -> option.at(point)))
                .toList();
    }

    @Override
    public List<Cut> tangent(double[] point) {
        return List.of(Cut.atLeast(month, Linear.of(cost), cheapestFirst(point).get(0)));
    }

    @Override
    public List<Piece> pieces(double[] point) {
        return cheapestFirst(point).stream()
                .<Piece>map(option -> () -> whereLeast(option))
                .toList();
    }

    private List<Cut> whereLeast(Linear option) {
        return options.stream()
                .map(other -> Cut.atLeast(month, other.equals(option) ? Linear.of(cost) : other, option))
                .toList();
    }
}
