package dev.dervish.finance;

import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;

/** The incentive inputs that every generating technology has. */
public final class IncentiveFields {
    private record PayerFields(
            Field<Double> share, Field<Double> shareCap, Field<Double> perKw, Field<Double> rebateCap) {
        Incentives.Payer read(Inputs own) {
            return new Incentives.Payer(
                    own.get(share), cap(own, shareCap, share), own.get(perKw), cap(own, rebateCap, perKw));
        }

        private static double cap(Inputs own, Field<Double> cap, Field<Double> incentive) {
            if (own.get(cap) == 0 && own.get(incentive) > 0) {
                own.warn(cap, "0 pays nothing, although REopt's sizing takes it for no cap. Leave it out for no cap");
            }
            return own.get(cap);
        }
    }

    private final Field<Double> federalRebate;
    private final PayerFields utility;
    private final PayerFields state;
    private final Field<Double> perKwh;
    private final Field<Double> yearlyCap;
    private final Field<Integer> years;
    private final Field<Double> maxKw;

    public IncentiveFields(Section section) {
        this(section, 1);
    }

    public IncentiveFields(Section section, int productionYears) {
        federalRebate = section.number("federal_rebate_per_kw", "$/kW", 0, 1e9)
                .byDefault(0.0)
                .means("Untaxed cash at purchase, which leaves the tax basis whole");
        utility = payer(section, "utility", "the cost");
        state = payer(section, "state", "the cost after the utility's incentives");
        perKwh = section.number("production_incentive_per_kwh", "$/kWh", 0, 1e9)
                .byDefault(0.0)
                .means("Taxed income on all that the system makes, curtailed or not");
        yearlyCap = section.number("production_incentive_max_benefit", "$ a year", 0, 1e12)
                .byDefault(1e9)
                .means("The cap on that");
        years = section.whole("production_incentive_years", "years", 0, 100)
                .byDefault(productionYears)
                .means("How long it is paid");
        maxKw = section.number("production_incentive_max_kw", "kW", 0, 1e12)
                .byDefault(1e9)
                .means("A larger system, existing and new, gets none of it");
    }

    private static PayerFields payer(Section section, String name, String base) {
        return new PayerFields(
                section.fraction(name + "_ibi_fraction")
                        .byDefault(0.0)
                        .means("A share of " + base + ", paid at purchase and taken off the tax basis"),
                section.number(name + "_ibi_max", "$", 0, 1e12).byDefault(1e10).means("The cap on that"),
                section.number(name + "_rebate_per_kw", "$/kW", 0, 1e9)
                        .byDefault(0.0)
                        .means("Paid at purchase and taken off the tax basis"),
                section.number(name + "_rebate_max", "$", 0, 1e12)
                        .byDefault(1e10)
                        .means("The cap on that"));
    }

    /** For a technology of which a kW makes {@code kwhPerKw} in its first year. */
    public Incentives read(Inputs own, Economics economics, double kwhPerKw, double yearlyDecline) {
        if (own.get(perKwh) > 0 && own.get(years) > economics.years()) {
            own.warn(years, "only the " + economics.years() + " years of the analysis are counted");
        } else if (own.get(perKwh) > 0 && !own.given(years)) {
            own.warn(
                    years,
                    "not given, so as in REopt the incentive is "
                            + (own.get(years) == 0 ? "never paid" : "paid for one year"));
        }
        return new Incentives(
                utility.read(own),
                state.read(own),
                own.get(federalRebate),
                new Incentives.Production(
                        own.get(perKwh), own.get(yearlyCap), own.get(years), own.get(maxKw), kwhPerKw, yearlyDecline));
    }
}
