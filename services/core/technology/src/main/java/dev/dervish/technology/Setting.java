package dev.dervish.technology;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Sector;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.Horizon;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.ThermalLoads;
import dev.dervish.study.site.UtilityInputs;
import java.util.List;
import java.util.Optional;

/**
 * What a technology may know of the study round it.
 *
 * @param earlier the assets of the technologies that are registered before it
 */
public record Setting(
        TimeAxis axis,
        Economics economics,
        Sector sector,
        Series meteredLoadKw,
        Inputs site,
        Inputs utility,
        Inputs settings,
        Inputs financial,
        GridOutage outage,
        ThermalLoads thermal,
        Optional<DispatchInputs.Asked> dispatch,
        List<Asset> earlier) {

    private static final int LOOKS_LIKE_CELSIUS = 46;

    public Horizon horizon() {
        return dispatch.map(DispatchInputs.Asked::horizon).orElseGet(() -> Horizon.year(axis));
    }
    /** It is an error to lack it, if something needs it. */
    public Series airDegF(boolean needed, String by) {
        if (needed && !site.given(SiteInputs.AIR_DEG_F)) {
            site.missing(
                    SiteInputs.AIR_DEG_F,
                    "Give it or " + SiteInputs.WEATHER_FILE.path() + ", as " + by + " depends on it");
        }
        if (needed
                && site.find(SiteInputs.AIR_DEG_F)
                        .filter(air -> air.max() < LOOKS_LIKE_CELSIUS)
                        .isPresent()) {
            site.warn(
                    SiteInputs.AIR_DEG_F,
                    "never reaches " + LOOKS_LIKE_CELSIUS + " deg F. If it is in Celsius, convert it");
        }
        return site.series(SiteInputs.AIR_DEG_F, axis).orElseGet(() -> Series.constant(axis.steps(), 0));
    }

    public boolean sizesForOutages() {
        return !outage.equals(GridOutage.NONE)
                || utility.given(UtilityInputs.OUTAGE_STARTS)
                || site.given(SiteInputs.SURVIVAL_HOURS)
                || site.given(SiteInputs.SURVIVAL_CURVE_HOURS);
    }

    /** The share of a source's output that must be backed by reserve, which only a site off the grid keeps. */
    public double reserveFraction(Inputs own, Field<Double> field, double usual) {
        if (outage.offGrid()) {
            own.assumeUnlessGiven(field, usual);
            return own.get(field);
        } else if (own.find(field).orElse(0.0) > 0) {
            own.note(field, "not used, as it applies off the grid");
        }
        return 0;
    }
}
