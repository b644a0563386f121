package dev.dervish.gateway.site;

import dev.dervish.formats.meter.Reading;
import dev.dervish.formats.meter.Stretch;
import dev.dervish.gateway.store.RunRow;
import dev.dervish.gateway.store.SiteModels;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.platform.log.TenantTopic;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.FeedReceipt;
import dev.dervish.proto.v1.MonthBill;
import dev.dervish.proto.v1.MonthDigest;
import dev.dervish.proto.v1.RunEnded;
import dev.dervish.proto.v1.RunTriggered;
import dev.dervish.proto.v1.SetAside;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Inline;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Sites, runs and receipts as the API writes them. */
public final class SitePage {
    private static final int ASIDES_SHOWN = 100;

    record Brief(String siteId, String created, Optional<String> newestReading) {}

    record Bills(double bill, double billWithoutSystem, double saving) {
        static Bills of(List<MonthBill> months) {
            double bill = months.stream().mapToDouble(MonthBill::getBill).sum();
            double without =
                    months.stream().mapToDouble(MonthBill::getBillWithoutSystem).sum();
            return new Bills(bill, without, without - bill);
        }
    }

    record Month(
            String month,
            int readings,
            double coveredFraction,
            boolean complete,
            double kwh,
            double peakKw,
            Optional<String> runUuid,
            @Inline Optional<Bills> bills) {}

    record Coverage(int readings, Optional<String> firstStart, Optional<String> lastEnd, List<Month> months) {}

    record Year(List<String> months, @Inline Bills bills) {}

    record Run(
            String runUuid,
            String created,
            String cause,
            String detail,
            String kind,
            String status,
            Optional<String> reason,
            List<String> months,
            Optional<List<String>> solvedMonths,
            Optional<List<String>> reusedMonths,
            @Inline Optional<Bills> bills,
            Optional<Value.Members> sizes) {}

    record Aside(String reading, String reason) {}

    record Page(
            @Inline Brief brief,
            Coverage coverage,
            Optional<Year> lastYear,
            List<Run> runs,
            long setAsideCount,
            List<Aside> setAside,
            String feedTopic,
            String resultsTopic,
            Value.Members request) {}

    record Receipt(String siteId, int accepted, int setAsideCount, List<Aside> setAside, Value.Members messages) {}

    private SitePage() {}

    public static Value.Members brief(SiteRow site) {
        return Outputs.members(briefOf(site));
    }

    private static Brief briefOf(SiteRow site) {
        return new Brief(
                site.name(),
                Instant.ofEpochMilli(site.createdMillis()).toString(),
                Optional.of(site.newestMinute()).filter(minute -> minute > 0).map(site::stamp));
    }

    static Value.Members of(SiteRow site, SiteConfig config, Months months, SiteModels models) {
        Runs runs = new Runs(models.runs(site, false, Integer.MAX_VALUE));
        NavigableMap<YearMonth, Runs.Billed> billed = runs.billed();
        List<MonthBill> year = billed.isEmpty()
                ? List.of()
                : billed.tailMap(billed.lastKey().minusMonths(TimeAxis.MONTHS), false).values().stream()
                        .map(Runs.Billed::bills)
                        .toList();
        return Outputs.members(new Page(
                briefOf(site),
                coverage(site, months, models.monthsSince(site, -1), billed),
                year.isEmpty()
                        ? Optional.empty()
                        : Optional.of(
                                new Year(year.stream().map(MonthBill::getMonth).toList(), Bills.of(year))),
                Stream.concat(runs.newestFirst().stream(), models.runs(site, true, RunDesk.SCHEDULES_KEPT).stream())
                        .sorted(Comparator.comparingLong(RunRow::triggeredMillis))
                        .map(SitePage::run)
                        .toList(),
                site.setAsideCount(),
                asides(models.asides(site)),
                TenantTopic.FEED.label(site.tenant()),
                TenantTopic.RESULTS.label(site.tenant()),
                config.whole()));
    }

    private static Coverage coverage(
            SiteRow site, Months months, Set<YearMonth> touched, Map<YearMonth, Runs.Billed> billed) {
        List<YearMonth> known = touched.stream()
                .filter(month -> !months.of(month).readings().isEmpty())
                .toList();
        List<Month> rows = known.stream()
                .map(month -> {
                    Stretch own = months.of(month);
                    Optional<Runs.Billed> bills = Optional.ofNullable(billed.get(month));
                    return new Month(
                            month.toString(),
                            (int) own.readings().stream()
                                    .filter(reading -> reading.startMinute() >= own.fromMinute())
                                    .count(),
                            own.coveredShare(),
                            months.isComplete(month),
                            own.kwh(),
                            own.peakKw(),
                            bills.map(Runs.Billed::studyId),
                            bills.map(found -> Bills.of(List.of(found.bills()))));
                })
                .toList();
        Supplier<Stream<Reading>> all = () -> known.stream().flatMap(month -> months.of(month).readings().stream());
        return new Coverage(
                rows.stream().mapToInt(Month::readings).sum(),
                all.get().findFirst().map(first -> site.stamp(first.startMinute())),
                all.get().reduce((one, next) -> next).map(last -> site.stamp(last.endMinute())),
                rows);
    }

    private static Run run(RunRow run) {
        RunTriggered trigger = run.trigger();
        Optional<List<MonthBill>> bills = run.end().map(RunEnded::getBillsList).filter(months -> !months.isEmpty());
        Optional<List<String>> solved =
                bills.map(months -> months.stream().map(MonthBill::getMonth).toList());
        return new Run(
                run.studyId(),
                Instant.ofEpochMilli(run.triggeredMillis()).toString(),
                word(trigger.getCause()),
                trigger.getDetail(),
                word(trigger.getKind()),
                run.end().map(end -> Wire.status(end.getEnding()).word()).orElse("Optimizing..."),
                run.end().map(RunEnded::getReason).filter(reason -> !reason.isEmpty()),
                trigger.getMonthsList().stream().map(MonthDigest::getMonth).toList(),
                solved,
                solved.map(own -> trigger.getMeteredMonthsList().stream()
                        .filter(month -> !own.contains(month))
                        .toList()),
                bills.map(Bills::of),
                run.end().map(end -> Wire.decode(end.getSizes())).filter(sizes -> !sizes.isBlank()));
    }

    /** For the progress stream and the topic of results. */
    public static Value.Members news(SiteRow site, RunRow run) {
        return Outputs.members(run(run))
                .with("site_id", new Value.Text(site.name()))
                .with("event", new Value.Text(run.end().isPresent() ? "RunEnded" : "RunTriggered"));
    }

    public static Value.Members receipt(FeedReceipt receipt) {
        return Outputs.members(new Receipt(
                receipt.getSiteId(),
                receipt.getAccepted(),
                receipt.getSetAsideCount(),
                asides(receipt.getSetAsideList()),
                Result.grouped(Wire.messages(receipt.getRemarksList()))));
    }

    private static List<Aside> asides(List<SetAside> all) {
        return all.stream()
                .limit(ASIDES_SHOWN)
                .map(aside -> new Aside(aside.getReading(), aside.getReason()))
                .toList();
    }

    /** {@code RUN_CAUSE_LOAD_DRIFT} is {@code load_drift}. */
    static String word(Enum<?> value) {
        return value.name().replaceFirst("^RUN_[A-Z]+_", "").toLowerCase(Locale.ROOT);
    }
}
