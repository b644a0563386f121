package dev.dervish.finance;

import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.Pollutant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The owner's horizon, rates and taxes. */
public final class FinancialInputs {
    public static final Section SECTION = new Section("Financial");

    static final Field<Integer> ANALYSIS_YEARS =
            SECTION.whole("analysis_years", "years", 1, 75).byDefault(25).means("The life of the project");
    static final Field<Double> DISCOUNT_RATE = SECTION.fraction("offtaker_discount_rate_fraction")
            .byDefault(0.0624)
            .means("Nominal discount rate a year");
    static final Field<Double> TAX_RATE = SECTION.number("offtaker_tax_rate_fraction", "", 0, 0.999)
            .byDefault(0.26)
            .means("Income tax rate. Bills, upkeep, replacements and depreciation are deducted");
    static final Field<Double> ELECTRICITY_ESCALATION = SECTION.number(
                    "elec_cost_escalation_rate_fraction", "a year", -0.999, 1)
            .byDefault(0.0166)
            .means("Nominal growth of the bill, from the first year on");
    static final Field<Double> OM_ESCALATION = SECTION.number("om_cost_escalation_rate_fraction", "a year", -1, 1)
            .byDefault(0.025)
            .means("Nominal growth of operation and maintenance costs");
    static final Field<Series> MACRS_FIVE_YEAR = SECTION.numbers("macrs_five_year", "", 0, 1)
            .byDefault(Series.of(0.2, 0.32, 0.192, 0.1152, 0.1152, 0.0576))
            .means("The share depreciated each year (IRS Publication 946)");
    static final Field<Series> MACRS_SEVEN_YEAR = SECTION.numbers("macrs_seven_year", "", 0, 1)
            .byDefault(Series.of(0.1429, 0.2449, 0.1749, 0.1249, 0.0893, 0.0892, 0.0893, 0.0446))
            .means("The same for seven-year property");
    static final Field<Boolean> THIRD_PARTY = SECTION.flag("third_party_ownership", false)
            .means("A developer owns what is new, and the host pays it a level amount each year");
    static final Field<Double> OWNER_DISCOUNT_RATE =
            SECTION.fraction("owner_discount_rate_fraction").byDefault(0.0624).means("That developer's discount rate");
    static final Field<Double> OWNER_TAX_RATE = SECTION.number("owner_tax_rate_fraction", "", 0, 0.999)
            .byDefault(0.26)
            .means("Its income tax rate");
    public static final Field<Double> MIN_CAPITAL = SECTION.number(
                    "min_initial_capital_costs_before_incentives", "$", 0, 1e12)
            .means("The least to spend in year 0");
    public static final Field<Double> MAX_CAPITAL = SECTION.number(
                    "max_initial_capital_costs_before_incentives", "$", 0, 1e12)
            .means("The most to spend in year 0");

    /** What a tonne of one pollutant costs, from the grid and from fuel burnt on site. */
    public record DamageFields(Field<Double> gridCost, Field<Double> onSiteCost, Field<Double> escalation) {}

    private static final Map<Pollutant, DamageFields> DAMAGE = declareDamage();

    public static final Field<Series> LOST_LOAD_PER_KWH = SECTION.constantOrYearSeries(
                    "value_of_lost_load_per_kwh", "$/kWh", 0, 1e6)
            .byDefault(Series.of(1))
            .means("The cost of critical load that is missed in an outage of outage_start_time_steps");
    public static final Field<Double> MICROGRID_UPGRADE_FRACTION = SECTION.fraction("microgrid_upgrade_cost_fraction")
            .byDefault(0.0)
            .means(
                    "What it costs to let a system run in those outages or for a survival target, as a share of its cost after incentives");
    public static final Field<Double> OFF_GRID_CAPITAL = SECTION.number("offgrid_other_capital_costs", "$", 0, 1e12)
            .byDefault(0.0)
            .means("Off the grid, what else must be bought. It is depreciated evenly over the project");
    public static final Field<Double> OFF_GRID_UPKEEP = SECTION.number(
                    "offgrid_other_annual_costs", "$ a year", 0, 1e12)
            .byDefault(0.0)
            .means("Off the grid, what else must be paid each year");

