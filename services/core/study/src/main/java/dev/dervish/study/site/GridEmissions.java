package dev.dervish.study.site;

import dev.dervish.study.Message;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the grid emits at each step, from the request or else from AVERT. A pollutant that has no factor is absent, which
 * is not the same as zero.
 */
public record GridEmissions(Map<Pollutant, Series> lbPerKwh, Optional<AvertFactors> source) {
    /** It is an error to lack a pollutant that is in {@code neededBy}, with the input that needs it. */
    public static GridEmissions resolve(
            Inputs utility, Inputs site, Map<Pollutant, Field<?>> neededBy, TimeAxis axis, ReferenceData data) {
        Map<Pollutant, Series> factors = new TreeMap<>();
        List<UtilityInputs.EmissionFields> open = new ArrayList<>();
        for (UtilityInputs.EmissionFields fields : UtilityInputs.EMISSIONS) {
            utility.series(fields.factor(), axis)
                    .ifPresentOrElse(series -> factors.put(fields.pollutant(), series), () -> open.add(fields));
        }
        if (open.isEmpty()) {
            return new GridEmissions(factors, Optional.empty());
        }
        boolean needed = utility.get(UtilityInputs.CO2_FROM_AVERT)
                || open.stream().anyMatch(fields -> neededBy.containsKey(fields.pollutant()));
        Optional<AvertFactors> found = Optional.empty();
        String problem = "the site is more than five miles outside every AVERT region";
        String advice = "Give the factors, or name a region in " + UtilityInputs.AVERT_REGION.name();
        try {
            found = data.avert(
                    utility.find(UtilityInputs.AVERT_REGION).map(AvertRegion::labelled),
                    site.get(SiteInputs.LATITUDE),
                    site.get(SiteInputs.LONGITUDE),
                    needed);
        } catch (ReferenceBuildings.Unavailable unavailable) {
            problem = "AVERT's factors need the reference data, but " + unavailable.getMessage();
            advice = unavailable.advice();
        }
        for (UtilityInputs.EmissionFields fields : open) {
            Field<?> cause = neededBy.get(fields.pollutant());
            if (found.isPresent()) {
                Series hourly = Objects.requireNonNull(found.get().lbPerKwh().get(fields.pollutant()));
                if (hourly.max() == 0) {
                    utility.warn(
                            fields.factor(),
                            "the reference data has only zeros for "
                                    + found.get().region().label() + ", so the result's 0 means not known");
                }
                factors.put(fields.pollutant(), axis.layOutFromSunday(hourly, axis.daysAfterSunday()));
            } else if (cause != null) {
                utility.messages()
                        .error(
                                fields.factor().path(),
                                "missing, although " + cause.path() + " needs it; " + problem,
                                advice);
            }
        }
        String names = open.stream().map(fields -> fields.pollutant().symbol()).collect(Collectors.joining(", "));
        if (found.isPresent()) {
            describe(
                    utility,
                    found.get(),
                    names,
                    neededBy.containsKey(Pollutant.CO2) && open.get(0).pollutant() == Pollutant.CO2);
        } else {
            Message.Level level =
                    needed || utility.given(UtilityInputs.AVERT_REGION) ? Message.Level.WARNING : Message.Level.NOTE;
            utility.messages()
                    .add(new Message(
                            level,
                            UtilityInputs.AVERT_REGION.path(),
                            "the result has no figures for " + names + ": " + problem + ". " + advice + "."));
        }
        return new GridEmissions(factors, found);
    }

    private static void describe(Inputs utility, AvertFactors found, String names, boolean carbonCounts) {
        AvertRegion region = found.region();
        utility.assume(UtilityInputs.AVERT_REGION, region.label());
        utility.messages()
                .source(
                        UtilityInputs.AVERT_REGION.path(),
                        "the factors for " + names + " are "
                                + (region.isAnnual()
                                        ? "eGRID's annual ones"
                                        : "AVERT's hourly ones of 2023, moved to the study's weekdays,")
                                + " for "
                                + region.label()
                                + (found.metersAway() > 0
                                        ? ", which is " + Math.round(found.metersAway()) + " m from the site"
                                        : ""));
        if (carbonCounts && !region.isAnnual() && !utility.get(UtilityInputs.CO2_FROM_AVERT)) {
            utility.warn(
                    UtilityInputs.CO2_FROM_AVERT,
                    "REopt would take CO2 from Cambium, which is not looked up; AVERT's factors stand in, and the plan depends on them");
        }
    }
}
