package dev.dervish.planning;

import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.study.site.Exports;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Audit;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.Routing;
import dev.dervish.technology.model.Outlet;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A made technology: 40 kW on free fuel. */
record MadeBurner(double lbPerKwh) implements Asset {
    @Override
    public String label() {
        return "Burner";
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        Map<Integer, Var> outputKw = new HashMap<>();
        for (int step = 0; step < model.axis().steps(); step++) {
            outputKw.put(step, model.stepVariable(40));
            model.generate(step, outputKw.get(step));
            model.emit(step, outputKw.get(step), Pollutant.CO2, lbPerKwh);
        }
        return solution -> new Running(lbPerKwh, Outlet.series(outputKw.size(), outputKw, solution));
    }

    private record Running(double lbPerKwh, Series outputKw) implements Operation {
        @Override
        public String label() {
            return "Burner";
        }

        @Override
        public double largestSize() {
            return 40;
        }

        @Override
        public List<Investment> investments() {
            return List.of();
        }

        @Override
        public Power power() {
            return Power.generating(outputKw, Exports.none(outputKw.size()));
        }

        @Override
        public double emittedLb(Pollutant pollutant) {
            return pollutant == Pollutant.CO2 ? lbPerKwh * outputKw.sum() : 0;
        }

        @Override
        public void audit(Audit audit) {
            audit.between("the output", Audit.YEAR, 0, outputKw.max(), 40);
        }

        @Override
        public Record outputs(Routing routing) {
            return this;
        }
    }
}