    public static final Field<Double> GENERATOR_FUEL_ESCALATION = fuelEscalation("generator", 0.0197);

    public static final Field<Double> EXISTING_BOILER_FUEL_ESCALATION = fuelEscalation("existing_boiler", 0.0348);
    public static final Field<Double> BOILER_FUEL_ESCALATION = fuelEscalation("boiler", 0.0348);
    public static final Field<Double> CHP_FUEL_ESCALATION = fuelEscalation("chp", 0.0348);

    private FinancialInputs() {}

    private static Field<Double> fuelEscalation(String burner, double usual) {
        return SECTION.number(burner + "_fuel_cost_escalation_rate_fraction", "a year", -1, 1)
                .byDefault(usual)
                .means("Nominal growth of that fuel's price");
    }

    private static Map<Pollutant, DamageFields> declareDamage() {
        Map<Pollutant, DamageFields> damage = new EnumMap<>(Pollutant.class);
        for (Pollutant pollutant : Pollutant.values()) {
            String name = pollutant.symbol();
            boolean carbon = pollutant == Pollutant.CO2;
            Field<Double> grid = carbon
                    ? SECTION.number("CO2_cost_per_tonne", "$/tonne", 0, 1e6)
                            .byDefault(51.0)
                            .means("The climate cost of a tonne")
                    : SECTION.number(name + "_grid_cost_per_tonne", "$/tonne", 0, 1e8)
                            .means("The health cost of a tonne from the grid; not looked up");
            Field<Double> onSite = carbon
                    ? grid
                    : SECTION.number(name + "_onsite_fuelburn_cost_per_tonne", "$/tonne", 0, 1e8)
                            .means("The same from fuel burnt on site; the grid's if unset");
            damage.put(
                    pollutant,
                    new DamageFields(
                            grid,
                            onSite,
                            SECTION.number(name + "_cost_escalation_rate_fraction", "a year", -1, 1)
                                    .byDefault(carbon ? 0.042173 : 0)
                                    .means("Nominal growth of that cost")));
        }
        return damage;
    }

    public static DamageFields damage(Pollutant pollutant) {
        return Objects.requireNonNull(DAMAGE.get(pollutant));
    }

    public static Economics read(Inputs financial, Inputs site) {
        Sector.of(site).setDefaults(financial, site);
        financial.requireOrdered(MIN_CAPITAL, MAX_CAPITAL);
        if (!financial.get(THIRD_PARTY)) {
            Map.of(OWNER_DISCOUNT_RATE, DISCOUNT_RATE, OWNER_TAX_RATE, TAX_RATE).entrySet().stream()
                    .filter(pair -> financial.given(pair.getKey())
                            && !financial
                                    .find(pair.getKey())
                                    .equals(pair.getKey().fallback())
                            && !financial.find(pair.getKey()).equals(financial.find(pair.getValue())))
                    .map(Map.Entry::getKey)
                    .sorted(Comparator.comparing(Field::name))
                    .forEach(rate -> financial.note(rate, "not used, because " + THIRD_PARTY.name() + " is false"));
        }
        for (Field<Series> schedule : List.of(MACRS_FIVE_YEAR, MACRS_SEVEN_YEAR)) {
            double total = financial.get(schedule).sum();
            if (total > 1.001) {
                financial.reject(schedule, "sums to " + Words.rounded(total), "Depreciate no more than 1 in all");
            }
        }
        return new Economics(
                financial.get(ANALYSIS_YEARS),
                financial.get(DISCOUNT_RATE),
                financial.get(TAX_RATE),
                financial.get(ELECTRICITY_ESCALATION),
                financial.get(OM_ESCALATION),
                financial.get(MACRS_FIVE_YEAR),
                financial.get(MACRS_SEVEN_YEAR),
                financial.get(THIRD_PARTY)
                        ? Optional.of(new Economics.ThirdParty(
                                financial.get(OWNER_DISCOUNT_RATE), financial.get(OWNER_TAX_RATE)))
                        : Optional.empty());
    }
}
