package dev.dervish.planning.formulation;

import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Loop;
import dev.dervish.technology.model.Plumbing;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where heat and cooling meet their loads, on each loop at each step. */
final class ThermalBus {
    private final Plumbing plumbing;
    private final List<Flows.ByStep<Linear>> givenKw;
    private final List<Flows.ByStep<Linear>> takenKw;

    ThermalBus(Plumbing plumbing) {
        this.plumbing = plumbing;
        givenKw = plumbing.loops().stream()
                .map(loop -> new Flows.ByStep<Linear>())
                .toList();
        takenKw = plumbing.loops().stream()
                .map(loop -> new Flows.ByStep<Linear>())
                .toList();
    }

    void give(int step, Loop loop, Linear kw) {
        givenKw.get(loop.index()).add(step, kw);
    }

    void take(int step, Loop loop, Linear kw) {
        takenKw.get(loop.index()).add(step, kw);
    }

    Linear takenKw(int step, Loop loop) {
        return takenKw.get(loop.index()).sum(step, part -> part);
    }

    /** Returns the flows that have no choice, as a chiller that is alone has none. */
    Map<Var, Double> balance(SiteModel model) {
        Map<Var, Double> settledKw = new HashMap<>();
        for (Loop loop : plumbing.loops()) {
            for (int step = 0; step < model.axis().steps(); step++) {
                Linear netKw = givenKw.get(loop.index()).sum(step, part -> part).minus(takenKw(step, loop));
                double loadKw = plumbing.loadKw(loop).get(step);
                if (!netKw.terms().isEmpty()) {
                    model.stepRow(step).holdsEqual(netKw, Linear.of(loadKw));
                }
                if (netKw.terms().size() == 1) {
                    Linear.Term alone = netKw.terms().get(0);
                    settledKw.put(alone.variable(), loadKw / alone.coefficient());
                }
            }
        }
        return settledKw;
    }
}
