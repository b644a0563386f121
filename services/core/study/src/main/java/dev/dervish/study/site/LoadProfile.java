package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Optional;

/** Turns checked load inputs into a series on the study's time axis. */
public final class LoadProfile {
    private static final double MOSTLY = 0.75;

    private final Inputs load;
    private final Inputs site;
    private final TimeAxis axis;
    private final ReferenceBuildings buildings;

    /** The largest share that one flat shape has in a blend. */
    private double flatShare;

    private LoadProfile(Inputs load, Inputs site, TimeAxis axis, ReferenceBuildings buildings) {
        this.load = load;
        this.site = site;
        this.axis = axis;
        this.buildings = buildings;
    }

    /** The load in kW. If it cannot be had, that is among the inputs' messages and the series means nothing. */
    public static Series resolve(Inputs load, Inputs site, TimeAxis axis, ReferenceBuildings buildings) {
        if (Year.isLeap(axis.year()) && axis.zone().isEmpty()) {
            load.note(
                    LoadInputs.YEAR,
                    axis.year() + " is a leap year: as in REopt, the study keeps 29 February and ends on 30 December");
        }
        LoadProfile profile = new LoadProfile(load, site, axis, buildings);
        Field<?> named =
                load.given(LoadInputs.DOE_REFERENCE_NAME) ? LoadInputs.DOE_REFERENCE_NAME : LoadInputs.BLENDED_NAMES;
        try {
            return profile.withPeaks(load.stampedSeries(LoadInputs.LOADS_KW, axis)
                    .map(profile::scaled)
                    .orElseGet(profile::blend));
        } catch (ReferenceBuildings.Unavailable unavailable) {
            load.reject(
                    named,
                    "needs the reference data, but " + unavailable.getMessage(),
                    unavailable.advice() + ", or give loads_kw");
            return Series.constant(axis.steps(), 0);
        }
    }

    private Series withPeaks(Series loadKw) {
        if (!load.given(LoadInputs.MONTHLY_PEAKS_KW)) {
            return loadKw;
        } else if (!load.given(LoadInputs.LOADS_KW) && flatShare > MOSTLY) {
            load.warn(LoadInputs.MONTHLY_PEAKS_KW, "not used, as in REopt, because the load is all or mostly flat");
            return loadKw;
        }
        return PeakScaling.apply(loadKw, load, axis);
    }

    private Series blend() {
        Optional<String> single = load.find(LoadInputs.DOE_REFERENCE_NAME);
        List<String> names = single.map(List::of).orElseGet(() -> load.get(LoadInputs.BLENDED_NAMES));
        Series shares = single.isPresent() ? Series.of(1) : load.get(LoadInputs.BLENDED_PERCENTS);
        if (!load.given(LoadInputs.ANNUAL_KWH) && !load.given(LoadInputs.MONTHLY_TOTALS_KWH)) {
            double annualKwh = names.stream()
                    .map(name -> FlatShape.labelled(name).isPresent() ? FlatShape.ALWAYS.label() : name)
                    .mapToDouble(name -> buildings.annualKwh(city(), name))
                    .sum();
            load.assume(LoadInputs.ANNUAL_KWH, annualKwh);
            load.note(
                    LoadInputs.ANNUAL_KWH,
                    "not given, so the reference data's " + Words.exact(annualKwh) + " kWh was used");
        }
        Series totalKw = Series.constant(axis.steps(), 0);
        for (int index = 0; index < names.size(); index++) {
            totalKw = totalKw.plus(scaled(shape(names.get(index))).times(shares.get(index)));
            flatShare = Math.max(flatShare, FlatShape.labelled(names.get(index)).isPresent() ? shares.get(index) : 0);
        }
        boolean real = names.stream().anyMatch(name -> FlatShape.labelled(name).isEmpty());
        load.messages()
                .source(
                        LoadInputs.LOADS_KW.path(),
                        (real ? "the DOE reference profile of " : "the shape ") + String.join(" and ", names)
                                + (real ? " in " + city().label() : "") + ", on the weekdays of " + axis.year()
                                + ", scaled to " + Words.rounded(axis.energyKwh(totalKw)) + " kWh");
        return totalKw;
    }

    private Series shape(String name) {
        return FlatShape.labelled(name)
                .map(flat -> flat.on(axis))
                .orElseGet(() -> alignWeekdays(buildings.hourlyShares(city(), name)));
    }

    private ReferenceCity city() {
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

    private Series alignWeekdays(Series hourly) {
        if (axis.year() == LoadInputs.REFERENCE_YEAR) {
            return axis.layOut(hourly);
        }
        int droppedDays = LocalDate.ofYearDay(axis.year(), 1).getDayOfWeek().getValue();
        load.note(
                LoadInputs.YEAR,
                "the reference profile of 2017 was moved " + droppedDays + (droppedDays == 1 ? " day" : " days")
                        + " earlier, so that its weekdays are those of " + axis.year());
        return axis.layOutFromSunday(hourly, droppedDays);
    }

    private Series scaled(Series shapeKw) {
        Optional<Series> monthlyKwh = load.find(LoadInputs.MONTHLY_TOTALS_KWH);
        if (monthlyKwh.isPresent()) {
            Series factors = Series.of(
                    TimeAxis.MONTHS,
                    month -> factor(
                            LoadInputs.MONTHLY_TOTALS_KWH, monthlyKwh.get().get(month), axis.inMonth(shapeKw, month)));
            return Series.of(axis.steps(), step -> shapeKw.get(step) * factors.get(axis.month(step)));
        }
        return load.find(LoadInputs.ANNUAL_KWH)
                .map(annualKwh -> shapeKw.times(factor(LoadInputs.ANNUAL_KWH, annualKwh, shapeKw)))
                .orElse(shapeKw);
    }

    private double factor(Field<?> target, double wantedKwh, Series shapeKw) {
        double shapeKwh = axis.energyKwh(shapeKw);
        if (shapeKwh <= 0 && wantedKwh > 0) {
            load.reject(
                    target,
                    "cannot be met, as loads_kw has no energy to scale in that time",
                    "Give a series that has some");
        }
        return shapeKwh > 0 ? wantedKwh / shapeKwh : 0;
    }
}
