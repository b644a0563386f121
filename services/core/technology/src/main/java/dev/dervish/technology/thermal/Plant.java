package dev.dervish.technology.thermal;

import dev.dervish.finance.Investment;
import dev.dervish.finance.Subsidy;
import dev.dervish.study.Series;
import dev.dervish.study.site.EndUse;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Fuel;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Setting;
import dev.dervish.technology.model.Loop;
import dev.dervish.technology.model.Plumbing;
import dev.dervish.technology.model.SiteModel;
import dev.dervish.technology.model.SizeLimits;
import dev.dervish.technology.model.ThermalRole;
import dev.dervish.technology.model.Var;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Something that makes heat, cooling or both, from fuel, electricity or heat. Its size is in thermal kW.
 *
 * @param modes they share its size
 * @param forced whether it must carry all of its loads that its size allows, whatever that costs
 * @param usual its sizing in business as usual, if it is there already
 */
public record Plant(
        ThermalRole role,
        Setting setting,
        Sizing sizing,
        List<Mode> modes,
        boolean forced,
        Reports reports,
        Optional<Sizing> usual)
        implements Asset {
    /**
     * How large it may be, and what that costs.
     *
     * @param smallestKw the least that is built, if any is
     * @param priced if not, its size is whatever it is used for, up to its cap
     */
    public record Sizing(SizeLimits limits, double smallestKw, DoubleFunction<Investment> purchase, boolean priced) {}

    /**
     * One thing that it makes, and what a thermal kW of that takes.
     *
     * @param kwPerKw what a kW of its size can make at each step
     * @param heatPerKw from the use that its role takes
     */
    public record Mode(
            boolean cools,
            Series kwPerKw,
            Series electricPerKw,
            double heatPerKw,
            Optional<Fuel> fuel,
            double mmbtuPerKwh,
            double omCostPerKwh) {
        public static Mode electric(boolean cools, Series kwPerKw, Series cop) {
            return new Mode(cools, kwPerKw, cop.map(ratio -> 1 / ratio), 0, Optional.empty(), 0, 0);
        }

        public static Mode burning(Fuel fuel, double efficiency, double omCostPerMmbtu) {
            int steps = fuel.price().size();
            return new Mode(
                    false,
                    Series.constant(steps, 1),
                    Series.constant(steps, 0),
                    0,
                    Optional.of(fuel),
                    1 / (efficiency * EndUse.KWH_PER_MMBTU),
                    omCostPerMmbtu / EndUse.KWH_PER_MMBTU);
        }
    }

    /** Its outputs, those that business as usual has too, and the warnings that only its size could show. */
    public record Reports(
            Function<PlantRun, Record> own, Optional<Function<PlantRun, Record>> compared, Consumer<PlantRun> advice) {
        public Reports(Function<PlantRun, Record> own, Optional<Function<PlantRun, Record>> compared) {
            this(own, compared, run -> {});
        }

        public static Reports of(Function<PlantRun, Record> own) {
            return new Reports(own, Optional.empty());
        }
    }

    /** A plant that is new, and run as is cheapest. */
    public static Plant of(
            ThermalRole role, Setting setting, Sizing sizing, Mode mode, Function<PlantRun, Record> figures) {
        return new Plant(role, setting, sizing, List.of(mode), false, Reports.of(figures), Optional.empty());
    }

    @Override
    public String label() {
        return role.label();
    }

    @Override
    public Optional<ThermalRole> thermalRole() {
        return Optional.of(role);
    }

    @Override
    public boolean consumes() {
        return modes.stream().anyMatch(mode -> mode.electricPerKw.max() > 0);
    }

    @Override
    public Optional<Asset> existing() {
        return usual.map(kept -> new Plant(role, setting, kept, modes, forced, reports, usual));
    }

    public Plant advising(Consumer<PlantRun> advice) {
        return new Plant(
                role, setting, sizing, modes, forced, new Reports(reports.own, reports.compared, advice), usual);
    }

    Investment running(Mode mode, double madeKwh) {
        return Investment.running(label(), usual.isPresent(), mode.omCostPerKwh * madeKwh, Subsidy.rebate(0));
    }

    /** The size that would carry all of its loads at each step. */
    Series neededKw(Plumbing plumbing) {
        Series neededKw = Series.constant(setting.axis().steps(), 0);
        for (Mode mode : modes) {
            for (Loop loop : plumbing.servedBy(label())) {
                if (loop.cools() == mode.cools) {
                    neededKw =
                            neededKw.plus(plumbing.loadKw(loop).combine(mode.kwPerKw, (load, factor) -> load / factor));
                }
            }
        }
        return neededKw;
    }

    @Override
    public Function<ToDoubleFunction<Var>, Operation> formulate(SiteModel model) {
        return new PlantRows(this, model)::read;
    }
}
