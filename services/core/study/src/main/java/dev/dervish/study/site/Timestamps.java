package dev.dervish.study.site;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** The study's calendar, and the check of a load's timestamps against it. */
public final class Timestamps {
    public static final String NO_ZONE = "is not a time zone";

    private static final String FORM = "Write it as 2024-03-10T14:00, with or without an offset such as -05:00";

    private Timestamps() {}

    /** While an input is faulty the calendar is a stand-in, good for checking the rest. */
    public static TimeAxis axis(Inputs load, Inputs site, Inputs settings) {
        int stepsPerHour = settings.get(SettingsInputs.TIME_STEPS_PER_HOUR);
        Optional<ZoneId> zone = zone(site);
        List<String> stamps = load.find(LoadInputs.TIMESTAMPS).orElse(List.of());
        if (stamps.isEmpty()) {
            if (zone.isPresent() && !load.given(LoadInputs.TIMESTAMPS) && !LoadInputs.PATH_TO_CSV.isNeededIn(load)) {
                site.warn(
                        SiteInputs.TIME_ZONE,
                        "the load has no timestamps, so as in REopt the year has no daylight saving: its values, and any weather or prices, are on standard time all year");
            }
            return new TimeAxis(
                    load.find(LoadInputs.YEAR).orElse(LoadInputs.REFERENCE_YEAR),
                    stepsPerHour,
                    Optional.empty(),
                    settings.get(SettingsInputs.V1_CONVENTIONS));
        }
        if (!site.given(SiteInputs.TIME_ZONE)) {
            site.missing(
                    SiteInputs.TIME_ZONE,
                    "Give the zone of the tariff's clock, such as \"America/Denver\", to go with the timestamps");
        }
        ZoneId local = zone.orElse(java.time.ZoneOffset.UTC);
        int year = load.find(LoadInputs.YEAR).orElseGet(() -> load.assume(LoadInputs.YEAR, yearOf(stamps, local)));
        TimeAxis axis = new TimeAxis(year, stepsPerHour, Optional.of(local));
        if (zone.isPresent()) {
            check(load, stamps, axis);
        }
        return axis;
    }

    public static Optional<ZoneId> zone(Inputs site) {
        return site.find(SiteInputs.TIME_ZONE).flatMap(name -> {
            Optional<ZoneId> zone = zoneNamed(name, advice -> site.reject(SiteInputs.TIME_ZONE, NO_ZONE, advice));
            zone.filter(known -> name.equalsIgnoreCase(known.getId()))
                    .ifPresent(known -> site.assume(SiteInputs.TIME_ZONE, known.getId()));
            return zone;
        });
    }

    /** In any letter case. If there is no such zone, {@code unknown} is told what to try. */
    public static Optional<ZoneId> zoneNamed(String name, Consumer<String> unknown) {
        Set<String> names = new TreeSet<>(ZoneId.getAvailableZoneIds());
        try {
            return Optional.of(ZoneId.of(
                    names.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name)));
        } catch (DateTimeException refused) {
            unknown.accept("Maybe you mean \"" + Words.nearest(name, names) + "\"");
            return Optional.empty();
        }
    }

    private static int yearOf(List<String> stamps, ZoneId zone) {
        return parse(stamps.get(0))
                .map(stamp -> stamp instanceof OffsetDateTime fixed
                        ? fixed.atZoneSameInstant(zone).getYear()
                        : LocalDate.from(stamp).getYear())
                .filter(year -> year >= 1 && year <= 9999)
                .orElse(LoadInputs.REFERENCE_YEAR);
    }

    private static void check(Inputs load, List<String> stamps, TimeAxis study) {
        int perHour = stamps.size() / study.hours();
        int loads = load.find(LoadInputs.LOADS_KW).map(Series::size).orElse(stamps.size());
        if (!load.given(LoadInputs.LOADS_KW) || loads != stamps.size()) {
            load.reject(LoadInputs.TIMESTAMPS, "does not match loads_kw", "Give one timestamp for each load");
            return;
        } else if (stamps.size() % study.hours() != 0 || !List.of(1, 2, 4).contains(perHour)) {
            load.reject(
                    LoadInputs.TIMESTAMPS,
                    "does not cover the " + study.hours() + " hours of " + study.year(),
                    "Give every 60, 30 or 15 minutes from 1 January to 31 December");
            return;
        }
        TimeAxis given = new TimeAxis(study.year(), perHour, study.zone());
        for (int step = 0; step < stamps.size(); step++) {
            Optional<TemporalAccessor> stamp = parse(stamps.get(step));
            boolean right = stamp.isPresent()
                    && (stamp.get() instanceof OffsetDateTime fixed
                            ? fixed.toInstant().equals(given.zonedStart(step).toInstant())
                            : LocalDateTime.from(stamp.get()).equals(given.start(step)));
            if (!right) {
                load.messages()
                        .reject(
                                LoadInputs.TIMESTAMPS.path() + "[" + step + "]",
                                new Value.Text(stamps.get(step)),
                                stamp.isEmpty()
                                        ? "is not a date and time"
                                        : "should be " + given.zonedStart(step).toOffsetDateTime(),
                                stamp.isEmpty()
                                        ? FORM
                                        : "Give the start of each step of one calendar year, in order. Stamps that ignore daylight saving need their offset");
                return;
            }
        }
    }

    private static Optional<TemporalAccessor> parse(String stamp) {
        try {
            return Optional.of(DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    stamp.strip().replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from));
        } catch (DateTimeException malformed) {
            return Optional.empty();
        }
    }
}
