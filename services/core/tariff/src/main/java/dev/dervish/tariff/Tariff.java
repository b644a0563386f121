package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Horizon;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * A tariff laid out on a study's time axis.
 *
 * @param addedRatePerKwh a price for each step, beyond that of its period
 * @param exportRatesPerKwh the prices on offer for exports; that of net metering follows from the energy prices
 */
public record Tariff(
        TimeAxis axis,
        List<EnergyPeriod> periods,
        Series addedRatePerKwh,
        DemandTerms demand,
        Series fixedByMonth,
        Minimum minimum,
        Map<ExportKind, Series> exportRatesPerKwh) {
    /** REopt credits a hair under the retail price, so that using power on site wins a tie. */
    private static final double NET_METERING_SHARE = 0.999;

    /** The least that the utility bills: for a month before export credits, and for a year after them. */
    public record Minimum(Series byMonth, double perYear) {
        static final Minimum NONE = new Minimum(Series.constant(TimeAxis.MONTHS, 0), 0);

        /** Zero if there is no minimum, in which case credits may exceed the bill. */
        public double overYear() {
            return Math.max(perYear, byMonth.sum());
        }
    }

    public Tariff {
        periods = List.copyOf(periods);
        exportRatesPerKwh = Collections.unmodifiableMap(new TreeMap<>(exportRatesPerKwh));
    }

    static Tariff free(TimeAxis axis) {
        return new Tariff(
                axis,
                IntStream.range(0, TimeAxis.MONTHS)
                        .mapToObj(month -> new EnergyPeriod(month, new Steps(axis.stepsOf(month)), Tiers.flat(0)))
                        .toList(),
                Series.constant(axis.steps(), 0),
                DemandTerms.none(axis),
                Series.constant(TimeAxis.MONTHS, 0),
                Minimum.NONE,
                Map.of());
    }

    Tariff plusEnergy(Series ratePerKwh) {
        return new Tariff(
                axis, periods, addedRatePerKwh.plus(ratePerKwh), demand, fixedByMonth, minimum, exportRatesPerKwh);
    }

    Tariff with(DemandTerms other) {
        return new Tariff(axis, periods, addedRatePerKwh, other, fixedByMonth, minimum, exportRatesPerKwh);
    }

    /** For a part of the year. Fixed charges and monthly minimums go by its share of each month; a peak costs what it would cost the month. */
    public Tariff within(Horizon horizon) {
        if (horizon.length() == axis.steps()) {
            return this;
        }
        Series shares = Series.of(
                TimeAxis.MONTHS,
                month -> (double) axis.stepsOf(month).filter(horizon::covers).count()
                        / axis.stepsOf(month).count());
        return new Tariff(
                axis,
                periods,
                addedRatePerKwh,
                demand.in(month -> shares.get(month) > 0),
                fixedByMonth.times(shares),
                new Minimum(minimum.byMonth.times(shares), 0),
                exportRatesPerKwh);
    }

    /** With demand priced only above the peaks that the draw just before a horizon has set. */
    public Tariff after(Series pastKw, Horizon horizon) {
        Horizon past =
                new Horizon(Math.floorMod(horizon.first() - pastKw.size(), axis.steps()), pastKw.size(), axis.steps());
        return pastKw.size() == 0 ? this : with(demand.after(past.spread(pastKw), axis.month(horizon.first()), axis));
    }

    /** Whether a month's charges depend on other months. */
    public boolean tiesMonths() {
        return demand.ratchet().applies() || minimum.perYear() > 0;
    }

    /** If it has no wholesale rate, one that pays each step's cheapest tier. */
    public Tariff buyingBack() {
        return exportRatesPerKwh.containsKey(ExportKind.WHOLESALE)
                ? this
                : plusExport(ExportKind.WHOLESALE, overTiers(Math::min));
    }

    Tariff plusExport(ExportKind kind, Series ratePerKwh) {
        Map<ExportKind, Series> rates = new TreeMap<>(exportRatesPerKwh);
        rates.merge(kind, ratePerKwh, Series::plus);
        return new Tariff(axis, periods, addedRatePerKwh, demand, fixedByMonth, minimum, rates);
    }

    public int energyTiers() {
        return periods.stream().mapToInt(period -> period.tiers().size()).max().orElse(1);
    }

    /** The price of each step in one tier, counted from 0. */
    public Series energyRatePerKwh(int tier) {
        double[] rates = new double[axis.steps()];
        periods.forEach(period -> period.steps().stream()
                .forEach(step -> rates[step] = period.tiers().rate(tier)));
        return Series.of(rates).plus(addedRatePerKwh);
    }

    /** Each step's prices in all tiers, made one. */
    public Series overTiers(DoubleBinaryOperator choice) {
        return IntStream.range(0, energyTiers())
                .mapToObj(this::energyRatePerKwh)
                .reduce((one, other) -> one.combine(other, choice))
                .orElseThrow();
    }

    /** Empty if that kind of export never earns anything. Net metering earns each step's cheapest tier. */
    public Optional<Series> exportRatePerKwh(ExportKind kind) {
        return kind == ExportKind.NET_METERING
                ? Optional.of(overTiers(Math::min).times(NET_METERING_SHARE))
                : Optional.ofNullable(exportRatesPerKwh.get(kind)).filter(rates -> rates.max() > 0);
    }
}
