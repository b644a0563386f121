package dev.dervish.tariff;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One period of a URDB rate structure: its tiers as written. */
final class UrdbPeriod {
    private static final List<String> TIER_FIELDS = List.of("rate", "adj", "max", "unit", "sell");
    private static final Kind.Real RATE = new Kind.Real(-TariffInputs.MAX_DEMAND_RATE, TariffInputs.MAX_DEMAND_RATE);
    private static final Kind.Real LIMIT = new Kind.Real(0, Double.MAX_VALUE);

    /** Records write "no limit" as a huge number. */
    private static final double ENDLESS = 1e12;

    private record Written(double rate, double max, UrdbUnit unit, double sell, boolean priced) {
        boolean byDemand() {
            return unit.kwPerUnit() > 0;
        }
    }

    private final List<Written> written = new ArrayList<>();
    private final String path;
    private final Optional<UrdbUnit> demandUnit;
    private final Messages messages;

    /** @param demandUnit that of the structure, if it prices demand */
    UrdbPeriod(Value period, String path, Optional<UrdbUnit> demandUnit, Messages messages) {
        this.path = path;
        this.demandUnit = demandUnit;
        this.messages = messages;
        // The bulk download wraps the list in an object of one member.
        List<Value> tiers =
                period instanceof Value.Members wrapper && wrapper.values().size() == 1
                        ? wrapper.values().values().iterator().next().elements()
                        : period.elements();
        for (int tier = 0; tier < tiers.size(); tier++) {
            written.add(readTier(tiers.get(tier), path + "[" + tier + "]"));
        }
        if (tiers.isEmpty()) {
            messages.reject(path, period, "has no tiers", "Give a list such as [{\"rate\": 0.1}]");
            written.add(readTier(Value.Members.NONE.with("rate", new Value.Quantity(0)), path));
        }
        if (written.stream().map(Written::sell).distinct().count() > 1) {
            messages.warn(path, "its tiers differ in their sell rates; the first holds for all exports");
        }
        if (demandUnit.isPresent()
                && written.stream().map(Written::unit).distinct().count() > 1) {
            messages.error(path, "its tiers differ in their units", "Give them one unit");
        }
    }

    private Written readTier(Value tier, String at) {
        if (tier instanceof Value.Members members) {
            members.values().forEach((name, value) -> {
                if (!TIER_FIELDS.contains(name)) {
                    messages.error(
                            at + "." + Words.printable(name),
                            "unknown field, set to " + value.brief(),
                            "Maybe you mean " + Words.nearest(name, TIER_FIELDS));
                }
            });
        } else {
            messages.reject(at, tier, "is not a tier", "Give an object such as {\"rate\": 0.1}");
        }
        boolean priced = !tier.at("rate").isBlank() || !tier.at("adj").isBlank();
        if (!priced) {
            messages.warn(at, "has no rate, so it is free, as in REopt");
        }
        double rate = part(tier, "rate", RATE, at).orElse(0.0)
                + part(tier, "adj", RATE, at).orElse(0.0);
        if (demandUnit.isPresent() && rate < 0) {
            messages.reject(
                    at,
                    new Value.Quantity(rate),
                    "is a negative demand rate, which would pay for peaks",
                    "Give 0 or more");
        }
        Value unit = tier.at("unit");
        return new Written(
                rate,
                part(tier, "max", LIMIT, at).filter(max -> max < ENDLESS).orElse(Double.POSITIVE_INFINITY),
                demandUnit
                        .map(usual -> unit.isBlank() ? usual : UrdbUnit.ofDemand(unit, at + ".unit", messages))
                        .orElseGet(() -> UrdbUnit.ofEnergy(unit, at + ".unit", messages)),
                part(tier, "sell", RATE, at).orElse(0.0),
                priced);
    }

    private Optional<Double> part(Value tier, String name, Kind.Real kind, String at) {
        return tier.at(name).isBlank() ? Optional.empty() : kind.read(tier.at(name), at + "." + name, messages);
    }

    boolean priced() {
        return written.stream().anyMatch(Written::priced);
    }

    double sellRate() {
        return written.get(0).sell();
    }

    boolean apparent() {
        return written.stream().anyMatch(tier -> tier.unit().apparent());
    }

    /** The tiers in a month of so many days, in kWh, and in kW or kVA. */
    Tiers tiers(int days) {
        List<Tiers.Tier> tiers = new ArrayList<>();
        int next = demandUnit.isEmpty() ? nestedTiers(days, tiers) : 0;
        Tiers.End end = tiers.isEmpty()
                ? new Tiers.End(0, 0, false)
                : tiers.get(tiers.size() - 1).end();
        for (; next < written.size(); next++) {
            Written tier = written.get(next);
            double rate = demandUnit.isEmpty()
                    ? tier.rate()
                    : tier.rate() * tier.unit().days(days) / tier.unit().kwPerUnit();
            if (Double.isInfinite(tier.max()) || next == written.size() - 1) {
                tiers.add(new Tiers.Tier(rate, Tiers.End.NEVER));
                tellOfTheEnd(next);
                break;
            }
            end = after(end, next, days);
            tiers.add(new Tiers.Tier(rate, end));
        }
        return new Tiers(tiers);
    }

    /** A first tier in kWh/kW that limits in kWh follow is a block, which those tiers price. Returns how many were read. */
    private int nestedTiers(int days, List<Tiers.Tier> tiers) {
        int after = 1;
        while (after < written.size() && !written.get(after).byDemand()) {
            after++;
        }
        Written block = written.get(0);
        if (!block.byDemand() || Double.isInfinite(block.max()) || after == 1 || after == written.size()) {
            return 0;
        }
        messages.note(
                path + "[0]",
                "only sets the size of a block, which the kWh tiers after it price; its own rate is not charged");
        double blockPerKw = limit(block, days);
        Tiers.End inner = new Tiers.End(0, 0, false);
        for (int tier = 1; tier < after; tier++) {
            boolean last =
                    tier == after - 1 || Double.isInfinite(written.get(tier).max());
            inner = last ? inner : after(inner, tier, days);
            tiers.add(new Tiers.Tier(
                    written.get(tier).rate(), new Tiers.End(last ? 0 : inner.amount(), blockPerKw, !last)));
            if (last) {
                break;
            }
        }
        return after;
    }

    private Tiers.End after(Tiers.End before, int index, int days) {
        Written tier = written.get(index);
        boolean byDemand = demandUnit.isEmpty() && tier.byDemand();
        double limit = limit(tier, days);
        if (limit < (byDemand ? before.perKw() : before.amount())) {
            messages.reject(
                    path + "[" + index + "].max",
                    new Value.Quantity(tier.max()),
                    "is below the limit of the tier before",
                    "Count each limit from zero, and not from the tier before");
        }
        return byDemand ? new Tiers.End(before.amount(), limit, false) : new Tiers.End(limit, before.perKw(), false);
    }

    private double limit(Written tier, int days) {
        if (demandUnit.isPresent()) {
            return tier.max() * tier.unit().kwPerUnit();
        }
        return tier.max()
                * tier.unit().days(days)
                / (tier.byDemand() ? tier.unit().kwPerUnit() : 1);
    }

    private void tellOfTheEnd(int index) {
        Written tier = written.get(index);
        if (written.subList(index, written.size()).stream().anyMatch(later -> later.rate() != tier.rate())) {
            messages.warn(path + "[" + index + "]", "has no max, so the tiers after it are never reached");
        } else if (Double.isFinite(tier.max())) {
            messages.note(path + "[" + index + "].max", "no tier follows, so the rate holds beyond it too");
        }
    }
}
