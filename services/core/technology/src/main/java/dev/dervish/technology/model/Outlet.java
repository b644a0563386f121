package dev.dervish.technology.model;

import dev.dervish.study.Series;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Exports;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** An asset's way to the grid: a variable for each step and each price that it may earn. */
public final class Outlet {
    private final SiteModel model;
    private final Map<ExportKind, Map<Integer, Var>> soldKw = new TreeMap<>();

    public Outlet(SiteModel model, Set<ExportKind> rights) {
        this.model = model;
        rights.stream().filter(model::buys).forEach(kind -> soldKw.put(kind, new HashMap<>()));
    }

    /** The power that is sold in a step, which the caller must take from its output. */
    public List<Var> open(int step) {
        if (!model.hasGrid(step)) {
            return List.of();
        }
        List<Var> opened = new ArrayList<>();
        soldKw.forEach((kind, byStep) -> {
            Var sold = model.export(step, kind);
            byStep.put(step, sold);
            opened.add(sold);
        });
        return opened;
    }

    public Exports read(ToDoubleFunction<Var> solution) {
        int steps = model.axis().steps();
        Map<ExportKind, Series> byKind = new TreeMap<>();
        soldKw.forEach((kind, byStep) -> byKind.put(kind, series(steps, byStep, solution)));
        return new Exports(steps, byKind);
    }

    /** Zero at the steps that have no variable. */
    public static Series series(int steps, Map<Integer, Var> byStep, ToDoubleFunction<Var> solution) {
        return Series.of(steps, step -> {
            Var variable = byStep.get(step);
            return variable == null ? 0 : solution.applyAsDouble(variable);
        });
    }
}
