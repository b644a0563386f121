package dev.dervish.formats.meter;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Green Button XML. Blocks of readings are tied to their type by links, or in a feed without links by their order. */
final class GreenButton {
    private static final int MOST_ENTRIES = 500_000;
    private static final int MOST_TYPES = 1000;

    private final List<EspiEntry> entries = new ArrayList<>();
    private final List<EspiEntry> types = new ArrayList<>();
    private final Map<String, EspiEntry> typeByLink = new HashMap<>();

    private GreenButton() {}

    static Contents read(Xml xml, Context context) {
        GreenButton feed = new GreenButton();
        EspiEntry entry = new EspiEntry();
        while (xml.next()) {
            if (xml.opens()) {
                entry.open(xml);
            } else if (xml.name().equals("entry")) {
                feed.keep(entry);
                entry = new EspiEntry();
            } else {
                entry.close(xml);
            }
        }
        feed.keep(entry);
        return new Contents("Green Button XML", feed.clock(context), Marks.SETTLED, feed.tracks());
    }

    private void keep(EspiEntry entry) {
        entries.add(entry);
        Limits.require(entries.size(), MOST_ENTRIES, "feed element");
        if (entry.isReadingType) {
            types.add(entry);
            typeByLink.put(entry.self, entry);
            Limits.require(types.size(), MOST_TYPES, "reading type");
        }
    }

    private Clock clock(Context context) {
        Optional<EspiEntry> local = entries.stream()
                .filter(entry -> entry.standardSeconds != Stamp.ABSENT
                        && entry.standardSeconds != 0
                        && Math.abs(entry.standardSeconds) <= 14 * 3600)
                .findFirst();
        int days = entries.stream().mapToInt(entry -> entry.days).sum();
        if (local.isPresent()
                && days > 1
                && entries.stream().mapToInt(entry -> entry.utcDays).sum() == days) {
            context.warn(
                    "its days begin at midnight UTC, so the utility may have written local time as UTC. The stamps were read"
                            + " as UTC, as the standard says: check the hour of the daily peak");
        }
        return new Clock(
                Clock.Kind.UTC,
                local.flatMap(entry -> entry.savesDaylight
                        ? Zones.saving(entry.standardSeconds / 60)
                        : Optional.of(ZoneOffset.ofTotalSeconds(entry.standardSeconds / 60 * 60))));
    }

    private List<Track> tracks() {
        for (EspiEntry meter : entries) {
            if (meter.isMeterReading) {
                meter.related.stream()
                        .map(typeByLink::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(type -> {
                            typeByLink.putIfAbsent(meter.self + "/IntervalBlock", type);
                            meter.related.stream()
                                    .filter(link -> link.contains("IntervalBlock"))
                                    .forEach(link -> typeByLink.putIfAbsent(link, type));
                        });
            }
        }
        typeByLink.remove("");
        Tracks tracks = new Tracks();
        Map<String, Integer> usagePoints = new HashMap<>();
        Map<EspiEntry, Label> labels = new HashMap<>();
        EspiEntry latest = types.isEmpty() ? null : types.get(0);
        for (EspiEntry entry : entries) {
            latest = entry.isReadingType ? entry : latest;
            if (entry.count == 0) {
                continue;
            } else if (latest == null) {
                throw new Refusal("has no ReadingType to give the unit of its readings", "Download the whole feed");
            }
            String parent = entry.self.substring(0, Math.max(0, entry.self.lastIndexOf('/')));
            EspiEntry type = Stream.of(entry.up, entry.self, parent)
                    .map(typeByLink::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(latest);
            String point = entry.self.substring(0, Math.max(0, entry.self.indexOf("/MeterReading")));
            usagePoints.putIfAbsent(point, usagePoints.size() + 1);
            Label kind = labels.computeIfAbsent(type, this::label);
            Track track = tracks.of(new Label(
                    kind.column(),
                    kind.heading(),
                    kind.role(),
                    kind.unit(),
                    "",
                    "usage point " + usagePoints.get(point),
                    false));
            Channel block = entry.readings.build();
            tracks.count(block.size());
            for (int index = 0; index < block.size(); index++) {
                track.add(
                        block.minute(index),
                        block.lengthMinutes(index),
                        block.value(index) * Math.pow(10, type.powerOfTen));
            }
        }
        if (tracks.list().isEmpty()) {
            throw new Refusal(
                    "is XML without Green Button interval readings", "Download the usage by interval, and not by bill");
        }
        return tracks.list();
    }

    /** By the standard's codes for unit, commodity, direction and accumulation. */
    private Label label(EspiEntry type) {
        if (Math.abs((long) type.powerOfTen) > 12) {
            throw new Refusal("has a powerOfTenMultiplier of " + type.powerOfTen, "Download the file again");
        }
        Unit unit = Unit.in(
                switch (type.uom) {
                    case 72 -> "Wh";
                    case 38 -> "W";
                    case 73 -> "varh";
                    case 63 -> "var";
                    default -> "";
                });
        Role role = switch (type.flowDirection) {
            case 19, 3 -> unit.isReactive() ? Role.LEADING : Role.EXPORT;
            case 4 -> unit.isReactive() ? Role.LAGGING : Role.NET;
            case 20 -> Role.OTHER;
            default -> unit.isReactive() ? Role.LAGGING : Role.IMPORT;
        };
        boolean cumulative = type.accumulation >= 1 && type.accumulation <= 3;
        boolean electric = unit.isStated() && type.commodity <= 2;
        return new Label(
                0,
                Heading.of((cumulative ? "cumulative " : "") + "ReadingType " + (types.indexOf(type) + 1)),
                electric ? role : Role.OTHER,
                unit,
                "",
                "",
                false);
    }
}
