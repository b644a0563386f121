package dev.dervish.gateway.site;

import dev.dervish.formats.meter.Reading;
import dev.dervish.formats.meter.Stretch;
import dev.dervish.gateway.store.RunRow;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.MonthDigest;
import dev.dervish.proto.v1.NumberList;
import dev.dervish.proto.v1.RunBasis;
import dev.dervish.proto.v1.RunCause;
import dev.dervish.proto.v1.RunEnded;
import dev.dervish.proto.v1.RunKind;
import dev.dervish.proto.v1.RunTriggered;
import dev.dervish.proto.v1.SiteRun;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Words;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which run, if any, a site is due for. It depends on the log alone, so the same readings never start a second. */
final class Trigger {
    /** A run to start: what its site records, and what its study takes. */
    record Due(RunTriggered.Builder event, SiteRun.Builder work) {}

    private final SiteRow site;
    private final SiteConfig config;
    private final Months months;
    private final Runs runs;
    private final RunBasis basis;
    private final NavigableMap<YearMonth, Runs.Answered> answered;

    Trigger(SiteRow site, SiteConfig config, Months months, Runs runs) {
        this.site = site;
        this.config = config;
        this.months = months;
        this.runs = runs;
        basis = config.basis(site.requests());
        answered = runs.answered();
    }

    /** @param touched the months whose readings may have changed. The month before each may have stopped waiting for late ones. */
    Optional<Due> next(Set<YearMonth> touched) {
        NavigableSet<YearMonth> changed = touched.stream()
                .flatMap(month -> Stream.of(month, month.minusMonths(1)))
                .filter(months::isComplete)
                .filter(month -> !answer(month)
                        .map(Runs.Answered::readingsSha256)
                        .equals(Optional.of(months.of(month).sha256())))
                .collect(Collectors.toCollection(TreeSet::new));
        RunBasis before = runs.basis().orElse(site.firstBasis());
        Optional<YearMonth> latest =
                Stream.concat(changed.stream(), answered.keySet().stream()).max(Comparator.naturalOrder());
        if (latest.isEmpty()) {
            return before.equals(basis) || !config.hasLoad()
                    ? Optional.empty()
                    : Optional.of(year(cause(before), "", changed, latest));
        } else if (!config.choosesSizes()) {
            NavigableSet<YearMonth> stale = new TreeSet<>(changed);
            answered.tailMap(latest.get().minusMonths(TimeAxis.MONTHS), false).forEach((month, answer) -> {
                if (!answer.basis().equals(basis) && months.isComplete(month)) {
                    stale.add(month);
                }
            });
            return stale.isEmpty() ? Optional.empty() : Optional.of(months(stale, latest.get()));
        } else if (runs.basis().isPresent() && !before.equals(basis)) {
            return Optional.of(year(cause(before), "", changed, latest));
        } else if (changed.isEmpty()) {
            return Optional.empty();
        }
        Optional<RunRow> sizing = runs.sizing(basis);
        if (sizing.isEmpty()) {
            // A sizing that failed is not tried again for the sake of an earlier year's months.
            return Optional.of(year(cause(changed), "", changed, latest))
                    .filter(any -> changed.last().getYear() == latest.get().getYear());
        }
        return Optional.of(drift(sizing.get(), latest.get())
                .map(detail -> year(RunCause.RUN_CAUSE_LOAD_DRIFT, detail, changed, latest))
                .orElseGet(() -> months(changed, latest.get())));
    }

    private Optional<Runs.Answered> answer(YearMonth month) {
        return Optional.ofNullable(answered.get(month));
    }

    private RunCause cause(RunBasis before) {
        return !before.getTariffSha256().equals(basis.getTariffSha256())
                ? RunCause.RUN_CAUSE_TARIFF_CHANGED
                : before.getRequestSha256().equals(basis.getRequestSha256())
                        ? RunCause.RUN_CAUSE_REQUESTED
                        : RunCause.RUN_CAUSE_REQUEST_CHANGED;
    }

