package dev.dervish.formats.meter;

import dev.dervish.study.Messages;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The readings of one message. A bad one is set aside with its reason, and stops no other. */
public final class FeedBatch {
    static final String TIMESTAMP = "timestamp";
    static final List<String> NUMBERS = List.of("kw", "minutes", "kvar", "grid_kw", "soc_fraction", "revision");

    private static final int EVEN_RUN = 12;
    private static final double MOST_KW = 1e8;
    /** Allows for a site without a zone, whose clock may be ahead of UTC. */
    private static final int FUTURE_MINUTES = Stamp.DAY_MINUTES;

    /**
     * What a site's readings are held to.
     *
     * @param generates whether something behind its meter can make the load negative
     */
    public record Rules(Optional<ZoneId> zone, boolean generates, Instant now) {}

    /** A reading that was not taken, as it was written. */
    public record Aside(String reading, String reason) {}

    /** A reading's numbers, unchecked, with NaN for those that it lacks. */
    public record Values(double kw, double minutes, double kvar, double gridKw, double socFraction, double revision) {}

    /** One whose stamp the clock shows twice. */
    private record Twin(Values values, Supplier<String> written) {}

    private final Rules rules;
    private final Messages messages;
    private final List<Reading> readings = new ArrayList<>();
    private final List<Aside> asides = new ArrayList<>();
    private final Map<Integer, List<Twin>> twins = new LinkedHashMap<>();
    private boolean droppedOffsets;

    public FeedBatch(Rules rules, Messages messages) {
        this.rules = rules;
        this.messages = messages;
    }

    Rules rules() {
        return rules;
    }

    /** In the order in which they count: of two for one start, the later. */
    public List<Reading> readings() {
        return Collections.unmodifiableList(readings);
    }

    public List<Aside> asides() {
        return Collections.unmodifiableList(asides);
    }

    void setAside(String written, String reason) {
        asides.add(new Aside(written, reason + "."));
    }

    /** Adds a reading that begins at an instant. */
    public void add(long unixSeconds, Values values, Supplier<String> written) {
        warnIfUnplaced();
        put(Math.round(unixSeconds / 60.0), values, written);
    }

    void add(String timestamp, Values values, Supplier<String> written) {
        Stamp stamp = stamp(timestamp);
        OptionalLong shown = stamp == null ? OptionalLong.empty() : shownMinute(stamp);
        if (stamp == null || shown.isEmpty()) {
            setAside(
                    written.get(),
                    "Its timestamp is not a date and a time. Write it as 2025-07-01T14:00, with or without an offset");
        } else if (stamp.offsetMinutes() != Stamp.ABSENT) {
            warnIfUnplaced();
            put(shown.getAsLong() - (rules.zone().isPresent() ? stamp.offsetMinutes() : 0), values, written);
        } else {
            List<ZoneOffset> offsets = offsets(shown.getAsLong());
            if (offsets.isEmpty()) {
                setAside(written.get(), "The clock of Site.time_zone skips this time. Give the timestamp its offset");
            } else if (offsets.size() == 1) {
                put(shown.getAsLong() - offsets.get(0).getTotalSeconds() / 60, values, written);
            } else {
                twins.computeIfAbsent((int) shown.getAsLong(), minute -> new ArrayList<>())
                        .add(new Twin(values, written));
            }
        }
    }

    /** Null unless it has its year first, or counts seconds from 1970. */
    static @Nullable Stamp stamp(String timestamp) {
        Stamp stamp =
                timestamp.matches("\\d{10}(\\d{3})?") ? Stamp.parseCount(timestamp) : Stamp.parse(timestamp, false);
        return stamp != null && stamp.first() > 31 && !stamp.range() ? stamp : null;
    }

