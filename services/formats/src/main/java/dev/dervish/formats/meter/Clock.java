package dev.dervish.formats.meter;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/**
 * What a file's stamps count. They are held as minutes from 1970 on that clock.
 *
 * @param zone the zone that the file itself settles
 */
record Clock(Kind kind, Optional<ZoneId> zone) {
    static final Clock NONE = new Clock(Kind.NONE, Optional.empty());
    static final Clock WALL = new Clock(Kind.WALL, Optional.empty());

    /** No stamps, a local clock, or instants. */
    enum Kind {
        NONE,
        WALL,
        UTC
    }

    static LocalDateTime shown(long minute) {
        return LocalDateTime.ofEpochSecond(minute * 60, 0, ZoneOffset.UTC);
    }

    static Instant instant(long minute) {
        return Instant.ofEpochSecond(minute * 60);
    }

    static int minute(ZonedDateTime time) {
        return (int) Math.floorDiv(time.toEpochSecond(), 60);
    }

    /** The site's zone: the user's word, or else the file's. */
    Optional<ZoneId> local(MeterOptions options) {
        return options.zone().or(() -> zone);
    }

    /** Refuses instants that no zone places on the site's clock. */
    void requirePlaceable(Optional<ZoneId> local, Context context) {
        if (local.isEmpty() && kind == Kind.UTC) {
            throw new Refusal(
                    "is stamped in UTC, and does not say what the site's clock showed",
                    "Give " + context.spelled(MeterOptions.Option.TIME_ZONE) + ", such as America/Denver");
        }
    }

    String text(int minute, MeterOptions options) {
        return kind == Kind.UTC
                ? instant(minute)
                        .atZone(local(options).orElse(ZoneOffset.UTC))
                        .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME)
                : shown(minute).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
