package dev.dervish.technology.pv;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.study.weather.SolarWeather;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Resources;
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
    /** Whether there may be PV and the request does not give its output. */
    private static boolean needsSeries(Inputs own) {
        return possible(own) && !own.given(PvInputs.PRODUCTION_FACTOR_SERIES);
    }

    /** The system that the inputs describe. The defaults that depend on other inputs are settled in them. */
    private static PvSystem system(Inputs own, double latitude) {
        int arrayType = own.get(PvInputs.ARRAY_TYPE);
        return new PvSystem(
                own.get(PvInputs.MODULE_TYPE),
                arrayType,
                own.find(PvInputs.TILT)
                        .orElseGet(() -> own.assume(PvInputs.TILT, PvSystem.usualTiltDegrees(arrayType))),
                own.find(PvInputs.AZIMUTH)
                        .orElseGet(() -> own.assume(PvInputs.AZIMUTH, PvSystem.usualAzimuthDegrees(latitude))),
                own.get(PvInputs.LOSSES),
                own.get(PvInputs.DC_AC_RATIO),
                own.get(PvInputs.INV_EFF),
                own.get(PvInputs.GCR));
    }

    /** A value for {@code production_factor_series}, in kW AC per kW DC. */
    public static Series productionFactors(Inputs own, double latitude, SolarWeather weather, TimeAxis axis) {
        return withinNameplate(own, weather.year().asInput(system(own, latitude).acKwPerKw(weather), axis));
    }

    private static Series withinNameplate(Inputs own, Series factors) {
        if (factors.max() > 1) {
            own.note(PvInputs.DC_AC_RATIO, "output above the DC nameplate, in cold and bright weather, was left out");
        }
        return factors.map(factor -> Math.min(1, factor));
    }

    @Override
    public Section inputs() {
        return PvInputs.SECTION;
    }

    @Override
    public void check(Inputs own) {
        own.requireOrdered(PvInputs.MIN_KW, PvInputs.MAX_KW);
        if (needsSeries(own)) {
            requireModelled(own, PvInputs.DC_AC_RATIO, 0.1, 2);
            requireModelled(own, PvInputs.INV_EFF, 0.9, 0.995);
            requireModelled(own, PvInputs.GCR, 0.01, 0.99);
        }
        PvCosts.check(own);
    }

    @Override
    public Optional<Supplied> supply(Inputs own, Resources resources) {
        if (!needsSeries(own)) {
            return Optional.empty();
        } else if (own.given(PvInputs.WEATHER_FILE)
                || own.get(PvInputs.WEATHER_SOURCE).equals("nsrdb")) {
            return resources
                    .sun(own, PvInputs.WEATHER_FILE)
                    .map(sun -> new Supplied(
                            PvInputs.PRODUCTION_FACTOR_SERIES,
                            productionFactors(own, resources.latitude(), sun.value(), resources.axis()),
                            "Dervish's PV model on " + sun.provenance()));
        }
        PvSystem system = system(own, resources.latitude());
        return resources
                .pvWatts(
                        own,
                        new Resources.Array(
                                system.moduleType(),
                                system.arrayType(),
                                system.tiltDegrees(),
                                system.azimuthDegrees(),
                                system.lossesFraction(),
                                system.dcAcRatio(),
                                system.inverterEfficiency(),
                                system.groundCoverageRatio(),
                                own.get(PvInputs.RADIUS)))
                .map(output -> new Supplied(
                        PvInputs.PRODUCTION_FACTOR_SERIES, withinNameplate(own, output.value()), output.provenance()));
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        if (possible(own) && own.find(PvInputs.PRODUCTION_FACTOR_SERIES).isEmpty()) {
            own.missing(
                    PvInputs.PRODUCTION_FACTOR_SERIES,
                    "Give " + own.path(PvInputs.WEATHER_FILE) + ", or a year of output per kW");
        }
        setting.site().find(SiteInputs.LATITUDE).ifPresent(latitude -> system(own, latitude));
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
            caps.add(connection.map(limitKw -> limitKw - existingKw));
        }
        boolean oneOfSeveral = !own.label().equals(PvInputs.SECTION.name());
        return new PvArray(
                own.label(),
                oneOfSeveral ? Optional.of(own.find(PvInputs.NAME).orElse(own.label())) : Optional.empty(),
                setting,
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
                setting.reserveFraction(own, PvInputs.RESERVE_FRACTION, 0.25),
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
    public boolean generates() {
        return true;
    }

    @Override
    public boolean allowsSeveral() {
        return true;
    }

    /** PVWatts takes less than REopt's inputs allow. */
    private static void requireModelled(Inputs own, Field<Double> field, double least, double most) {
        if (own.get(field) < least || own.get(field) > most) {
            own.reject(
                    field,
                    "is outside the PV model's range",
                    "Give a number from " + Words.exact(least) + " to " + Words.exact(most));
        }
    }

    private static boolean possible(Inputs own) {
        return own.get(PvInputs.MAX_KW) > 0 || own.get(PvInputs.EXISTING_KW) > 0;
    }
}
