package dev.dervish.planning;

import dev.dervish.planning.report.Priced;
import dev.dervish.planning.site.Regime;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.tariff.TariffInputs;
import java.util.Locale;

/** What a user should know of the terms on which a plan exports. */
final class ExportAdvice {
    private ExportAdvice() {}

    static void give(RegimePlans regimes, Priced plan, Priced usual, Messages messages) {
        Site site = plan.site();
        if (site.connection().netMeteredKw().isPresent()) {
            tellOfTiers(site, messages);
            tellOfLostNetMetering(regimes, site, usual.site(), messages);
        } else if (site.tariff()
                .exportRatePerKwh(ExportKind.NET_METERING_EXCESS)
                .isPresent()) {
            messages.warn(
                    TariffInputs.EXCESS_RATE.path(),
                    "not used, because " + UtilityInputs.NET_METERING_LIMIT_KW.path()
                            + " is 0. Without net metering, exports earn wholesale_rate");
        }
        tellOfTwoMeters(plan, messages);
    }

    private static void tellOfTiers(Site site, Messages messages) {
        Series leastPerKwh = site.tariff().overTiers(Math::min);
        Series mostPerKwh = site.tariff().overTiers(Math::max);
        if (!leastPerKwh.equals(mostPerKwh) && site.byRegime().size() > 1) {
            messages.warn(
                    UtilityInputs.NET_METERING_LIMIT_KW.path(),
                    String.format(
                            Locale.ROOT,
                            "as in REopt, exports are credited at the cheapest energy tier, which averages $%.4f a kWh; the dearest averages $%.4f. A utility that nets before it applies its tiers may pay more",
                            leastPerKwh.sum() / leastPerKwh.size(),
                            mostPerKwh.sum() / mostPerKwh.size()));
        }
    }

    private static void tellOfLostNetMetering(RegimePlans regimes, Site site, Site usual, Messages messages) {
        if (site.connection().regime() == Regime.NET_METERING) {
            return;
        }
        if (usual.connection().regime() == Regime.NET_METERING) {
            messages.warn(
                    UtilityInputs.NET_METERING_LIMIT_KW.path(),
                    "the plan leaves net metering, so the existing system loses its credit");
        } else if (regimes.answers().get(Regime.NET_METERING) instanceof Planner.Refusal) {
            messages.warn(
                    UtilityInputs.NET_METERING_LIMIT_KW.path(),
                    "the plan does not net meter, because no system that the request allows stays within this limit");
        }
    }

    private static void tellOfTwoMeters(Priced plan, Messages messages) {
        Series exportKw = plan.tally().power().exports().totalKw();
        Series bothKw = exportKw.combine(plan.dispatch().importKw(), Math::min);
        if (bothKw.sum() > 0.001 * exportKw.sum()) {
            messages.warn(
                    UtilityInputs.ALLOW_SIMULTANEOUS.path(),
                    "the plan sells " + Words.rounded(plan.site().axis().energyKwh(bothKw))
                            + " kWh a year while it buys, which takes two meters. With one, set this to false");
        }
    }
}
