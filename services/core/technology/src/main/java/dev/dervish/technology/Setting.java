package dev.dervish.technology;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Sector;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.GridOutage;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;

/** What a technology may know of the study round it. */
public record Setting(
        TimeAxis axis,
        Economics economics,
        Sector sector,
        Series meteredLoadKw,
        Inputs site,
        Inputs utility,
        Inputs settings,
        Inputs financial,
        GridOutage outage) {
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
