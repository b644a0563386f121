package dev.dervish.gateway.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.formats.meter.Reading;
import dev.dervish.gateway.store.RunRow;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.proto.v1.MonthDigest;
import dev.dervish.proto.v1.RunEnded;
import dev.dervish.proto.v1.RunKind;
import dev.dervish.proto.v1.RunTriggered;
import dev.dervish.study.Value;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A site without a zone, and made readings of a steady load. */
class TriggerTest {
    private static final YearMonth JANUARY = YearMonth.of(2025, 1);
    private static final Value.Members SIZED = Value.Members.NONE.with("ElectricStorage", Value.Members.NONE);
    private static final Value.Members GIVEN = SIZED.withAt("ElectricStorage.size_kw", new Value.Quantity(1));

    private final NavigableMap<Integer, Reading> readings = new TreeMap<>();
    private final List<RunRow> runs = new ArrayList<>();
    private Value.Members request = GIVEN;

    private SiteRow site() {
        return new SiteRow(
                "id",
                "tenant",
                "name",
                0,
                Optional.empty(),
                false,
                new SiteConfig(request).basis(0),
                0,
                readings.isEmpty() ? 0 : readings.lastKey(),
                0,
                0);
    }

    private void send(YearMonth month, double kw) {
        IntStream.iterate(
                        site().firstMinute(month),
                        minute -> minute < site().firstMinute(month.plusMonths(1)),
                        minute -> minute + 60)
                .forEach(minute -> readings.put(minute, Reading.of(minute, 0, kw)));
    }

    /** Starts and ends each run that is due; a sizing takes the load to be 100 kW. */
    private List<String> settle() {
        List<String> started = new ArrayList<>();
        SiteRow site = site();
        SiteConfig config = new SiteConfig(request);
        while (started.size() < 5) {
            Optional<Trigger.Due> due = new Trigger(
                            site,
                            config,
                            new Months(
                                    site,
                                    config,
                                    (from, to) -> List.copyOf(
                                            readings.subMap(from, to).values())),
                            new Runs(runs))
                    .next(readings.keySet().stream()
                            .map(minute -> site.month(minute))
                            .collect(Collectors.toSet()));
            if (due.isEmpty()) {
                break;
            }
            RunTriggered run = due.get().event().build();
            RunEnded.Builder end = RunEnded.newBuilder();
            if (run.getKind() == RunKind.RUN_KIND_YEAR) {
                end.addAllMonthlyMeanKw(Collections.nCopies(12, 100.0)).setPeakKw(100);
            }
            runs.add(0, new RunRow(run, 0, Optional.of(end.build()), 0));
            started.add(SitePage.word(run.getCause()) + " " + SitePage.word(run.getKind()) + " "
                    + run.getMonthsList().stream().map(MonthDigest::getMonth).toList());
        }
        return started;
    }

    @Test
    void aMonthRunsOnceWhenItIsCompleteAndOnceWhenItChanges() {
        send(JANUARY, 100);
        Reading late = readings.remove(site().firstMinute(JANUARY) + 600);
        assertThat(settle()).isEmpty();
        readings.put(late.startMinute(), late);
        assertThat(settle()).containsExactly("month_complete months [2025-01]");
        send(JANUARY, 100);
        assertThat(settle()).isEmpty();
        send(JANUARY, 101);
        assertThat(settle()).containsExactly("month_changed months [2025-01]");
    }

    @Test
    void aMonthStopsWaitingForItsGapsThreeDaysOn() {
        send(JANUARY, 100);
        readings.remove(readings.lastKey());
        int due = site().firstMinute(JANUARY.plusMonths(1)) + 72 * 60;
        readings.put(due - 60, Reading.of(due - 60, 0, 1));
        assertThat(settle()).isEmpty();
        readings.put(due, Reading.of(due, 0, 1));
        assertThat(settle()).containsExactly("month_complete months [2025-01]");
    }

    @Test
    void monthsShareARunWithinACalendarYearAndANewTariffRunsThemAgain() {
        Stream.of(-1, 0, 1).forEach(offset -> send(JANUARY.plusMonths(offset), 100));
        assertThat(settle())
                .containsExactly("month_complete months [2025-01, 2025-02]", "month_complete months [2024-12]");
        request = request.withAt("Meta.description", new Value.Text("changes nothing"));
        assertThat(settle()).isEmpty();
        request = request.withAt("ElectricTariff.blended_annual_energy_rate", new Value.Quantity(1));
        assertThat(settle())
                .containsExactly("tariff_changed months [2025-01, 2025-02]", "tariff_changed months [2024-12]");
    }

    @Test
    void lastYearsMonthsServeTheSizingAndAreThenBilledOnTheirOwnCalendar() {
        request = SIZED;
        Stream.of(-1, 0).forEach(offset -> send(JANUARY.plusMonths(offset), 100));
        assertThat(settle()).containsExactly("month_complete year [2025-01]", "month_complete months [2024-12]");
    }

    @Test
    void aSiteIsSizedOnceAndAgainOnlyForDriftOrATariff() {
        request = SIZED;
        send(JANUARY, 100);
        assertThat(settle()).containsExactly("month_complete year [2025-01]");
        send(JANUARY.plusMonths(1), 110);
        assertThat(settle()).containsExactly("month_complete months [2025-02]");
        send(JANUARY.plusMonths(2), 50);
        assertThat(settle()).containsExactly("load_drift year [2025-01, 2025-02, 2025-03]");
        request = request.withAt("ElectricTariff.blended_annual_energy_rate", new Value.Quantity(1));
        assertThat(settle()).containsExactly("tariff_changed year [2025-01, 2025-02, 2025-03]");
    }
}
