package dev.dervish.technology.wind;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.study.weather.WindResource;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Renewable;
import dev.dervish.technology.Resources;
import dev.dervish.technology.Setting;
import dev.dervish.technology.Technology;
import dev.dervish.technology.model.Dial;
import dev.dervish.technology.model.Limit;
import dev.dervish.technology.model.SizeLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The wind technology. */
public final class Wind implements Technology {
    /** As in REopt, a single turbine of this size fits on any site. */
    private static final double KW_WITHOUT_LAND = 1500;

    /** SAM refuses to carry a wind speed further than this. */
    private static final double DOUBTFUL_METERS = 35;

    /** Whether wind may be built and the request has no series from which to work out its output. */
    private static boolean needsSeries(Inputs own) {
        return possible(own)
                && !own.given(WindInputs.PRODUCTION_FACTOR_SERIES)
                && !own.given(WindInputs.METERS_PER_SECOND);
    }

    public static double hubHeightMeters(Inputs own, double averageLoadKw) {
        return turbine(own, averageLoadKw).hubMeters;
    }

    /** A value for {@code production_factor_series}. */
    public static Series productionFactors(Inputs own, double averageLoadKw, WindResource resource, TimeAxis axis) {
        Turbine turbine = turbine(own, averageLoadKw);
        Hub hub = new Hub(turbine.hubMeters);
        hub.extrapolatedFrom(resource.metersPerSecond()).ifPresent(meters -> {
            String text = "the wind at " + Words.exact(meters) + " m was scaled to the hub at "
                    + Words.exact(hub.meters()) + " m with a shear exponent of " + Hub.SHEAR;
            if (Math.abs(meters - hub.meters()) > DOUBTFUL_METERS) {
                own.warn(WindInputs.RESOURCE_FILE, text + ", which is rough so far apart. Give wind nearer the hub");
            } else {
                own.note(WindInputs.RESOURCE_FILE, text);
            }
        });
        return resource.year()
                .asInput(
                        turbine.kwPerKw(
                                hub.speed(resource.metersPerSecond()),
                                hub.air(resource.celsius()),
                                hub.air(resource.atmospheres())),
                        axis);
    }

    @Override
    public Section inputs() {
        return WindInputs.SECTION;
    }

    @Override
    public void check(Inputs own) {
        own.requireOrdered(WindInputs.MIN_KW, WindInputs.MAX_KW);
        for (Field<Series> air : List.of(WindInputs.CELSIUS, WindInputs.ATMOSPHERES)) {
            if (own.given(air) && !own.given(WindInputs.METERS_PER_SECOND)) {
                own.warn(air, "not used without " + own.path(WindInputs.METERS_PER_SECOND));
            }
        }
    }

    @Override
    public Optional<Supplied> supply(Inputs own, Resources resources) {
        if (!needsSeries(own)) {
            return Optional.empty();
        }
        double loadKw = resources.averageLoadKw();
        double hubMeters = hubHeightMeters(own, loadKw);
        return resources
                .wind(own, WindInputs.RESOURCE_FILE, hubMeters)
                .map(wind -> new Supplied(
                        WindInputs.PRODUCTION_FACTOR_SERIES,
                        productionFactors(own, loadKw, wind.value(), resources.axis()),
                        "a " + turbine(own, loadKw).word() + " turbine at " + Words.exact(hubMeters) + " m on "
                                + wind.provenance()));
    }

    @Override
    public Asset model(Inputs own, Setting setting) {
        TimeAxis axis = setting.axis();
        Turbine turbine = turbine(own, setting.meteredLoadKw().sum() / axis.steps());
        if (own.find(WindInputs.INSTALLED_COST_PER_KW).isEmpty()) {
            own.assume(WindInputs.INSTALLED_COST_PER_KW, turbine.costPerKw);
            if (possible(own)) {
                own.note(
                        WindInputs.INSTALLED_COST_PER_KW,
                        "not given, so that of the " + turbine.word() + " size class was used: $"
                                + Words.exact(turbine.costPerKw) + " a kW");
            }
        }
        Series factors = factors(own, turbine, axis);
        return new WindFarm(
                own.label(),
                axis,
                setting.economics(),
                new Renewable(
                        own.label(),
                        factors,
                        0,
                        own.get(WindInputs.CAN_CURTAIL)
                                ? Optional.empty()
                                : Optional.of(Limit.of(WindInputs.CAN_CURTAIL, own)
                                        .meaning("all output must be used or sold")),
                        GridOutage.NONE,
                        setting.horizon(),
                        possible(own) ? WindInputs.EXPORTS.read(own) : Set.of(),
                        setting.reserveFraction(own, WindInputs.RESERVE_FRACTION, 0.5)),
                limits(own, setting),
                own.get(WindInputs.INSTALLED_COST_PER_KW),
                own.get(WindInputs.OM_COST_PER_KW),
                WindInputs.INCENTIVES.read(own, setting.economics(), axis.energyKwh(factors), 0),
                WindInputs.TAX.read(own, setting.economics(), setting.sector(), false));
    }

