package dev.dervish.planning.report;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.finance.Investment;
import dev.dervish.outage.Device;
import dev.dervish.outage.Equipment;
import dev.dervish.planning.site.Islanding;
import dev.dervish.planning.site.Resilience;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.technology.Operation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result's {@code Outages} section. Its arrays go by duration, start and step, and shorter outages end in zeros. */
final class OutageReport {
    static final String SECTION = "Outages";

    private static final double UPGRADE_MISMATCH = 0.02;

    /** Beyond this many values in each array of steps, those are left out. */
    private static final int MOST_VALUES = 40_000;

    record Costs(
            double expectedOutageCost, Series maxOutageCostPerOutageDuration, List<Series> unservedLoadPerOutageKwh) {}

    record Met(List<Series> timeStepsMetPerOutage) {}

    record Microgrid(
            double microgridUpgradeCapitalCost,
            boolean electricStorageMicrogridUpgraded,
            double storageMicrogridUpgradeCost,
            Map<String, Double> microgridFractions) {}

    record Steps(
            List<List<Series>> unservedLoadSeriesKw,
            List<List<Series>> criticalLoadsPerOutageSeriesKw,
            List<List<Series>> storageDischargeSeriesKw,
            List<List<Series>> socSeriesFraction) {}

    /** These and the next two go under the name of a technology. */
    record Member(double microgridSizeKw, double microgridUpgradeCost) {}

    record MemberSteps(
            List<List<Series>> toLoadSeriesKw,
            List<List<Series>> toStorageSeriesKw,
            List<List<Series>> curtailedSeriesKw) {}

    /** With the unit at its end. */
    record Fuel(List<Series> fuelUsedPerOutage) {}

    private final Priced plan;
    private final OutageTally tally;
    private final TimeAxis axis;
    private final Outputs outputs;

    private OutageReport(Priced plan, Outputs outputs) {
        this.plan = plan;
        this.outputs = outputs;
        tally = plan.outages();
        axis = plan.site().axis();
    }

    static void write(Priced plan, Priced usual, Outputs outputs, Messages messages) {
        if (!plan.site().resilience().hasMicrogrid()) {
            return;
        }
        OutageReport report = new OutageReport(plan, outputs);
        report.writeMicrogrid(messages);
        plan.site().resilience().scenarios().ifPresent(outages -> {
            outputs.compare(SECTION, report.costs(), new OutageReport(usual, outputs).costs());
            report.writeOutages(outages, messages);
        });
    }

    private Costs costs() {
        return new Costs(
                tally.lostLoadCost(),
                tally.dearestLostLoad(),
                byOutage(account -> axis.energyKwh(account.ride().unservedKw())));
    }

