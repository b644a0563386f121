package dev.dervish.tariff;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prices that change with the amount. The last tier has no end. */
public record Tiers(List<Tier> tiers) {
    /** Where a tier ends, counted from zero: at an amount, or at so much for each kW of billed demand, whichever is more. */
    public record End(double amount, double perKw, boolean whicheverIsLess) {
        static final End NEVER = new End(Double.POSITIVE_INFINITY, 0, false);

        public double at(double demandKw) {
            return whicheverIsLess ? Math.min(amount, perKw * demandKw) : Math.max(amount, perKw * demandKw);
        }
    }

    /** A price, and where it stops. */
    public record Tier(double rate, End end) {}

    public Tiers {
        tiers = List.copyOf(tiers);
    }

    public static Tiers flat(double rate) {
        return new Tiers(List.of(new Tier(rate, End.NEVER)));
    }

    public int size() {
        return tiers.size();
    }

    /** Past the last tier, the last one's. */
    public double rate(int tier) {
        return tiers.get(Math.min(tier, size() - 1)).rate();
    }

    public boolean isFree() {
        return tiers.stream().allMatch(tier -> tier.rate() == 0);
    }

    public boolean dependsOnDemand() {
        return tiers.stream().anyMatch(tier -> tier.end().perKw() > 0);
    }

    Tiers plus(double rate) {
        return new Tiers(tiers.stream()
                .map(tier -> new Tier(tier.rate() + rate, tier.end()))
                .toList());
    }

    /** What demand adds to a bill on which so much is due already. */
    Tiers above(double paidKw) {
        return paidKw <= 0 || isFree()
                ? this
                : new Tiers(Stream.concat(
                                Stream.of(new Tier(0, new End(paidKw, 0, false))),
                                IntStream.range(0, size())
                                        .filter(tier -> tier == size() - 1
                                                || tiers.get(tier).end().amount() > paidKw)
                                        .mapToObj(tiers::get))
                        .toList());
    }

    /** How much of an amount falls in one tier. */
    public double within(int tier, double amount, double demandKw) {
        return tier < size() ? upTo(tier, amount, demandKw) - (tier == 0 ? 0 : upTo(tier - 1, amount, demandKw)) : 0;
    }

    private double upTo(int tier, double amount, double demandKw) {
        return tier == size() - 1
                ? amount
                : Math.min(amount, tiers.get(tier).end().at(demandKw));
    }

    public double cost(double amount) {
        return IntStream.range(0, size())
                .mapToDouble(tier -> rate(tier) * within(tier, amount, 0))
                .sum();
    }
}
