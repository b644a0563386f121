package dev.dervish.outage;

/**
 * Runs the island as one would who knew the outage beforehand. It spends the battery first, and notes what the generator
 * could have added to it on the way; when the battery would run dry, it burns that fuel after all, the cheapest first.
 * No dispatch lasts longer, unless the engine has a turndown or burns fuel while idle: such an engine is kept running.
 */
final class Foresight extends Control {
    private final double leastKw;
    private final double idleFuel;
    private final double fuelPerKw;

    /** Stored energy that the generator could have saved by taking load off the battery. */
    private double savableKwh;

    /** And what it could have added beyond that by charging it, which loses more. */
    private double chargeableKwh;

    Foresight(Island island) {
        super(island);
        leastKw = genset.curve().turndown() * genset.sizeKw();
        idleFuel = genset.curve().perHour(leastKw, genset.sizeKw()) * hoursPerStep;
        fuelPerKw = genset.curve().perKwh() * hoursPerStep;
    }

    @Override
    void begin(int start) {
        super.begin(start);
        savableKwh = 0;
        chargeableKwh = 0;
    }

    @Override
    double missedKw(double shortfallKw) {
        boolean runs = burnt + idleFuel <= genset.tank();
        burnt += runs ? idleFuel : 0;
        double netKw = runs ? shortfallKw - leastKw : shortfallKw;
        double spareKw = runs ? genset.sizeKw() - leastKw : 0;
        double missedKw = 0;
        if (netKw <= 0) {
            double chargeKw = lesser(-netKw, battery.sizeKw());
            storedKwh += chargeKw * gainedPerKw;
            chargeableKwh += lesser(spareKw, battery.sizeKw() - chargeKw) * gainedPerKw;
        } else {
            double dischargeKw = lesser(netKw, battery.sizeKw());
            if (netKw > dischargeKw) {
                double forcedKw = burn(lesser(netKw - dischargeKw, spareKw));
                missedKw = netKw - dischargeKw - forcedKw;
                spareKw -= forcedKw;
            }
            double reliefKw = lesser(spareKw, dischargeKw);
            storedKwh -= dischargeKw * spentPerKw;
            savableKwh += reliefKw * spentPerKw;
            chargeableKwh += lesser(spareKw - reliefKw, battery.sizeKw()) * gainedPerKw;
            missedKw += storedKwh < 0 ? refill() : 0;
        }
        storedKwh = lesser(storedKwh, battery.usableKwh());
        savableKwh = lesser(savableKwh, battery.usableKwh() - storedKwh);
        chargeableKwh = lesser(chargeableKwh, battery.usableKwh() - storedKwh - savableKwh);
        return missedKw;
    }

    /** Brings the battery back to empty, and returns the load that is missed all the same. */
    private double refill() {
        double savedKwh = burn(lesser(-storedKwh, savableKwh) / spentPerKw) * spentPerKw;
        savableKwh -= savedKwh;
        double lackingKwh = -storedKwh - savedKwh;
        storedKwh = 0;
        if (lackingKwh > 0 && chargeableKwh > 0) {
            double chargedKwh = burn(lesser(lackingKwh, chargeableKwh) / gainedPerKw) * gainedPerKw;
            chargeableKwh -= chargedKwh;
            lackingKwh -= chargedKwh;
        }
        return lackingKwh / spentPerKw;
    }

    /** Makes as much of that for one step as the tank allows. */
    private double burn(double wantedKw) {
        double fuel = wantedKw * fuelPerKw;
        if (burnt + fuel <= genset.tank()) {
            burnt += fuel;
            return wantedKw;
        }
        double madeKw = (genset.tank() - burnt) / fuelPerKw;
        burnt = genset.tank();
        return madeKw;
    }
}