    /** The systems that generate, by the prefix of their outputs. */
    private Map<String, List<Equipment>> members() {
        return tally.microgrid().stream()
                .filter(one -> !(one.device() instanceof Device.Store))
                .collect(Collectors.groupingBy(
                        one -> one.label().replaceFirst("\\[.*", "").toLowerCase(Locale.ROOT) + "_",
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private Optional<Equipment> battery() {
        return tally.microgrid().stream()
                .filter(one -> one.device() instanceof Device.Store && one.sizeKw() > 0 && one.sizeKwh() > 0)
                .findFirst();
    }

    private double upgradeCost(Stream<Equipment> equipment) {
        return equipment
                .map(one -> plan.dispatch().islanding().upgrades().get(one.label()))
                .filter(Objects::nonNull)
                .mapToDouble(upgrade -> upgrade.presentCost(plan.site().economics()))
                .sum();
    }

    private void writeMicrogrid(Messages messages) {
        Islanding islanding = plan.dispatch().islanding();
        outputs.add(
                SECTION,
                new Microgrid(
                        upgradeCost(tally.microgrid().stream()),
                        battery().isPresent(),
                        upgradeCost(battery().stream()),
                        islanding.fractions()));
        members()
                .forEach((prefix, systems) -> outputs.add(
                        SECTION,
                        prefix,
                        new Member(
                                systems.stream().mapToDouble(Equipment::sizeKw).sum(), upgradeCost(systems.stream())),
                        ""));
        plan.dispatch().operations().stream()
                .filter(operation -> !operation.stores())
                .forEach(operation -> checkUpgrade(operation, messages));
        boolean formed = tally.microgrid().stream()
                .anyMatch(one -> !(one.device() instanceof Device.Source) && one.sizeKw() > 0);
        islanding.fractions().forEach((label, fraction) -> {
            boolean stranded = !formed && plan.site().resilience().upgrade().costFraction() == 0;
            if (fraction < 1) {
                messages.warn(
                        label,
                        (fraction == 0 ? "it does not run" : "only " + Words.percent(fraction) + " of it runs")
                                + " in outages, as "
                                + (stranded
                                        ? "sun and wind need a battery or a generator to form a microgrid"
                                        : "the microgrid upgrade does not pay"));
            }
        });
    }

    /** The upgrade goes by one price for each kW, which a capped incentive or a cost curve makes differ from the system's own. */
    private void checkUpgrade(Operation operation, Messages messages) {
        Islanding islanding = plan.dispatch().islanding();
        Investment upgrade = islanding.upgrades().get(operation.label());
        Investment purchase = operation.investments().get(0);
        if (upgrade == null || upgrade.capitalCost() == 0 || purchase.item().quantity() == 0) {
            return;
        }
        double own = plan.site().resilience().upgrade().costFraction()
                * islanding.fraction(operation.label())
                * operation.equipment().orElseThrow().sizeKw()
                * purchase.presentCapitalCost(plan.site().economics().ofOwner())
                / purchase.item().quantity();
        if (Math.abs(own - upgrade.capitalCost()) > UPGRADE_MISMATCH * upgrade.capitalCost()) {
            messages.warn(
                    operation.label(),
                    "its microgrid upgrade is charged $" + Words.rounded(upgrade.capitalCost())
                            + ", at the price of its smallest size as in REopt; at the price of the size that is built it would be $"
                            + Words.rounded(own) + ". Set min_kw near that size to have that charged");
        }
    }

    private void writeOutages(Resilience.Scenarios outages, Messages messages) {
        outputs.add(SECTION, new Met(byOutage(account -> (double)
                account.ride().unservedKw().stream().takeWhile(kw -> kw == 0).count())));
        tally.engines()
                .forEach(engine -> outputs.add(
                        SECTION,
                        engine.label().toLowerCase(Locale.ROOT) + "_",
                        new Fuel(byOutage(account -> axis.energyKwh(account.fuelPerHour(engine)))),
                        "_" + ((Device.Engine) engine.device()).fuelUnit()));
        double worstKwh = costs().unservedLoadPerOutageKwh().stream()
                .mapToDouble(Series::max)
                .max()
                .orElseThrow();
        if (worstKwh > 0) {
            messages.warn(
                    outages.limit().path(),
                    "up to " + Words.rounded(worstKwh)
                            + " kWh of critical load is lost in an outage, as serving it would cost more than "
                            + FinancialInputs.LOST_LOAD_PER_KWH.path()
                            + " or break a limit. To lose none if that can be done, set this to "
                            + outages.longest() + ", as REopt's web service does by default");
        }
        if ((long) outages.longest()
                        * outages.starts().size()
                        * outages.durations().size()
                > MOST_VALUES) {
            messages.note(SECTION, "there are too many outages to give each one's steps");
            return;
        }
        writeSteps(outages.longest());
    }

    private void writeSteps(int longest) {
        outputs.add(
                SECTION,
                new Steps(
                        byStep(longest, account -> account.ride().unservedKw()),
                        byStep(longest, RideAccount::criticalKw),
                        battery()
                                .map(one -> byStep(longest, RideAccount::dischargeKw))
                                .orElse(List.of()),
                        battery()
                                .map(one -> byStep(
                                        longest, account -> account.storedKwh().times(1 / one.sizeKwh())))
                                .orElse(List.of())));
        members().forEach((prefix, systems) -> {
            Function<BiFunction<RideAccount, String, Series>, List<List<Series>>> total = part -> byStep(
                    longest,
                    account -> systems.stream()
                            .map(one -> part.apply(account, one.label()))
                            .reduce(Series::plus)
                            .orElseThrow());
            outputs.add(
                    SECTION,
                    prefix,
                    new MemberSteps(
                            total.apply((account, label) -> account.made(label)
                                    .less(account.partOf(account.chargeKw().plus(account.curtailedKw()), label))),
                            total.apply((account, label) -> account.partOf(account.chargeKw(), label)),
                            total.apply((account, label) -> account.partOf(account.curtailedKw(), label))),
                    "");
        });
    }

    private List<Series> byOutage(ToDoubleFunction<RideAccount> figure) {
        return tally.accounts().stream()
                .map(byStart -> Series.of(byStart.stream().mapToDouble(figure).toArray()))
                .toList();
    }

    private List<List<Series>> byStep(int longest, Function<RideAccount, Series> series) {
        return tally.accounts().stream()
                .map(byStart -> byStart.stream()
                        .map(series)
                        .map(own -> Series.of(longest, offset -> offset < own.size() ? own.get(offset) : 0))
                        .toList())
                .toList();
    }
}