    private static OptionalLong shownMinute(Stamp stamp) {
        try {
            return stamp.minute() == Stamp.ABSENT
                    ? OptionalLong.empty()
                    : OptionalLong.of(LocalDate.of(stamp.first(), stamp.second(), stamp.third())
                                            .toEpochDay()
                                    * Stamp.DAY_MINUTES
                            + stamp.minute());
        } catch (DateTimeException impossible) {
            return OptionalLong.empty();
        }
    }

    private List<ZoneOffset> offsets(long shownMinute) {
        return rules.zone().orElse(ZoneOffset.UTC).getRules().getValidOffsets(Clock.shown(shownMinute));
    }

    void warnIfUnplaced() {
        if (rules.zone().isEmpty() && !droppedOffsets) {
            droppedOffsets = true;
            messages.warn(
                    "Site.time_zone",
                    "not set, so each stamp is taken at the hour that it shows, whatever its offset. Stamps in UTC then meet the wrong hours of the tariff, and daylight saving leaves a gap in spring and overwrites an hour in autumn");
        }
    }

    /** Settles what only the whole message can: the hour that repeats in autumn, and the length of evenly spaced readings. */
    public FeedBatch closed() {
        twins.forEach((shown, listed) -> {
            for (int index = 0; index < listed.size(); index++) {
                Twin twin = listed.get(index);
                if (listed.size() == 2) {
                    put(shown - offsets(shown).get(index).getTotalSeconds() / 60, twin.values, twin.written);
                } else {
                    setAside(
                            twin.written.get(),
                            "The clock of Site.time_zone shows this time twice. Give the timestamp its offset, or send both hours in one message");
                }
            }
        });
        twins.clear();
        int[] starts = readings.stream()
                .mapToInt(Reading::startMinute)
                .sorted()
                .distinct()
                .toArray();
        int[] steps = IntStream.range(1, starts.length)
                .map(index -> starts[index] - starts[index - 1])
                .distinct()
                .toArray();
        if (starts.length >= EVEN_RUN && steps.length == 1 && Reading.LONGEST_MINUTES % steps[0] == 0) {
            readings.replaceAll(reading -> reading.minutes() > 0 ? reading : reading.lasting(steps[0]));
        }
        return this;
    }

    void put(long startMinute, Values values, Supplier<String> written) {
        fault(startMinute, values)
                .ifPresentOrElse(
                        reason -> setAside(written.get(), reason),
                        () -> readings.add(new Reading(
                                (int) startMinute,
                                (int) values.minutes,
                                values.kw + 0.0,
                                values.kvar,
                                values.gridKw,
                                values.socFraction,
                                (long) values.revision)));
    }

    private Optional<String> fault(long startMinute, Values values) {
        if (startMinute <= 0 || startMinute > rules.now().getEpochSecond() / 60 + FUTURE_MINUTES) {
            return Optional.of("It begins before 1970 or in the future. Check the meter's clock");
        } else if (Double.isNaN(values.kw)) {
            return Optional.of("It has no kw. Give the interval's mean power");
        } else if (Math.abs(values.kw) > MOST_KW
                || Math.abs(values.kvar) > MOST_KW
                || Math.abs(values.gridKw) > MOST_KW) {
            return Optional.of("Its power is beyond 100,000,000. Give it in kW");
        } else if (values.kw < 0 && !rules.generates()) {
            return Optional.of(
                    "Its kw is negative. Give the load before any generation, or describe what the meter hides with PV.existing_kw, and send it again");
        } else if (isOutside(values.minutes, 1, Reading.LONGEST_MINUTES)) {
            return Optional.of("Its minutes are not a whole number from 1 to 60. Give readings of an hour or less");
        } else if (values.socFraction < 0 || values.socFraction > 1) {
            return Optional.of("Its soc_fraction is not from 0 to 1. Give a share, not a percentage");
        }
        return Optional.of("Its revision is not a whole number from 0 to 1e15")
                .filter(any -> isOutside(values.revision, 0, 1e15));
    }

    private static boolean isOutside(double given, double least, double most) {
        return !Double.isNaN(given) && (given < least || given > most || given != Math.rint(given));
    }
}
