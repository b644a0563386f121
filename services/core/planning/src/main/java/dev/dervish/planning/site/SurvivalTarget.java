package dev.dervish.planning.site;

import dev.dervish.study.Series;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.technology.model.Limit;
import java.util.List;
import java.util.Optional;

/** A share of the year's starts from which the system must ride out an outage of some length. */
public record SurvivalTarget(int hours, double share, Limit limit) {

    public static Optional<SurvivalTarget> of(Inputs site) {
        return site.find(SiteInputs.SURVIVAL_HOURS).map(hours -> lasting(hours, site));
    }

    /** The other lengths for which the request wants the cost, shortest first. */
    public static List<SurvivalTarget> toCompare(Inputs site) {
        return site.find(SiteInputs.SURVIVAL_CURVE_HOURS).orElse(Series.EMPTY).stream()
                .sorted()
                .distinct()
                .mapToObj(hours -> lasting((int) hours, site))
                .toList();
    }

    private static SurvivalTarget lasting(int hours, Inputs site) {

        return new SurvivalTarget(
                hours,
                site.get(SiteInputs.SURVIVAL_FRACTION),
                new Limit(
                        SiteInputs.SURVIVAL_FRACTION.path(),
                        site.brief(SiteInputs.SURVIVAL_FRACTION) + " of " + hours + "-hour outages"));
    }

    /** How many of so many starts may fail. */
    public int failuresAllowed(int starts) {
        return (int) Math.floor((1 - share) * starts + 1e-6);
    }
}
