package dev.dervish.technology;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.outage.Equipment;
import dev.dervish.study.Series;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Exports;
import dev.dervish.technology.model.SizeLimits;

/**
 * A renewable source as built and run.
 *
 * @param usedKw the output that stays on site
 */
public record Harvest(Renewable source, double newKw, Series usedKw, Exports exports) {
    public double sizeKw() {
        return newKw + source.existingKw();
    }

    public double netMeteredKw() {
        return source.exportRights().contains(ExportKind.NET_METERING) ? sizeKw() : 0;
    }

    public Power power() {
        return Power.generating(usedKw, exports);
    }

    public Series outputKw() {
        return usedKw.plus(exports.totalKw());
    }

    public Series availableKw() {
        return source.kwPerKw().times(sizeKw());
    }

    public Equipment equipment() {
        return Equipment.generating(source.label(), source.device(), sizeKw(), outputKw(), availableKw());
    }

    public Series curtailedKw() {
        return availableKw().less(outputKw());
    }

    /** Checks its size, exports and output, and names it {@code what} in the findings. */
    public void audit(Audit audit, String what, SizeLimits limits) {
        audit.size("new " + what, newKw, limits, 0);
        audit.exports(what + "'s export", exports, source.exportRights());
        Series availableKw = availableKw();
        Series outputKw = outputKw();
        String output = what + " output";
        for (int step = 0; step < usedKw.size(); step++) {
            double leastKw = source.mustUseAt(step) ? availableKw.get(step) : 0;
            audit.between(output, step, leastKw, outputKw.get(step), availableKw.get(step));
        }
    }

    /** The cost of the new capacity to its owner, over all that it could make. */
    public double levelizedCostPerKwh(
            Investment purchase, Economics host, double yearOneKwhPerKw, double yearlyDegradation) {
        Economics owner = host.ofOwner();
        double discountedKwh = newKw * yearOneKwhPerKw * owner.fadingWorth(0, yearlyDegradation);
        return discountedKwh > 0 ? purchase.ownersCost(owner) / discountedKwh : 0;
    }
}
