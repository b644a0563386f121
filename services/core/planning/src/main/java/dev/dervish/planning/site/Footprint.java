package dev.dervish.planning.site;

import dev.dervish.finance.Economics;
import dev.dervish.finance.FinancialInputs;
import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.AvertFactors;
import dev.dervish.study.site.GridEmissions;
import dev.dervish.study.site.Pollutant;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.technology.Setting;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How emissions and renewable energy are counted, priced and limited.
 *
 * @param carbonCut as a share of business as usual's
 * @param usualCarbonLb over the life cycle; known once business as usual is planned
 */
public record Footprint(
        Map<Pollutant, Harm> harms,
        Optional<AvertFactors> source,
        boolean exportsOffset,
        Bounds carbonCut,
        double usualCarbonLb,
        Renewables renewables) {
    public static final double POUNDS_PER_TONNE = 2204.62;

    /** What a pound a year comes to over the project, from the grid and from fuel burnt on site. */
    public record Weights(double grid, double onSite) {
        public double of(double gridLb, double onSiteLb) {
            return grid * gridLb + onSite * onSiteLb;
        }
    }

    /**
     * One pollutant whose factors are known.
     *
     * @param years turns a year's pounds into the life cycle's
     * @param dollars turns them into a present cost, if there is a price
     * @param inObjective whether that is part of the life-cycle cost
     */
    public record Harm(Series gridLbPerKwh, Weights years, Optional<Weights> dollars, boolean inObjective) {}

    /** The renewable share: its limits, and what counts towards them. */
    public record Renewables(Bounds share, Optional<Series> gridShare, boolean gridCounts, boolean exportsCount) {}

    /** For each pollutant on which the answer depends, the input that makes it so. */
    public static Map<Pollutant, Field<?>> neededBy(Inputs site, Inputs settings) {
        Map<Pollutant, Field<?>> needs = new EnumMap<>(Pollutant.class);
        Stream.of(Pollutant.values())
                .filter(pollutant -> settings.get(objectiveFlag(pollutant)))
                .forEach(pollutant -> needs.put(pollutant, objectiveFlag(pollutant)));
        Stream.of(SiteInputs.CO2_REDUCTION_MAX, SiteInputs.CO2_REDUCTION_MIN)
                .filter(site::given)
                .forEach(target -> needs.put(Pollutant.CO2, target));
        return needs;
    }

    /** The rules that need no data. */
    public static void check(Inputs site, Inputs utility, Inputs financial, Inputs settings) {
        site.requireOrdered(SiteInputs.CO2_REDUCTION_MIN, SiteInputs.CO2_REDUCTION_MAX);
        site.requireOrdered(SiteInputs.RENEWABLE_MIN, SiteInputs.RENEWABLE_MAX);
        if (settings.get(SettingsInputs.HEALTH_IN_OBJECTIVE)) {
            Stream.of(Pollutant.values())
                    .map(pollutant -> FinancialInputs.damage(pollutant).gridCost())
                    .filter(cost -> financial.find(cost).isEmpty())
                    .forEach(cost -> financial.missing(
                            cost,
                            "Health costs are not looked up; give this one, as "
                                    + SettingsInputs.HEALTH_IN_OBJECTIVE.path() + " is true"));
        }
        if (site.get(SiteInputs.GRID_RENEWABLES_COUNT)
                && Bounds.of(site, SiteInputs.RENEWABLE_MIN, SiteInputs.RENEWABLE_MAX)
                        .isSet()
                && !utility.given(UtilityInputs.RENEWABLE_ENERGY_FRACTION_SERIES)) {
            utility.missing(
                    UtilityInputs.RENEWABLE_ENERGY_FRACTION_SERIES,
                    "It is not looked up; give it, as " + SiteInputs.GRID_RENEWABLES_COUNT.path() + " is true");
        }
    }

    private static Field<Boolean> objectiveFlag(Pollutant pollutant) {
        return pollutant == Pollutant.CO2 ? SettingsInputs.CLIMATE_IN_OBJECTIVE : SettingsInputs.HEALTH_IN_OBJECTIVE;
    }

    public static Footprint read(GridEmissions grid, Setting setting, Inputs financial) {
        Inputs site = setting.site();
        Map<Pollutant, Harm> harms = new EnumMap<>(Pollutant.class);
        for (UtilityInputs.EmissionFields fields : UtilityInputs.EMISSIONS) {
            Series factors = grid.lbPerKwh().get(fields.pollutant());
            if (factors != null) {
                harms.put(fields.pollutant(), harm(fields, factors, setting, financial));
            }
        }
        return new Footprint(
                harms,
                grid.source(),
                site.get(SiteInputs.EXPORTS_OFFSET_EMISSIONS),
                new Bounds(
                        Bounds.stated(site, SiteInputs.CO2_REDUCTION_MIN),
                        Bounds.stated(site, SiteInputs.CO2_REDUCTION_MAX)),
                0,
                new Renewables(
                        Bounds.of(site, SiteInputs.RENEWABLE_MIN, SiteInputs.RENEWABLE_MAX),
                        setting.utility().series(UtilityInputs.RENEWABLE_ENERGY_FRACTION_SERIES, setting.axis()),
                        site.get(SiteInputs.GRID_RENEWABLES_COUNT),
                        site.get(SiteInputs.EXPORTS_COUNT_AS_RENEWABLE)));
    }

    private static Harm harm(UtilityInputs.EmissionFields fields, Series factors, Setting setting, Inputs financial) {
        Economics economics = setting.economics();
        FinancialInputs.DamageFields damage = FinancialInputs.damage(fields.pollutant());
        double keptEachYear = 1 - setting.utility().get(fields.yearlyDecrease());
        double growth = financial.get(damage.escalation());
        return new Harm(
                factors,
                new Weights(economics.geometricSum(keptEachYear), economics.years()),
                financial
                        .find(damage.gridCost())
                        .map(perTonne -> new Weights(
                                perTonne / POUNDS_PER_TONNE * economics.presentWorth((1 + growth) * keptEachYear - 1),
                                financial.find(damage.onSiteCost()).orElse(perTonne)
                                        / POUNDS_PER_TONNE
                                        * economics.presentWorth(growth))),
                setting.settings().get(objectiveFlag(fields.pollutant())));
    }

    /** The life-cycle CO2 that the cut allows. */
    public Bounds carbonLb() {
        return carbonCut.map(cut -> (1 - cut) * usualCarbonLb, usualCarbonLb >= 0);
    }

    Footprint against(double carbonLb) {
        return new Footprint(harms, source, exportsOffset, carbonCut, carbonLb, renewables);
    }

    Footprint withoutTargets() {
        return new Footprint(
                harms,
                source,
                exportsOffset,
                Bounds.NONE,
                0,
                new Renewables(
                        Bounds.NONE, renewables.gridShare(), renewables.gridCounts(), renewables.exportsCount()));
    }
}
