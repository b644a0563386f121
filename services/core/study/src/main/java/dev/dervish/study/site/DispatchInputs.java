package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The inputs that turn a study into the running of a given system. */
public final class DispatchInputs {
    public static final Section SECTION = new Section("Dispatch");

    /** Matches the technologies' inputs that a dispatch takes as zero. */
    public static final String SUNK =
            "installed_cost_.*|replace_cost_.*|om_cost_per_kw|om_cost_fraction_.*|degradation_fraction";

    public static final Field<String> START_DATE =
            SECTION.text("start_date").means("The first day, as 2025-07-01; 1 January if unset");
    public static final Field<Integer> START_HOUR =
            SECTION.whole("start_hour", "", 0, 23).byDefault(0).means("The hour at which it begins");
    public static final Field<Integer> HOURS = SECTION.whole("hours", "h", TimeAxis.HOURS_PER_DAY, TimeAxis.LEAP_HOURS)
            .means("How long it lasts; as long as the load if unset");
    public static final Field<Boolean> SELL_BACK = SECTION.flag("sell_back")
            .means(
                    "If true, everything may sell, at wholesale_rate or else at the price of buying; if false, nothing may. If unset, the request's own export rules hold");
    public static final Field<Double> SOLAR_FRACTION =
            SECTION.fraction("solar_fraction").byDefault(1.0).means("The share of PV's output that is there");
    public static final Field<Integer> BLOCKED_HOURS = SECTION.whole("blocked_solar_hours", "h", 0, 24)
            .byDefault(0)
            .means("PV gives nothing for so long in each day");
    public static final Field<Integer> BLOCKED_FROM =
            SECTION.whole("blocked_solar_start_hour", "", 0, 23).byDefault(12).means("From this hour");
    public static final Field<Series> PAST_GRID_KW = SECTION.numbers("past_grid_kw", "kW", 0, 1e8)
            .means(
                    "The draw from the grid in each step up to the start. Demand is then priced only above the peaks that this has set");
    public static final Field<Boolean> WITHOUT_BATTERY =
            SECTION.flag("compare_without_battery", true).means("Also price the site without its battery");
    public static final Field<Boolean> ROLLING =
            SECTION.flag("rolling_controller", true).means("Also run a controller that cannot see ahead");
    public static final Field<Double> PEAK_MARGIN = SECTION.fraction("peak_margin_fraction")
            .byDefault(0.1)
            .means("That controller plans its peaks for a load this much above its forecast");
    public static final Field<Boolean> PRICES_KNOWN = SECTION.flag("prices_known", true)
            .means(
                    "It knows the next day's prices, as those of a tariff or a day-ahead market are published; if false it forecasts them too");

    /**
     * What they ask of the year.
     *
     * @param sunShare of PV's output, at each step
     * @param pastGridKw the steps just before the horizon
     */
    public record Asked(Horizon horizon, Series sunShare, Series pastGridKw) {}

    private DispatchInputs() {}

    /** Empty if it is unset or no date. */
    public static Optional<LocalDate> startDate(Inputs own) {
        try {
            return own.find(START_DATE).map(text -> LocalDate.parse(text.strip()));
        } catch (DateTimeException malformed) {
            own.reject(START_DATE, "is not a date", "Write it as 2025-07-01");
            return Optional.empty();
        }
    }

    public static Asked read(Inputs own, TimeAxis axis) {
        LocalDateTime start =
                startDate(own).orElse(LocalDate.of(axis.year(), 1, 1)).atTime(own.get(START_HOUR), 0);
        OptionalInt first = IntStream.range(0, axis.steps())
                .filter(step -> !axis.start(step).isBefore(start))
                .findFirst();
        if (start.getYear() != axis.year() || first.isEmpty()) {
            own.reject(
                    START_DATE,
                    "is not a day of the load's year",
                    "Give one from " + axis.start(0).toLocalDate() + " to "
                            + axis.start(axis.steps() - 1).toLocalDate());
        }
        own.assume(HOURS, own.find(HOURS).orElse(axis.hours()));
        if (own.get(HOURS) > axis.hours()) {
            own.reject(HOURS, "is longer than the load's year", "Give at most " + axis.hours());
        }
        Horizon horizon = new Horizon(
                first.orElse(0), Math.min(own.get(HOURS), axis.hours()) * axis.stepsPerHour(), axis.steps());
        if (horizon.first() + horizon.length() > axis.steps()) {
            own.note(HOURS, "the horizon passes the year's end, and goes on in the same year's January");
        }
        Series pastKw = own.find(PAST_GRID_KW).orElse(Series.EMPTY);
        int mostPast = Math.min(
                axis.steps() - horizon.length(),
                axis.steps() - (axis.endStep(axis.month(horizon.first())) - horizon.first()));
        if (pastKw.size() > mostPast) {
            own.reject(
                    PAST_GRID_KW,
                    "reaches back to the horizon's own months, a year before",
                    "Give at most " + mostPast + " values");
            pastKw = Series.EMPTY;
        }
        double share = own.get(SOLAR_FRACTION);
        int from = own.get(BLOCKED_FROM);
        int blocked = own.get(BLOCKED_HOURS);
        return new Asked(
                horizon,
                Series.of(
                        axis.steps(),
                        step -> Math.floorMod(axis.hourOfDay(step) - from, TimeAxis.HOURS_PER_DAY) < blocked
                                ? 0
                                : share),
                pastKw);
    }
}
