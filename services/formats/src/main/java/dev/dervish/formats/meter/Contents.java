package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Every run of values in a file, before any is chosen. */
record Contents(String format, Clock clock, Marks marks, List<Track> tracks) {

    /** Recognises a file by what is in it. */
    static Contents of(byte[] content, Context context) {
        Limits.requireBytes(content.length, Limits.BYTES);
        context.choice(Option.DATE_ORDER, context.options().dateOrder(), DateOrder.NAMES);
        if (Archive.begins(content)) {
            Archive archive = Archive.of(content);
            return archive.part(Workbook.INDEX).isPresent()
                    ? of(Workbook.read(archive, context), "xlsx", context)
                    : of(archive.only(), context);
        } else if (content.length > 1 && content[0] == (byte) 0xD0 && content[1] == (byte) 0xCF) {
            throw new Refusal("is an old or encrypted Excel workbook", "Save it as xlsx or CSV");
        }
        return Xml.begins(content)
                ? GreenButton.read(new Xml(content), context)
                : of(CsvTable.read(content, context), "CSV", context);
    }

    private static Contents of(Table table, String format, Context context) {
        return Nem12.begins(table) ? Nem12.read(table, context) : TableReader.read(table, format, context);
    }

    boolean holdsOnlyPrices() {
        Set<Role> roles = tracks.stream().map(track -> track.label.role()).collect(Collectors.toSet());
        return roles.contains(Role.PRICE)
                && Set.of(Role.PRICE, Role.OTHER, Role.UNKNOWN).containsAll(roles);
    }
}
