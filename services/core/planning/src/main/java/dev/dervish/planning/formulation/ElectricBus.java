package dev.dervish.planning.formulation;

import dev.dervish.study.Series;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Row;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where supplies and draws meet the load. */
final class ElectricBus {
    private record Tap(Var powerKw, boolean supplies, boolean generates, Optional<Limit> barredFromGrid) {}

    private final List<List<Tap>> tapsByStep;

    ElectricBus(int steps) {
        tapsByStep = Stream.<List<Tap>>generate(ArrayList::new).limit(steps).toList();
    }

    void supply(int step, Var powerKw) {
        tapsByStep.get(step).add(new Tap(powerKw, true, false, Optional.empty()));
    }

    void generate(int step, Var powerKw) {
        tapsByStep.get(step).add(new Tap(powerKw, true, true, Optional.empty()));
    }

    void draw(int step, Var powerKw, Optional<Limit> barredFromGrid) {
        tapsByStep.get(step).add(new Tap(powerKw, false, false, barredFromGrid));
    }

    Linear drawnKw(int step) {
        return Linear.sum(
                tapsByStep.get(step).stream().filter(tap -> !tap.supplies()).map(tap -> Linear.of(tap.powerKw())));
    }

    void balance(SiteModel model, Series loadKw, Flows.ByStep<Linear> consumedKw) {
        for (int step = 0; step < tapsByStep.size(); step++) {
            Row balance = model.stepRow(step);
            Optional<Limit> barred = Optional.empty();
            for (Tap tap : tapsByStep.get(step)) {
                balance.plus(tap.supplies() ? 1 : -1, tap.powerKw());
                barred = barred.isPresent() ? barred : tap.barredFromGrid();
            }
            balance.plusTermsOf(consumedKw.sum(step, part -> part).times(-1)).exactly(loadKw.get(step));
            if (barred.isPresent()) {
                keepWithinGeneration(model.stepRow(step).cappedBy(barred.get()), tapsByStep.get(step));
            }
        }
    }

    private static void keepWithinGeneration(Row row, List<Tap> taps) {
        for (Tap tap : taps) {
            if (tap.generates()) {
                row.minus(tap.powerKw());
            } else if (tap.barredFromGrid().isPresent()) {
                row.plus(tap.powerKw());
            }
        }
        row.atMost(0);
    }
}