    @Override
    public boolean generates() {
        return true;
    }

    @Override
    public Class<? extends Record> outputs() {
        return WindOperation.Figures.class;
    }

    private static Series factors(Inputs own, Turbine turbine, TimeAxis axis) {
        Optional<Series> factors = own.series(WindInputs.PRODUCTION_FACTOR_SERIES, axis)
                .or(() -> own.find(WindInputs.METERS_PER_SECOND).flatMap(speed -> fromWind(own, turbine, speed, axis)));
        if (factors.isEmpty() && possible(own)) {
            own.missing(
                    WindInputs.PRODUCTION_FACTOR_SERIES,
                    "Give " + own.path(WindInputs.RESOURCE_FILE) + ", a year of " + WindInputs.METERS_PER_SECOND.name()
                            + ", or a year of output per kW");
        }
        return factors.orElseGet(() -> Series.constant(axis.steps(), 0));
    }

    /** The curve is applied before any averaging, as it is far from straight. */
    private static Optional<Series> fromWind(Inputs own, Turbine turbine, Series speed, TimeAxis axis) {
        own.assume(
                WindInputs.PRODUCTION_FACTOR_SERIES,
                turbine.kwPerKw(
                        speed,
                        air(own, WindInputs.CELSIUS, Turbine.STANDARD_CELSIUS, speed),
                        air(own, WindInputs.ATMOSPHERES, 1, speed)));
        own.note(
                WindInputs.PRODUCTION_FACTOR_SERIES,
                "worked out for the " + turbine.word() + " turbine from " + WindInputs.METERS_PER_SECOND.name()
                        + ", taken as the wind at its hub");
        return own.series(WindInputs.PRODUCTION_FACTOR_SERIES, axis);
    }

    private static Series air(Inputs own, Field<Series> field, double standard, Series speed) {
        Optional<Series> given = own.find(field);
        if (given.isEmpty()) {
            own.warn(
                    field,
                    "not given, so " + Words.exact(standard) + " " + field.unit() + " was taken for the air's density");
        } else if (TimeAxis.hoursIn(given.get()) != TimeAxis.hoursIn(speed)) {
            own.reject(field, "does not cover the same days as the wind", "Give both for the same year");
        } else {
            return given.get().resampled(speed.size());
        }
        return Series.constant(speed.size(), standard);
    }

    private static SizeLimits limits(Inputs own, Setting setting) {
        List<SizeLimits.Bound> caps = new ArrayList<>(List.of(SizeLimits.Bound.of(WindInputs.MAX_KW, own)));
        double acresPerKw = own.get(WindInputs.ACRES_PER_KW);
        if (setting.site().given(SiteInputs.LAND_ACRES) && acresPerKw > 0) {
            double roomKw = Math.max(KW_WITHOUT_LAND, setting.site().get(SiteInputs.LAND_ACRES) / acresPerKw);
            caps.add(new SizeLimits.Bound(
                    roomKw,
                    Limit.of(SiteInputs.LAND_ACRES, setting.site())
                            .meaning("room for " + Words.rounded(roomKw) + " kW of wind"),
                    roomKw > KW_WITHOUT_LAND
                            ? List.of(Dial.of(SiteInputs.LAND_ACRES, setting.site(), 1 / acresPerKw))
                            : List.of()));
        }
        SizeLimits.Bound connection = SizeLimits.Bound.of(UtilityInputs.INTERCONNECTION_LIMIT_KW, setting.utility());
        if (connection.amount() < Section.NO_LIMIT) {
            caps.add(connection);
        }
        return new SizeLimits("kW", SizeLimits.Bound.of(WindInputs.MIN_KW, own), caps);
    }

    private static Turbine turbine(Inputs own, double averageLoadKw) {
        Turbine turbine =
                own.find(WindInputs.SIZE_CLASS).map(Turbine::named).orElseGet(() -> Turbine.suiting(averageLoadKw));
        own.assumeUnlessGiven(WindInputs.SIZE_CLASS, turbine.word());
        return turbine;
    }

    private static boolean possible(Inputs own) {
        return own.get(WindInputs.MAX_KW) > 0;
    }
}
