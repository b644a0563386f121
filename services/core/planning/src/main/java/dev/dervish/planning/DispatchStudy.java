package dev.dervish.planning;

import dev.dervish.outage.Device;
import dev.dervish.planning.report.DispatchReport;
import dev.dervish.planning.report.Priced;
import dev.dervish.planning.rolling.GivenSystem;
import dev.dervish.planning.rolling.RollingController;
import dev.dervish.planning.site.Dispatch;
import dev.dervish.planning.site.Regime;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.Horizon;
import dev.dervish.tariff.Bill;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.technology.Operation;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sets a given system's best dispatch beside no system, no battery, and a controller that cannot see ahead. */
record DispatchStudy(Request request, Inputs asked, Planner planner, Messages messages) {
    private static final Pattern SIZE_LIMIT =
            Pattern.compile("\\b((?:PV|Wind|ElectricStorage)(?:\\[\\d+])?\\.)m(?:in|ax)(_kwh?)\\b");

    /** The plan's limits on a size stand for the size that a dispatch gives. */
    static String inOwnWords(String text) {
        return SIZE_LIMIT.matcher(text).replaceAll("$1size$2");
    }

    /** A brief report has no need of the two further runs. */
    Value.Members report(Priced plan, boolean brief) {
        Site site = plan.site();
        Site before = site.on(request.tariffs()
                .beforeProject()
                .map(tariff -> tariff.within(site.load().horizon()))
                .orElse(site.tariff()));
        Priced bare = Priced.of(before, Dispatch.bare(before));
        Optional<GivenSystem> system = GivenSystem.of(site, plan.dispatch());
        Optional<Double> withoutBattery = system.filter(any -> !brief && asked.get(DispatchInputs.WITHOUT_BATTERY))
                .flatMap(own -> billWithout(site, own.battery().label()));
        advise(site, plan);
        return DispatchReport.of(
                plan,
                bare,
                withoutBattery,
                system.filter(any -> asked.get(DispatchInputs.ROLLING))
                        .map(own -> rolling(own, plan, bare, withoutBattery)));
    }

    private void advise(Site site, Priced plan) {
        if (!request.tariffs().alternatives().isEmpty()) {
            messages.warn(TariffInputs.SECTION.name() + ".alternatives", "not used in a dispatch");
        }
        Horizon horizon = site.load().horizon();
        boolean wholeMonths = IntStream.of(horizon.first(), horizon.step(horizon.length()))
                .allMatch(step -> site.axis().firstStep(site.axis().month(step)) == step);
        if (asked.given(DispatchInputs.PAST_GRID_KW)) {
            asked.note(DispatchInputs.PAST_GRID_KW, "the bills hold only what the horizon adds to the demand charges");
        } else if (horizon.length() < site.axis().steps()
                && !wholeMonths
                && plan.bill().demand().sum() + plan.bill().fixed().sum() > 0) {
            asked.note(
                    DispatchInputs.HOURS,
                    "fixed charges go by the horizon's share of each month, but a peak costs what it would cost the whole month");
        }
        if (horizon.length() < site.axis().steps()
                && site.tariff().demand().ratchet().applies()
                && !asked.given(DispatchInputs.PAST_GRID_KW)) {
            asked.warn(
                    DispatchInputs.PAST_GRID_KW,
                    "not given, so the tariff's ratchet knows no peak from before the horizon, and the bills may be too low. Give it, or run the whole year");
        }
        if (horizon.length() < site.axis().steps() && site.connection().regime() == Regime.NET_METERING) {
            asked.warn(
                    DispatchInputs.HOURS,
                    "net metering credits no more than is bought within the horizon, where over a year a surplus would carry on to other months");
        }
        plan.dispatch().operations().stream()
                .filter(Operation::stores)
                .forEach(battery -> battery.advise(site.axis().energyKwh(site.loadKw()), messages));
    }

    private Optional<Double> billWithout(Site site, String battery) {
        planner.tell("pricing the site without its battery");
        return RegimePlans.option(
                        "", RegimePlans.of(site.without(battery), planner).best())
                .plan()
                .map(priced -> priced.bill().total());
    }

    private DispatchReport.Rolling rolling(
            GivenSystem system, Priced ideal, Priced bare, Optional<Double> withoutBattery) {
        planner.tell("running the controller that cannot see ahead");
        Site site = system.site();
        Horizon horizon = site.load().horizon();
        RollingController.Run run = RollingController.run(
                system, asked.get(DispatchInputs.PEAK_MARGIN), asked.get(DispatchInputs.PRICES_KNOWN));
        if (run.idlePlans() > 0) {
            asked.warn(
                    DispatchInputs.ROLLING,
                    "it found no plan " + run.idlePlans() + " times, and left the battery idle");
        }
        if (horizon.first() < TimeAxis.HOURS_PER_DAY * site.axis().stepsPerHour()
                && horizon.length() < site.axis().steps() / TimeAxis.MONTHS) {
            asked.note(
                    DispatchInputs.ROLLING,
                    "it has no past day to forecast its first from; a later start_date gives it one");
        }
        site.connection()
                .flowKw()
                .cap()
                .filter(cap -> run.mostDrawKw() > cap.amount() * (1 + 1e-6))
                .ifPresent(cap -> asked.warn(
                        DispatchInputs.ROLLING,
                        "it draws up to " + Words.rounded(run.mostDrawKw()) + " kW, beyond "
                                + cap.limit().path() + ", which costs it nothing here"));
        if (request.raw()
                .at(system.battery().label(), "minimum_avg_soc_fraction")
                .hasNonZero()) {
            asked.warn(
                    DispatchInputs.ROLLING,
                    "it does not keep minimum_avg_soc_fraction, and so may earn more than the plan");
        }
        double bill = Bill.of(site.tariff(), run.meter()).total();
        double missingKwh = Math.max(0, system.controls().endKwh() - run.endKwh());
        double cost = bill
                + system.controls().wearCostPerKwh()
                        * site.axis().energyKwh(run.dischargeKw().map(kw -> Math.max(0, kw)))
                + missingKwh
                        / ((Device.Store) system.battery().device()).chargeEfficiency()
                        * Math.max(
                                0,
                                horizon.cut(site.tariff().energyRatePerKwh(0)).max());
        double idealCost = ideal.bill().total() + DispatchReport.wearCost(ideal);
        Optional<Double> hoursBelow = site.connection()
                .leastPowerFactor()
                .map(least -> site.axis()
                        .energyKwh(run.meter().powerFactors(1e-6).map(factor -> factor < least.amount() ? 1 : 0)));
        hoursBelow
                .filter(hours -> hours > 0)
                .ifPresent(hours -> asked.warn(
                        DispatchInputs.ROLLING,
                        "it misses the power factor for " + Words.exact(hours) + " h, which costs it nothing here"));
        return new DispatchReport.Rolling(
                bill,
                bare.bill().total() - cost,
                withoutBattery.map(without -> without - cost),
                withoutBattery
                        .filter(without -> without - idealCost > 1e-6 * Math.abs(without))
                        .map(without -> (without - cost) / (without - idealCost)),
                missingKwh,
                hoursBelow,
                horizon.cut(run.dischargeKw()));
    }
}
