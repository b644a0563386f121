package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A load that is made from reference buildings, or scaled, in its own unit for each hour. */
record ReferenceProfile(
        ProfileFields fields, Inputs load, TimeAxis axis, ReferenceBuildings buildings, Supplier<ReferenceCity> city) {
    List<String> names() {
        return load.find(fields.name()).map(List::of).orElseGet(() -> load.get(fields.blendedNames()));
    }

    Series shares() {
        return load.find(fields.name()).isPresent() ? Series.of(1) : load.get(fields.blendedShares());
    }

    /** If the data cannot be had, that is among the inputs' messages and the series means nothing. */
    Series orRefused(Supplier<Series> made) {
        try {
            return made.get();
        } catch (ReferenceBuildings.Unavailable unavailable) {
            load.reject(
                    load.find(fields.name()).isPresent() ? fields.name() : fields.blendedNames(),
                    "needs the reference data, but " + unavailable.getMessage(),
                    unavailable.advice() + ", or give " + fields.series().name());
            return Series.constant(axis.steps(), 0);
        }
    }

    Series blend() {
        List<String> names = names();
        if (!fields.isScaled(load)) {
            double annual = names.stream()
                    .filter(name -> shape(fields.use(), name).max() > 0)
                    .mapToDouble(name -> annual(fields.use(), name))
                    .sum();
            load.assume(fields.annual(), annual);
            load.note(
                    fields.annual(),
                    "not given, so the reference data's " + Words.rounded(annual) + " " + fields.unit() + " was used");
        }
        Series total = Series.constant(axis.steps(), 0);
        for (int index = 0; index < names.size(); index++) {
            total = total.plus(scaled(shape(fields.use(), names.get(index))).times(shares().get(index)));
        }
        tellOfSource("scaled to " + Words.rounded(axis.energyKwh(total)) + " " + fields.unit());
        return total;
    }

    void tellOfSource(String scaling) {
        boolean real =
                names().stream().anyMatch(name -> FlatShape.labelled(name).isEmpty());
        load.messages()
                .source(
                        fields.series().path(),
                        (real ? "the DOE reference profile of " : "the shape ") + String.join(" and ", names())
                                + (real && fields.use() != EndUse.PROCESS_HEAT
                                        ? " in " + city.get().label()
                                        : "")
                                + ", on the weekdays of " + axis.year() + ", " + scaling);
    }

    double annual(EndUse use, String name) {
        String listed = FlatShape.labelled(name).isPresent() ? FlatShape.ALWAYS.label() : name;
        return use == EndUse.PROCESS_HEAT
                ? HeatingInputs.usualProcessMmbtu(listed)
                : buildings.annualEnergy(use, city.get(), listed);
    }

    Series shape(EndUse use, String name) {
        // Process heat has the same profile everywhere.
        return FlatShape.labelled(name)
                .map(flat -> flat.on(axis))
                .orElseGet(() -> alignWeekdays(buildings.hourlyShares(
                        use, use == EndUse.PROCESS_HEAT ? ReferenceCity.CHICAGO : city.get(), name)));
    }

    private Series alignWeekdays(Series hourly) {
        if (axis.year() == LoadInputs.REFERENCE_YEAR) {
            return axis.layOut(hourly);
        }
        int droppedDays = LocalDate.ofYearDay(axis.year(), 1).getDayOfWeek().getValue();
        load.messages()
                .note(
                        LoadInputs.YEAR.path(),
                        "the reference profile of 2017 was moved " + droppedDays + (droppedDays == 1 ? " day" : " days")
                                + " earlier, so that its weekdays are those of " + axis.year());
        return axis.layOutFromSunday(hourly, droppedDays);
    }

    Series scaled(Series shape) {
        Optional<Series> monthly = load.find(fields.monthly());
        if (monthly.isPresent()) {
            Series factors = Series.of(
                    TimeAxis.MONTHS,
                    month -> factor(fields.monthly(), monthly.get().get(month), axis.inMonth(shape, month)));
            return shape.times(axis.byMonth(factors));
        }
        return load.find(fields.annual())
                .map(annual -> shape.times(factor(fields.annual(), annual, shape)))
                .orElse(shape);
    }

    private double factor(Field<?> target, double wanted, Series shape) {
        double own = axis.energyKwh(shape);
        if (own <= 0 && wanted > 0) {
            load.reject(
                    target,
                    "cannot be met, as "
                            + (load.given(fields.series()) ? fields.series().name() : "the reference profile")
                            + " has no energy to scale in that time",
                    "Give a series that has some");
        }
        return own > 0 ? wanted / own : 0;
    }
}
