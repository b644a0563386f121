package dev.dervish.gateway.site;

import dev.dervish.gateway.store.RunRow;
import dev.dervish.proto.v1.MonthBill;
import dev.dervish.proto.v1.RunBasis;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What a site's runs, schedules aside, have settled so far. */
record Runs(List<RunRow> newestFirst) {
    /** The readings that a month's latest run had, and all else that it stood on. */
    record Answered(String readingsSha256, RunBasis basis) {}

    /** A month's bills, and the run that gave them. */
    record Billed(MonthBill bills, String studyId) {}

    boolean busy() {
        return newestFirst.stream().anyMatch(run -> run.end().isEmpty());
    }

    Optional<RunBasis> basis() {
        return newestFirst.stream().findFirst().map(run -> run.trigger().getBasis());
    }

    NavigableMap<YearMonth, Answered> answered() {
        NavigableMap<YearMonth, Answered> months = new TreeMap<>();
        newestFirst.forEach(run -> run.trigger()
                .getMonthsList()
                .forEach(month -> months.putIfAbsent(
                        YearMonth.parse(month.getMonth()),
                        new Answered(month.getReadingsSha256(), run.trigger().getBasis()))));
        return months;
    }

    /** A month whose latest run has no plan, or none yet, has no bills. */
    NavigableMap<YearMonth, Billed> billed() {
        NavigableMap<YearMonth, Billed> months = new TreeMap<>();
        Set<String> superseded = new HashSet<>();
        for (RunRow run : newestFirst) {
            run.end()
                    .ifPresent(end -> end.getBillsList().stream()
                            .filter(bill -> !superseded.contains(bill.getMonth()))
                            .forEach(bill -> months.putIfAbsent(
                                    YearMonth.parse(bill.getMonth()), new Billed(bill, run.studyId()))));
            run.trigger().getMonthsList().forEach(month -> superseded.add(month.getMonth()));
        }
        return months;
    }

    /** The latest that chose sizes on this basis. */
    Optional<RunRow> sizing(RunBasis basis) {
        return newestFirst.stream()
                .takeWhile(run -> run.trigger().getBasis().equals(basis))
                .filter(run ->
                        run.end().filter(end -> end.getMonthlyMeanKwCount() > 0).isPresent())
                .findFirst();
    }
}
