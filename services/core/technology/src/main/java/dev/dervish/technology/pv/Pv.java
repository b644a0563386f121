package dev.dervish.technology.pv;

import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SizeLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The PV technology. */
public final class Pv implements Technology {
    @Override
    public Section inputs() {
        return PvInputs.SECTION;
    }

    @Override
    public void check(Inputs own) {
        own.requireOrdered(PvInputs.MIN_KW, PvInputs.MAX_KW);
        if (possible(own) && !own.given(PvInputs.PRODUCTION_FACTOR_SERIES)) {
            own.missing(
                    PvInputs.PRODUCTION_FACTOR_SERIES,
                    "Give a year of output per kW: for instance PVWatts's hourly AC output for a 1 kW system, divided by 1000");
        }
        PvCosts.check(own);
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        Series factors = own.series(PvInputs.PRODUCTION_FACTOR_SERIES, setting.axis())
                .orElseGet(() -> Series.constant(setting.axis().steps(), 0));
        PvSpace space = PvSpace.of(own, setting.site());
        double existingKw = own.get(PvInputs.EXISTING_KW);
        List<SizeLimits.Bound> caps = new ArrayList<>(List.of(SizeLimits.Bound.of(PvInputs.MAX_KW, own)));
        space.cap().ifPresent(caps::add);
        SizeLimits.Bound connection = SizeLimits.Bound.of(UtilityInputs.INTERCONNECTION_LIMIT_KW, setting.utility());
        if (connection.amount() < existingKw) {
            setting.utility()
                    .reject(
                            UtilityInputs.INTERCONNECTION_LIMIT_KW,
                            "is below the " + Words.exact(existingKw) + " kW of " + own.path(PvInputs.EXISTING_KW),
                            "Give the limit for existing and new capacity together");
        } else if (connection.amount() < Section.NO_LIMIT) {
            caps.add(new SizeLimits.Bound(connection.amount() - existingKw, connection.limit()));
        }
        boolean oneOfSeveral = !own.label().equals(PvInputs.SECTION.name());
        return new PvArray(
                own.label(),
                oneOfSeveral ? Optional.of(own.find(PvInputs.NAME).orElse(own.label())) : Optional.empty(),
                setting.axis(),
                setting.economics(),
                factors,
                own.get(PvInputs.DEGRADATION_FRACTION),
                existingKw,
                new SizeLimits("kW", SizeLimits.Bound.of(PvInputs.MIN_KW, own), caps),
                Optional.of(PvSpace.Footprint.of(own))
                        .filter(area -> oneOfSeveral && space.cap().isPresent()),
                own.get(PvInputs.CAN_CURTAIL)
                        ? Optional.empty()
                        : Optional.of(Limit.of(PvInputs.CAN_CURTAIL, own)
                                .meaning("all output must be used or sold, that of existing PV too")),
                possible(own) ? PvInputs.EXPORTS.read(own) : Set.of(),
                PvCosts.of(own, setting, space, setting.axis().energyKwh(factors)));
    }

    @Override
    public Class<? extends Record> outputs() {
        return PvOperation.Figures.class;
    }

    @Override
    public Optional<Class<? extends Record>> comparedOutputs() {
        return Optional.of(PvOperation.Totals.class);
    }

    @Override
    public boolean allowsSeveral() {
        return true;
    }

    private static boolean possible(Inputs own) {
        return own.get(PvInputs.MAX_KW) > 0 || own.get(PvInputs.EXISTING_KW) > 0;
    }
}