    private RunCause cause(Collection<YearMonth> due) {
        if (!answered.keySet().containsAll(due)) {
            return RunCause.RUN_CAUSE_MONTH_COMPLETE;
        }
        return due.stream()
                .flatMap(month -> answer(month).stream())
                .map(Runs.Answered::basis)
                .filter(before -> !config.choosesSizes() && !before.equals(basis))
                .findFirst()
                .map(this::cause)
                .orElse(RunCause.RUN_CAUSE_MONTH_CHANGED);
    }

    /** Sets the last year's readings that the sizing did not have against the load that it took for those months. */
    private Optional<String> drift(RunRow sizing, YearMonth latest) {
        RunEnded sized = sizing.end().orElseThrow();
        List<YearMonth> fresh = months.completeUpTo(latest).stream()
                .filter(month -> !sizing.trigger().getMeteredMonthsList().contains(month.toString())
                        || sizing.trigger().getMonthsList().stream()
                                .anyMatch(had -> had.getMonth().equals(month.toString()) && !had.equals(digest(month))))
                .toList();
        double readKw = fresh.stream()
                .mapToDouble(month -> months.of(month).meanKw())
                .average()
                .orElse(0);
        double assumedKw = fresh.stream()
                .mapToDouble(month -> sized.getMonthlyMeanKw(month.getMonthValue() - 1))
                .average()
                .orElse(0);
        double peakKw = fresh.stream()
                .mapToDouble(month -> months.of(month).onSteps(60, Reading::kw).stream()
                        .filter(kw -> !Double.isNaN(kw))
                        .max()
                        .orElse(0))
                .max()
                .orElse(0);
        double allowed = config.feed().get(FeedInputs.DRIFT_FRACTION);
        if (Math.abs(readKw - assumedKw) > allowed * Math.abs(assumedKw)) {
            return Optional.of("The mean load of " + names(fresh) + " is " + Words.rounded(readKw)
                    + " kW, and the system was sized for " + Words.rounded(assumedKw) + " kW.");
        }
        return Optional.of("The highest hour of " + names(fresh) + " has " + Words.rounded(peakKw)
                        + " kW, and the system was sized for " + Words.rounded(sized.getPeakKw()) + " kW.")
                .filter(any -> peakKw > (1 + allowed) * sized.getPeakKw());
    }

    private Due year(RunCause cause, String detail, Set<YearMonth> changed, Optional<YearMonth> latest) {
        List<YearMonth> metered = latest.map(months::completeUpTo).orElse(List.of());
        Set<YearMonth> covered = new TreeSet<>(changed);
        covered.addAll(metered);
        // Another year's months are moved onto this one's weekdays, so their own bills need a run of their own.
        covered.removeIf(month -> month.getYear() != latest.orElseThrow().getYear());
        Due due =
                due(RunKind.RUN_KIND_YEAR, cause, detail.isEmpty() ? detail(cause, changed) : detail, covered, metered);
        latest.ifPresent(month -> due.work.setFirstMonth(month.toString()).setLastMonth(month.toString()));
        return due;
    }

    /** The latest of them that follow each other in one calendar year. Any others get the next run. */
    private Due months(NavigableSet<YearMonth> stale, YearMonth latest) {
        YearMonth first = stale.last();
        while (first.getMonthValue() > 1 && stale.contains(first.minusMonths(1))) {
            first = first.minusMonths(1);
        }
        Set<YearMonth> taken = stale.tailSet(first, true);
        RunCause cause = cause(taken);
        Due due = due(
                RunKind.RUN_KIND_MONTHS,
                cause,
                detail(cause, taken),
                taken,
                months.completeUpTo(Collections.min(List.of(latest, first.withMonth(TimeAxis.MONTHS)))));
        due.work.setFirstMonth(first.toString()).setLastMonth(stale.last().toString());
        return due;
    }

