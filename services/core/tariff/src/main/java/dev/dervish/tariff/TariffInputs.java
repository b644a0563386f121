package dev.dervish.tariff;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The tariff's inputs, and REopt's order of precedence among them. */
public final class TariffInputs {
    public static final Section SECTION = new Section("ElectricTariff");

    static final double MAX_ENERGY_RATE = 1e6;
    static final double MAX_DEMAND_RATE = 1e8;

    static final Field<Value> URDB_RESPONSE = SECTION.anything("urdb_response", "a URDB record")
            .means("A record of the Utility Rate Database. It takes precedence over all other rates");
    static final Field<Series> TOU_ENERGY_RATES = SECTION.yearSeries(
                    "tou_energy_rates_per_kwh", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
            .means("A price for each step. It takes precedence over monthly and blended rates");
    static final Field<Series> MONTHLY_ENERGY_RATES = SECTION.monthly(
                    "monthly_energy_rates", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
            .means("A price for each month. It takes precedence over the blended rate");
    static final Field<Series> MONTHLY_DEMAND_RATES = SECTION.monthly(
                    "monthly_demand_rates", "$/kW", 0, MAX_DEMAND_RATE)
            .means("The charge on each month's highest draw");
    static final Field<Double> BLENDED_ENERGY_RATE = SECTION.number(
                    "blended_annual_energy_rate", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
            .means("One price for the whole year");
    static final Field<Double> BLENDED_DEMAND_RATE = SECTION.number(
                    "blended_annual_demand_rate", "$/kW", 0, MAX_DEMAND_RATE)
            .means(
                    "One charge on every month's highest draw. As in REopt, it counts only beside the blended energy rate");
    static final Field<Boolean> ADD_MONTHLY = SECTION.flag("add_monthly_rates_to_urdb_rate", false)
            .means("Add the monthly energy and demand rates to the record's");
    static final Field<Boolean> ADD_TOU =
            SECTION.flag("add_tou_energy_rates_to_urdb_rate", false).means("Add the per-step prices to the record's");
    static final Field<Boolean> REMOVE_TIERS =
            SECTION.flag("remove_tiers", false).means("Use the record's first energy tier and last demand tier alone");
    static final Field<Series> WHOLESALE_RATE = SECTION.constantOrYearSeries(
                    "wholesale_rate", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
            .means("Exports are not supported: refused unless 0 if a technology could sell");
    private static final String LOOKUP = "Tariffs are not looked up: refused unless urdb_response holds the record";
    private static final List<Field<String>> LOOKUPS = List.of(
            SECTION.text("urdb_label").means(LOOKUP),
            SECTION.text("urdb_utility_name").means(LOOKUP),
            SECTION.text("urdb_rate_name").means(LOOKUP));

    static {
        SECTION.fraction("demand_lookback_percent").unsupported("Set it to 0 to study the tariff without its ratchet");
        SECTION.numbers("coincident_peak_load_charge_per_kw", "$/kW", 0, MAX_DEMAND_RATE)
                .unsupported("Leave it out to study the tariff without that charge");
        SECTION.monthly("demand_lookback_months", "", 0, 1).noEffect("Applies to ratchets");
        SECTION.whole("demand_lookback_range", "months", 0, 120).noEffect("Applies to ratchets");
        SECTION.anything("coincident_peak_load_active_time_steps", "lists of steps")
                .noEffect("Applies to coincident peaks");
        SECTION.constantOrYearSeries(
                        "export_rate_beyond_net_metering_limit", "$/kWh", -MAX_ENERGY_RATE, MAX_ENERGY_RATE)
                .noEffect("Applies to net metering");
        SECTION.anything("urdb_metadata", "an object").noEffect("Describes the record");
    }

    private TariffInputs() {}

    /**
     * Checks the inputs and builds the tariff, which means nothing if an error was reported.
     *
     * @param siteCouldSell whether a technology could sell power, so that a price for it would change the answer
     */
    public static Tariff read(Inputs inputs, TimeAxis axis, boolean siteCouldSell) {
        if (siteCouldSell
                && inputs.find(WHOLESALE_RATE).filter(rates -> rates.max() > 0).isPresent()) {
            inputs.unsupported(WHOLESALE_RATE, "Set it to 0 to study the site without exports");
        }
        Set<Field<?>> used = new HashSet<>();
        Tariff tariff = inputs.given(URDB_RESPONSE)
                ? fromRecord(inputs, axis, siteCouldSell, used)
                : custom(inputs, axis, used);
        for (Field<?> rate : List.of(
                TOU_ENERGY_RATES,
                MONTHLY_ENERGY_RATES,
                MONTHLY_DEMAND_RATES,
                BLENDED_ENERGY_RATE,
                BLENDED_DEMAND_RATE)) {
            if (!used.contains(rate) && inputs.echo().at(rate.name()).hasNonZero()) {
                inputs.warn(rate, "not used, as in REopt, because " + whyUnused(inputs, rate));
            }
        }
        return tariff;
    }

    private static String whyUnused(Inputs inputs, Field<?> rate) {
        if (inputs.given(URDB_RESPONSE)) {
            return "urdb_response takes precedence. Monthly and per-step rates can be added to it with "
                    + ADD_MONTHLY.name() + " and " + ADD_TOU.name();
        }
        return rate.equals(BLENDED_DEMAND_RATE)
                ? "it counts only beside the blended energy rate. Give the charge in monthly_demand_rates"
                : "another rate of its kind takes precedence";
    }

    private static Tariff fromRecord(Inputs inputs, TimeAxis axis, boolean siteCouldSell, Set<Field<?>> used) {
        Tariff tariff = new UrdbRecord(
                        inputs.get(URDB_RESPONSE), URDB_RESPONSE.path(), inputs.get(REMOVE_TIERS), inputs.messages())
                .tariff(axis, siteCouldSell);
        if (inputs.get(ADD_MONTHLY)) {
            tariff = withMonthlyDemand(withMonthlyEnergy(tariff, inputs, used), inputs, used);
        }
        return inputs.get(ADD_TOU) ? withStepEnergy(tariff, inputs, used) : tariff;
    }

    private static Tariff custom(Inputs inputs, TimeAxis axis, Set<Field<?>> used) {
        Tariff tariff = new Tariff(axis, Series.constant(axis.steps(), 0), List.of(), 0, Tariff.Minimum.NONE);
        Optional<Field<String>> lookup = LOOKUPS.stream().filter(inputs::given).findFirst();
        if (lookup.isPresent()) {
            inputs.reject(
                    lookup.get(),
                    "cannot be looked up",
                    "Download the record from the Utility Rate Database and give it in urdb_response");
        } else if (inputs.given(TOU_ENERGY_RATES)) {
            tariff = withStepEnergy(tariff, inputs, used);
        } else if (inputs.given(MONTHLY_ENERGY_RATES)) {
            tariff = withMonthlyEnergy(tariff, inputs, used);
        } else if (inputs.given(BLENDED_ENERGY_RATE)) {
            used.addAll(List.of(BLENDED_ENERGY_RATE, BLENDED_DEMAND_RATE));
            tariff = tariff.plusEnergy(Series.constant(
                    axis.steps(), inputs.find(BLENDED_ENERGY_RATE).orElse(0.0)));
            Optional<Double> demandRate = inputs.find(BLENDED_DEMAND_RATE);
            if (demandRate.isPresent()) {
                return tariff.plusFlatDemand(Series.constant(TimeAxis.MONTHS, demandRate.get()));
            }
        } else {
            inputs.messages()
                    .error(
                            SECTION.name(),
                            "no energy rate is given",
                            "Give blended_annual_energy_rate, monthly_energy_rates, tou_energy_rates_per_kwh or urdb_response");
        }
        return withMonthlyDemand(tariff, inputs, used);
    }

    private static Tariff withStepEnergy(Tariff tariff, Inputs inputs, Set<Field<?>> used) {
        used.add(TOU_ENERGY_RATES);
        return inputs.series(TOU_ENERGY_RATES, tariff.axis())
                .map(tariff::plusEnergy)
                .orElse(tariff);
    }

    private static Tariff withMonthlyEnergy(Tariff tariff, Inputs inputs, Set<Field<?>> used) {
        used.add(MONTHLY_ENERGY_RATES);
        TimeAxis axis = tariff.axis();
        return inputs.find(MONTHLY_ENERGY_RATES)
                .map(rates -> tariff.plusEnergy(Series.of(axis.steps(), step -> rates.get(axis.month(step)))))
                .orElse(tariff);
    }

    private static Tariff withMonthlyDemand(Tariff tariff, Inputs inputs, Set<Field<?>> used) {
        used.add(MONTHLY_DEMAND_RATES);
        return inputs.find(MONTHLY_DEMAND_RATES).map(tariff::plusFlatDemand).orElse(tariff);
    }
}
