package dev.dervish.technology.thermal;

import dev.dervish.study.Series;
import dev.dervish.technology.ThermalFlows;
import dev.dervish.technology.model.Linear;
import dev.dervish.technology.model.Loop;
import dev.dervish.technology.model.Outlet;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** An asset's variables for what it gives to each of its loops. */
public final class Taps {
    private final SiteModel model;
    private final Map<Loop, Map<Integer, Var>> givenKw = new LinkedHashMap<>();

    public Taps(SiteModel model, String label) {
        this.model = model;
        model.plumbing().servedBy(label).forEach(loop -> givenKw.put(loop, new HashMap<>()));
    }

    /** Opens the taps of some loops at a step, and returns what passes through each. */
    public Map<Loop, Linear> open(int step, Predicate<Loop> wanted) {
        Map<Loop, Linear> opened = new LinkedHashMap<>();
        givenKw.forEach((loop, byStep) -> {
            if (wanted.test(loop) && model.plumbing().hasOutlet(loop, step)) {
                Var given = model.stepVariable();
                byStep.put(step, given);
                model.give(step, loop, Linear.of(given));
                opened.put(loop, Linear.of(given));
            }
        });
        return opened;
    }

    public static Linear total(Map<Loop, Linear> opened) {
        return Linear.sum(opened.values().stream());
    }

    public ThermalFlows read(ToDoubleFunction<Var> solution, Map<Loop, Series> takenKw) {
        int steps = model.axis().steps();
        Map<Loop, Series> given = new LinkedHashMap<>();
        givenKw.forEach((loop, byStep) -> given.put(loop, Outlet.series(steps, byStep, solution)));
        return new ThermalFlows(model.plumbing(), steps, given, takenKw);
    }
}
