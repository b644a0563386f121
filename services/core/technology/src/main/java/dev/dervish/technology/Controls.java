package dev.dervish.technology;

/**
 * A battery as whatever runs it must know it, beyond its cells.
 *
 * @param keptShare of the stored energy, over one step
 * @param mostKvarPerKw infinite if it may give reactive power while idle
 * @param mostDischargeKwh over the horizon
 * @param endKwh what it holds when that ends
 */
public record Controls(
        double mostChargeKw,
        double mostDischargeKw,
        double keptShare,
        boolean chargesFromGrid,
        double wearCostPerKwh,
        double mostDischargeKwh,
        double mostKvarPerKw,
        double lossKwPerKvar,
        double endKwh) {}
