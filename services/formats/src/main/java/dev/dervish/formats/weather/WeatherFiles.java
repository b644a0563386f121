package dev.dervish.formats.weather;

import dev.dervish.formats.JsonReader;
import dev.dervish.formats.TextBytes;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.weather.SolarWeather;
import dev.dervish.study.weather.WindResource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads a weather file of any known format, or adds to the messages, under the file's name, why it cannot. */
public final class WeatherFiles {
    /** The WIND Toolkit's year at five minutes, with every height, is under half of this. */
    public static final int MAX_BYTES = 64 << 20;

    private interface Maker<T> {
        T make(Readings readings, String name, Place place, Messages messages) throws Unreadable;
    }

    private WeatherFiles() {}

    public static Optional<SolarWeather> solar(byte[] content, String name, Place place, Messages messages) {
        return read(content, name, place, messages, SolarYear::of);
    }

    public static Optional<WindResource> wind(byte[] content, String name, Place place, Messages messages) {
        return read(content, name, place, messages, WindYear::of);
    }

    private static <T> Optional<T> read(byte[] content, String name, Place place, Messages messages, Maker<T> maker) {
        try {
            return Optional.of(maker.make(readings(content, name, messages), name, place, messages));
        } catch (Unreadable refusal) {
            refusal.report(name, messages);
            return Optional.empty();
        }
    }

    private static Readings readings(byte[] content, String name, Messages messages) throws Unreadable {
        if (content.length > MAX_BYTES) {
            throw new Unreadable("larger than " + (MAX_BYTES >> 20) + " MB", "Give one year of weather at one place");
        } else if (content.length > 3 && content[0] == 'P' && content[1] == 'K' && content[2] == 3) {
            throw new Unreadable("is a zip archive or a workbook", "Unpack it, or save it as CSV");
        }
        String text = TextBytes.decode(content, name, messages);
        if (text.stripLeading().startsWith("{")) {
            return PvWattsReply.read(json(content, name, messages));
        }
        Table table = new Table(text);
        Optional<Readings> fixed = Epw.read(table).or(() -> Tmy2.read(table));
        if (fixed.isPresent()) {
            return fixed.get();
        }
        return HeadedCsv.find(table)
                .orElseThrow(() -> new Unreadable(
                        "is not a weather file of a known format",
                        "Give NSRDB or SAM CSV, TMY2, TMY3, EPW, PVGIS TMY CSV, PVWatts's hourly export, SRW or WIND"
                                + " Toolkit CSV"))
                .read();
    }

    private static Value json(byte[] content, String name, Messages messages) {
        try {
            return JsonReader.readObject(new ByteArrayInputStream(content), name, messages)
                    .orElse(Value.Members.NONE);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
