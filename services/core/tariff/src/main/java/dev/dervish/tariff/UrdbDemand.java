package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.input.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads what a URDB record charges for power. */
record UrdbDemand(UrdbFields fields, TariffContext study) {
    private static final String REACTIVE_ADVICE = "Give ElectricLoad.reactive_loads_kvar or ElectricLoad.power_factor";

    DemandTerms read() {
        List<DemandCharge> timed = new ArrayList<>(
                timed(DemandCharge.Scope.TIME_OF_USE, "demandrate", "demandweekdayschedule", "demandweekendschedule"));
        List<DemandCharge> coincident =
                timed(DemandCharge.Scope.COINCIDENT, "coincidentrate", "coincidentschedule", "coincidentschedule");
        if (coincident.stream().anyMatch(charge -> !charge.tiers().isFree())) {
            warn(
                    "coincidentratestructure",
                    "the time of the utility's own peak is unknown, so the site's highest draw in each month's scheduled hours is billed, which may be too much");
        }
        timed.addAll(coincident);
        DemandTerms terms = new DemandTerms(flat(), timed, ratchet(), windowSteps(), reactiveRate());
        if (!study.hasReactiveLoad()
                && terms.charges()
                        .anyMatch(charge -> charge.apparent() && !charge.tiers().isFree())) {
            warn(
                    terms.flat().stream().anyMatch(DemandCharge::apparent) ? "flatdemandunit" : "demandrateunit",
                    "demand is billed in kVA, which is taken to equal kW and so is too low. " + REACTIVE_ADVICE);
        }
        return terms;
    }

    private void warn(String name, String text) {
        fields.messages().warn(fields.path(name), text);
    }

    private UrdbStructure structure(String prefix) {
        return new UrdbStructure(fields, prefix + "structure", Optional.of(prefix + "unit"), study.removeTiers());
    }

    private List<DemandCharge> timed(DemandCharge.Scope scope, String prefix, String weekdays, String weekends) {
        UrdbStructure rates = structure(prefix);
        return rates.spells(weekdays, weekends, study.axis(), study.isDayOff()).stream()
                .map(spell -> new DemandCharge(
                        spell.month(),
                        scope,
                        spell.steps(),
                        rates.tiers(spell.period(), study.axis().days(spell.month())),
                        rates.period(spell.period()).apparent()))
                .toList();
    }

    private List<DemandCharge> flat() {
        UrdbStructure rates = structure("flatdemand");
        TimeAxis axis = study.axis();
        return rates.byMonth("flatdemandmonths")
                .map(periods -> IntStream.range(0, TimeAxis.MONTHS)
                        .mapToObj(month -> DemandCharge.flat(
                                axis,
                                month,
                                rates.tiers(periods[month], axis.days(month)),
                                rates.period(periods[month]).apparent()))
                        .toList())
                .orElseGet(() -> DemandTerms.none(axis).flat());
    }

    private Ratchet ratchet() {
        String older = "demandratchetpercentage";
        Series olderShares = shares(older, fields.monthly(older, 0, 100));
        double share = shares(
                        "lookbackpercent",
                        Series.of(fields.read("lookbackpercent", new Kind.Real(0, 100))
                                .orElse(0.0)))
                .get(0);
        if (share == 0) {
            if (olderShares.max() > 0) {
                fields.messages()
                        .note(
                                fields.path(older),
                                "each month's share of its own peak is taken as a floor under the flat demand of every month");
            } else if (fields.get("lookbackrange").hasNonZero()
                    || fields.get("lookbackmonths").hasNonZero()) {
                warn("lookbackpercent", "is missing or 0, so the months to look back to give no ratchet");
            }
            return Ratchet.ofMonths(olderShares);
        } else if (olderShares.max() > 0) {
            warn(older, "not used, because lookbackpercent is given");
        }
        int range =
                fields.read("lookbackrange", new Kind.Whole(0, 120, List.of())).orElse(0);
        return Ratchet.lookingBack(
                share,
                range,
                fields.monthly("lookbackmonths", 0, 1),
                fields.path("lookbackpercent"),
                fields.messages());
    }

    private Series shares(String name, Series given) {
        if (given.max() <= 1) {
            return given;
        }
        warn(name, Words.exact(given.max()) + " is read as " + Words.exact(given.max()) + "%");
        return given.times(0.01);
    }

    private int windowSteps() {
        double minutes = fields.amount("demandwindow");
        int stepMinutes = study.axis().minutesPerStep();
        if (minutes >= stepMinutes && minutes % stepMinutes == 0 && 60 % minutes == 0) {
            return (int) minutes / stepMinutes;
        } else if (minutes > 0) {
            warn(
                    "demandwindow",
                    "the utility measures demand over " + Words.exact(minutes) + " minutes and the study over its "
                            + stepMinutes + "-minute steps, so real peaks may be "
                            + (minutes < stepMinutes ? "higher" : "lower"));
        }
        return 1;
    }

    private double reactiveRate() {
        String name = "demandreactivepowercharge";
        double rate = fields.amount(name);
        if (rate != 0 && !study.hasReactiveLoad()) {
            warn(name, "left out of the bill, because the study has no reactive load. " + REACTIVE_ADVICE);
        } else if (rate < 0) {
            warn(
                    name,
                    "is negative, and so is credited on each month's highest kvar. Check it against the utility's sheet");
        } else if (rate != 0) {
            fields.messages()
                    .note(
                            fields.path(name),
                            "billed on each month's highest kvar; the record does not say whether some of that is free");
        }
        return rate;
    }
}
