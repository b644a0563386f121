package dev.dervish.planning.site;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.site.CoolingInputs;
import dev.dervish.study.site.ThermalFields;
import dev.dervish.study.site.ThermalLoads;
import dev.dervish.technology.model.Plumbing;
import java.util.stream.IntStream;

/** The rules that tie the thermal loads to the rest of a site. */
final class ThermalChecks {
    /** A chiller may exceed the load by rounding. */
    private static final double ROUNDING = 1e-6;

    private ThermalChecks() {}

    static void check(Site site, boolean sizesForOutages, Messages messages) {
        ThermalLoads loads = site.load().thermal();
        Series overKw = loads.chillerKw().minus(site.load().kw().times(1 + ROUNDING));
        int[] over = IntStream.range(0, overKw.size())
                .filter(step -> overKw.get(step) > ROUNDING)
                .toArray();
        if (over.length > 0 && site.load().kw().stream().allMatch(kw -> kw >= 0)) {
            messages.error(
                    CoolingInputs.SECTION.name(),
                    "the existing chiller would draw more than the whole electric load in " + over.length
                            + " steps, first at " + site.axis().start(over[0]) + " with "
                            + Words.rounded(loads.chillerKw().get(over[0])) + " of "
                            + Words.rounded(site.load().kw().get(over[0])) + " kW",
                    "Lower the cooling load, raise ExistingChiller.cop, or give it as a share of the electric load");
        }
        Plumbing plumbing = site.plumbing();
        plumbing.barredFromTanks()
                .forEach(
                        (tank, plants) -> messages.warn(
                                tank,
                                "as in REopt, " + String.join(" and ", plants)
                                        + " may not fill it, since it also serves loads that they do not. To let one, set the tank's other can_serve_ flags to false"));
        if (sizesForOutages) {
            site.assets().stream()
                    .filter(asset -> asset.consumes() && asset.existing().isEmpty())
                    .forEach(
                            asset -> messages.warn(
                                    asset.label(),
                                    "as in REopt, it does not run in outages, and what it draws is no part of the critical load"));
        }
        for (ThermalFields fields : ThermalLoads.FIELDS) {
            String section = fields.section().name();
            if (loads.kw(fields.use()).max() > 0 && !plumbing.isFed(plumbing.loopOf(fields.use()))) {
                messages.error(section, "nothing may serve this load", "Let a technology serve it, or leave it out");
            }
            if (loads.kw(fields.use()).sum() > plumbing.loadKw(fields.use()).sum()) {
                messages.note(section, "as in REopt, it is not served during the outage, nor in business as usual's");
            }
        }
    }
}
