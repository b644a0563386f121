package dev.dervish.tariff;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Kind;
import java.util.Arrays;
import java.util.List;

/** One rate structure of a URDB record: a rate for each period. */
final class UrdbRates {
    private static final List<String> TIER_FIELDS = List.of("rate", "adj", "max", "unit", "sell");
    private static final Kind.Real RATE = new Kind.Real(-TariffInputs.MAX_DEMAND_RATE, TariffInputs.MAX_DEMAND_RATE);

    private final List<Value> periods;
    private final String path;
    private final boolean energy;
    private final boolean removeTiers;
    private final Messages messages;

    /** NaN until a schedule asks: a period that none uses cannot affect the bill. */
    private final double[] rates;

    UrdbRates(Value structure, String path, boolean energy, boolean removeTiers, Messages messages) {
        this.path = path;
        this.energy = energy;
        this.removeTiers = removeTiers;
        this.messages = messages;
        periods = structure.elements();
        if (!structure.isBlank() && !structure.isList()) {
            messages.reject(path, structure, "is not a list", "Give a list of periods, each a list of tiers");
        }
        rates = new double[periods.size()];
        Arrays.fill(rates, Double.NaN);
    }

    int periods() {
        return periods.size();
    }

    double rate(int period) {
        if (Double.isNaN(rates[period])) {
            rates[period] = readPeriod(periods.get(period), path + "[" + period + "]");
        }
        return rates[period];
    }

    boolean paysForExports() {
        return periods.stream()
                .flatMap(period -> period.elements().stream())
                .anyMatch(tier -> tier.at("sell").hasNonZero());
    }

    private double readPeriod(Value period, String at) {
        List<Value> tiers = period.elements();
        if (tiers.isEmpty()) {
            messages.reject(at, period, "has no tiers", "Give a list such as [{\"rate\": 0.1}]");
            return 0;
        }
        double[] tierRates = new double[tiers.size()];
        Arrays.setAll(tierRates, tier -> readTier(tiers.get(tier), at + "[" + tier + "]"));
        if (Arrays.stream(tierRates).distinct().count() > 1) {
            if (removeTiers) {
                messages.warn(path, "only the " + (energy ? "first" : "last") + " tier is used, as remove_tiers asks");
            } else {
                messages.reject(
                        at,
                        period,
                        "holds tiered rates, which are not supported",
                        "Keep the tier that applies to the site, or set ElectricTariff.remove_tiers to true");
            }
        }
        return tierRates[energy ? 0 : tierRates.length - 1];
    }

    private double readTier(Value tier, String at) {
        if (!(tier instanceof Value.Members members)) {
            messages.reject(at, tier, "is not a tier", "Give an object such as {\"rate\": 0.1}");
            return 0;
        }
        members.values().forEach((name, value) -> {
            if (!TIER_FIELDS.contains(name)) {
                messages.error(
                        at + "." + Words.printable(name),
                        "unknown field, set to " + value.brief(),
                        "Maybe you mean " + Words.nearest(name, TIER_FIELDS));
            }
        });
        if (tier.at("rate").isBlank() && tier.at("adj").isBlank()) {
            messages.warn(at, "has no rate, so it is free, as in REopt");
        }
        double rate = part(tier, "rate", at) + part(tier, "adj", at);
        if (!energy && rate < 0) {
            messages.reject(
                    at,
                    new Value.Quantity(rate),
                    "is a negative demand rate, which would pay for peaks",
                    "Give 0 or more");
        }
        if (!energy && rate != 0) {
            requireKilowatts(tier.at("unit"), at + ".unit", messages);
        }
        return rate;
    }

    private double part(Value tier, String name, String at) {
        return tier.at(name).isBlank()
                ? 0
                : RATE.read(tier.at(name), at + "." + name, messages).orElse(0.0);
    }

    static void requireKilowatts(Value unit, String at, Messages messages) {
        if (!unit.isBlank() && !(unit instanceof Value.Text text && text.value().equalsIgnoreCase("kW"))) {
            messages.reject(
                    at,
                    unit,
                    "is not supported as a unit of demand",
                    "Convert the rates to dollars per kW a month, and give \"kW\"");
        }
    }
}