    /** @param last the latest schedule, if there has been one */
    Optional<Due> schedule(Optional<RunRow> last) {
        Optional<Integer> hours = config.feed().find(FeedInputs.SCHEDULE_HOURS);
        if (hours.isEmpty()
                || site.newestMinute()
                        <= last.map(run -> run.trigger().getNewestMinute()).orElse(0)
                || last.filter(run -> run.end().isEmpty()).isPresent()) {
            return Optional.empty();
        }
        String detail = "A reading for " + site.stamp(site.newestMinute()) + " came.";
        if (config.choosesSizes() && runs.sizing(basis).isEmpty()) {
            return runs.newestFirst().isEmpty() && config.hasLoad()
                    ? Optional.of(year(
                            RunCause.RUN_CAUSE_NEW_READING,
                            detail + " A schedule needs the sizes first.",
                            Set.of(),
                            Optional.empty()))
                    : Optional.empty();
        }
        // A ratchet looks back eleven months.
        Stretch past = months.between(
                site.firstMinute(site.month(site.newestMinute()).minusMonths(TimeAxis.MONTHS - 1)),
                site.newestMinute() + Reading.LONGEST_MINUTES);
        Reading newest = past.readings().get(past.readings().size() - 1);
        int from = (int) (site.time(past.readings().get(0).startMinute())
                        .truncatedTo(ChronoUnit.HOURS)
                        .toEpochSecond()
                / 60);
        int step = past.stepMinutes();
        Due due = due(RunKind.RUN_KIND_SCHEDULE, RunCause.RUN_CAUSE_NEW_READING, detail, List.of(), List.of());
        due.event.setNewestMinute(site.newestMinute());
        lay(
                new Stretch(from, from + (newest.endMinute() - from + step - 1) / step * step, past.readings()),
                due.work.setScheduleHours(hours.get()));
        if (!Double.isNaN(newest.socFraction())) {
            due.work.setSocFraction(newest.socFraction());
        }
        return Optional.of(due);
    }

    private Due due(
            RunKind kind, RunCause cause, String detail, Collection<YearMonth> covered, List<YearMonth> metered) {
        SiteRun.Builder work = SiteRun.newBuilder().setKind(kind);
        if (!metered.isEmpty()) {
            lay(months.joined(metered), work);
        }
        runs.sizing(basis)
                .flatMap(RunRow::end)
                .filter(any -> config.choosesSizes())
                .ifPresent(end -> work.setSizes(end.getSizes()));
        return new Due(
                RunTriggered.newBuilder()
                        .setKind(kind)
                        .setCause(cause)
                        .setDetail(detail)
                        .setBasis(basis)
                        .addAllMonths(covered.stream().map(this::digest).toList())
                        .addAllMeteredMonths(
                                metered.stream().map(YearMonth::toString).toList()),
                work);
    }

    private static void lay(Stretch readings, SiteRun.Builder work) {
        int step = readings.stepMinutes();
        Function<ToDoubleFunction<Reading>, NumberList> column = value -> {
            Series values = readings.onSteps(step, value);
            return Wire.encode(values.stream().allMatch(Double::isNaN) ? Series.EMPTY : values);
        };
        work.setFirstMinute(readings.fromMinute())
                .setStepMinutes(step)
                .setKw(column.apply(Reading::kw))
                .setKvar(column.apply(Reading::kvar))
                .setGridKw(column.apply(Reading::gridKw));
    }

    private MonthDigest digest(YearMonth month) {
        return MonthDigest.newBuilder()
                .setMonth(month.toString())
                .setReadingsSha256(months.of(month).sha256())
                .build();
    }

    private static String detail(RunCause cause, Collection<YearMonth> due) {
        return switch (cause) {
            case RUN_CAUSE_MONTH_COMPLETE -> "The readings of " + names(due) + " are complete.";
            case RUN_CAUSE_MONTH_CHANGED -> "The readings of " + names(due) + " changed.";
            case RUN_CAUSE_TARIFF_CHANGED -> "The site's tariff changed.";
            case RUN_CAUSE_REQUEST_CHANGED -> "The site's request changed.";
            default -> "A run was asked for.";
        };
    }

    private static String names(Collection<YearMonth> months) {
        return months.stream().map(YearMonth::toString).collect(Collectors.joining(", "));
    }
}
