package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;
import java.time.Year;
import java.util.stream.IntStream;

/** Turns checked inputs of the electric load into a series on the study's time axis. */
public final class LoadProfile {
    private static final double MOSTLY = 0.75;

    private LoadProfile() {}

    /** The load in kW. If it cannot be had, that is among the inputs' messages and the series means nothing. */
    public static Series resolve(Inputs load, Inputs site, TimeAxis axis, ReferenceBuildings buildings) {
        if (Year.isLeap(axis.year()) && axis.zone().isEmpty()) {
            load.note(
                    LoadInputs.YEAR,
                    axis.year() + " is a leap year: as in REopt"
                            + (axis.hasLeapDay()
                                    ? ", the study keeps 29 February and ends on 30 December"
                                    : "'s version 1, the study skips 29 February"));
        }
        ReferenceProfile profile =
                new ReferenceProfile(LoadInputs.PROFILE, load, axis, buildings, () -> city(load, site));
        return profile.orRefused(() -> withPeaks(
                profile,
                load.stampedSeries(LoadInputs.LOADS_KW, axis)
                        .map(profile::scaled)
                        .orElseGet(profile::blend)));
    }

    private static Series withPeaks(ReferenceProfile profile, Series loadKw) {
        Inputs load = profile.load();
        if (!load.given(LoadInputs.MONTHLY_PEAKS_KW)) {
            return loadKw;
        } else if (!load.given(LoadInputs.LOADS_KW) && isMostlyFlat(profile)) {
            load.warn(LoadInputs.MONTHLY_PEAKS_KW, "not used, as in REopt, because the load is all or mostly flat");
            return loadKw;
        }
        return PeakScaling.apply(loadKw, load, profile.axis());
    }

    private static boolean isMostlyFlat(ReferenceProfile profile) {
        return IntStream.range(0, profile.names().size())
                .anyMatch(
                        index -> FlatShape.labelled(profile.names().get(index)).isPresent()
                                && profile.shares().get(index) > MOSTLY);
    }

    static ReferenceCity city(Inputs load, Inputs site) {
        if (load.find(LoadInputs.CITY).isEmpty()) {
            String nearest = ReferenceCity.nearest(site.get(SiteInputs.LATITUDE), site.get(SiteInputs.LONGITUDE))
                    .label();
            load.assume(LoadInputs.CITY, nearest);
            load.warn(
                    LoadInputs.CITY,
                    "the reference building is that of " + nearest + ", the nearest reference city. REopt goes"
                            + " by climate zone and may choose another; set this field to choose");
        }
        return ReferenceCity.labelled(load.get(LoadInputs.CITY));
    }
}
