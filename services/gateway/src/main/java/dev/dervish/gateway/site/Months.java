package dev.dervish.gateway.site;

import dev.dervish.formats.meter.Reading;
import dev.dervish.formats.meter.Stretch;
import dev.dervish.gateway.store.SiteModels;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.input.Inputs;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A site's readings by the months of its own clock, each read when it is first asked for. */
final class Months {
    private static final double LEAST_LATE_SHARE = 0.9;

    private final SiteRow site;
    private final Inputs feed;
    private final BiFunction<Integer, Integer, List<Reading>> readingsBetween;
    private final Map<YearMonth, Stretch> read = new HashMap<>();

    Months(SiteRow site, SiteConfig config, SiteModels models) {
        this(site, config, (from, to) -> models.readings(site, from, to));
    }

    Months(SiteRow site, SiteConfig config, BiFunction<Integer, Integer, List<Reading>> readingsBetween) {
        this.site = site;
        this.readingsBetween = readingsBetween;
        feed = config.feed();
    }

    Stretch between(int fromMinute, int toMinute) {
        return Stretch.of(
                fromMinute,
                toMinute,
                readingsBetween.apply(fromMinute, toMinute),
                feed.find(FeedInputs.INTERVAL_MINUTES).orElse(0));
    }

    Stretch of(YearMonth month) {
        return read.computeIfAbsent(
                month, any -> between(site.firstMinute(month), site.firstMinute(month.plusMonths(1))));
    }

    boolean isComplete(YearMonth month) {
        double share = of(month).coveredShare();
        return share == 1
                || (share >= LEAST_LATE_SHARE
                        && site.newestMinute() >= of(month).toMinute() + 60 * feed.get(FeedInputs.LATE_HOURS));
    }

    /** The complete ones among the twelve that end with this, in order. */
    List<YearMonth> completeUpTo(YearMonth last) {
        return Stream.iterate(last.minusMonths(TimeAxis.MONTHS - 1), month -> month.plusMonths(1))
                .limit(TimeAxis.MONTHS)
                .filter(this::isComplete)
                .toList();
    }

    /** Some months as one, with nothing in those between them. */
    Stretch joined(List<YearMonth> months) {
        return new Stretch(
                of(months.get(0)).fromMinute(),
                of(months.get(months.size() - 1)).toMinute(),
                months.stream()
                        .flatMap(month -> of(month).readings().stream())
                        .distinct()
                        .toList());
    }
}
