package dev.dervish.formats.weather;

import dev.dervish.study.Messages;
import dev.dervish.study.Words;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles where a file's weather is, and by which clock, from what the file and the user say. */
final class Siting {
    private static final double FAR_KM = 100;
    private static final double EARTH_RADIUS_KM = 6371;

    /** Clouds move the middle of the daylight by less than this. */
    private static final double DOUBTFUL_HOURS = 0.6;

    private static final double WRONG_HOURS = 1.75;

    private final Station station;
    private final Place place;
    private final String name;
    private final Messages messages;
    private final boolean far;

    Siting(Station station, Place place, String name, Messages messages) {
        this.station = station;
        this.place = place;
        this.name = name;
        this.messages = messages;
        double awayKm = awayKm();
        far = awayKm > FAR_KM;
        if (far) {
            messages.warn(
                    name,
                    "is for latitude " + Words.rounded(latitude().orElseThrow()) + " and longitude "
                            + Words.rounded(longitude().orElseThrow()) + ", " + Math.round(awayKm)
                            + " km from the site. Its own place and clock were used; check that it is the right file");
        }
    }

    Optional<Double> latitude() {
        return station.latitude().or(place::latitude);
    }

    Optional<Double> longitude() {
        return station.longitude().or(place::longitude);
    }

    /** The offset of the site's standard time, if the user or the file states it. */
    Optional<Double> statedOffsetHours() {
        return place.utcOffsetHours().filter(offset -> !far).or(station::localOffsetHours);
    }

    /** The same, or else that of the longitude. */
    double offsetHours() throws Unreadable {
        Optional<Double> stated = statedOffsetHours();
        if (stated.isPresent()) {
            return stated.get();
        }
        double longitude = longitude()
                .orElseThrow(() -> new Unreadable(
                        "is stamped in UTC and does not say where it is", "Give the site's longitude or time zone"));
        double offset = (double) Math.round(longitude / 15);
        messages.warn(
                name,
                "does not give the site's time zone, so " + Shift.clock(offset)
                        + " was taken from the longitude. Give the time zone if the site keeps another");
        return offset;
    }

    /**
     * The offset of a solar file's stamps, which its daylight must bear out.
     *
     * @param noonHour the middle of the daylight by those stamps
     */
    double stampOffsetHours(double noonHour, double longitude) throws Unreadable {
        double shown = noonHour - 12 + longitude / 15;
        Optional<Double> stated = station.stampOffsetHours().or(this::statedOffsetHours);
        if (stated.isEmpty()) {
            // Few places keep a half hour, so the daylight must show it plainly.
            double offset = Math.abs(shown - Math.rint(shown)) > 0.35 ? Math.floor(shown) + 0.5 : Math.rint(shown);
            if (Math.abs(offset - longitude / 15) > 3.5) {
                throw new Unreadable(
                        "gives no time zone, and its daylight is not on local time at longitude "
                                + Words.rounded(longitude),
                        "Check the longitude's sign, or state the Time Zone of the stamps above the headings");
            }
            messages.warn(
                    name,
                    "gives no time zone, so " + Shift.clock(offset) + " was taken from its longitude and its hours of"
                            + " daylight. Give the time zone if the site keeps another");
            return offset;
        }
        double error = Math.IEEEremainder(shown - stated.get(), 24);
        String problem = "its daylight comes " + Math.round(60 * Math.abs(error)) + " minutes "
                + (error > 0 ? "later" : "earlier") + " than the sun at longitude " + Words.rounded(longitude) + " on "
                + Shift.clock(stated.get());
        String advice = "Check the time zone, the longitude's sign, and that the stamps are not on summer time";
        if (Math.abs(error) > WRONG_HOURS) {
            throw new Unreadable(problem, advice);
        } else if (Math.abs(error) > DOUBTFUL_HOURS) {
            messages.warn(name, problem + ". " + advice);
        }
        return stated.get();
    }

    /** Along the great circle; 0 unless both places are known. */
    private double awayKm() {
        if (Stream.of(station.latitude(), station.longitude(), place.latitude(), place.longitude())
                .anyMatch(Optional::isEmpty)) {
            return 0;
        }
        double from = Math.toRadians(station.latitude().orElseThrow());
        double to = Math.toRadians(place.latitude().orElseThrow());
        double across = Math.toRadians(
                station.longitude().orElseThrow() - place.longitude().orElseThrow());
        double cosine = Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(across);
        return EARTH_RADIUS_KM * Math.acos(Math.max(-1, Math.min(1, cosine)));
    }
}
