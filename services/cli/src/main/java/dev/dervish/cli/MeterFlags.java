package dev.dervish.cli;

import dev.dervish.formats.meter.MeterFiles;
import dev.dervish.formats.meter.MeterOptions;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.site.Timestamps;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a meter or price file leaves open. */
final class MeterFlags {
    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The site's clock, such as America/Denver, for a file with stamps.")
    @Nullable
    String timeZone;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "kW, kWh, W, Wh, MW or MWh; for prices, $/kWh or $/MWh.")
    @Nullable
    String unit;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy, mdy or ymd.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--stamps",
            paramLabel = "WHICH",
            description = "Whether a stamp marks the start or the end of its interval.")
    @Nullable
    String stamps;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The heading or number of the column to read, or a meter or node.")
    @Nullable
    String column;

    static Optional<byte[]> content(Path file, Messages messages) {
        return UserFile.read(
                file,
                "a meter file",
                (source, name, said) -> Optional.of(source.readNBytes(MeterFiles.MAX_BYTES + 1)),
                messages);
    }

    /** Empty if none is given, or there is no such zone. */
    Optional<ZoneId> zone() {
        return Optional.ofNullable(timeZone).flatMap(name -> Timestamps.zoneNamed(name, advice -> {}));
    }

    Optional<MeterOptions> options(Optional<Integer> year, Messages messages) {
        String name = timeZone;
        if (name != null
                && Timestamps.zoneNamed(
                                name,
                                advice -> messages.reject(
                                        "--time-zone", new Value.Text(name), Timestamps.NO_ZONE, advice))
                        .isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new MeterOptions(
                zone(),
                Optional.ofNullable(unit),
                Optional.ofNullable(dateOrder),
                Optional.ofNullable(stamps),
                Optional.ofNullable(column),
                year,
                option -> "--" + option.name().toLowerCase(Locale.ROOT).replace('_', '-')));
    }
}
