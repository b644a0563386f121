package dev.dervish.tariff;

/**
 * The steps of one month that share their prices. Tiers are measured on the whole month's energy, and each period takes
 * its share of each.
 */
public record EnergyPeriod(int month, Steps steps, Tiers tiers) {}
