package dev.dervish.formats.meter;

import java.time.ZoneId;
import java.util.Optional;

/** A meter file as it stands, before any repair. */
public final class MeterReadings {
    final String name;
    final String format;
    final Clock clock;

    /** What was read, in which unit. */
    final String origin;

    final Channel importKw;
    final Channel exportKw;
    final Channel laggingKvar;
    final Channel leadingKvar;

    MeterReadings(
            String name,
            Contents contents,
            String origin,
            Channel importKw,
            Channel exportKw,
            Channel laggingKvar,
            Channel leadingKvar) {
        this.name = name;
        this.format = contents.format();
        this.clock = contents.clock();
        this.origin = origin;
        this.importKw = importKw;
        this.exportKw = exportKw;
        this.laggingKvar = laggingKvar;
        this.leadingKvar = leadingKvar;
    }

    public boolean hasStamps() {
        return clock.kind() != Clock.Kind.NONE;
    }

    /** The zone that the file itself settles. */
    public Optional<ZoneId> zone() {
        return clock.zone();
    }

    boolean hasReactive() {
        return laggingKvar.size() + leadingKvar.size() > 0;
    }

    public int intervalMinutes() {
        return importKw.usualLengthMinutes();
    }

    /** Intervals as listed, with repeats and blanks. */
    public int count() {
        return importKw.size();
    }

    public double importKwh() {
        return importKw.energy();
    }

    public double exportKwh() {
        return exportKw.energy();
    }

    public double peakImportKw() {
        return importKw.read().mapToDouble(importKw::value).max().orElse(0);
    }
}
