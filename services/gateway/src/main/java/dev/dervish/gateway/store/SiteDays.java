package dev.dervish.gateway.store;

import dev.dervish.formats.meter.Reading;
import dev.dervish.proto.v1.ReadingColumns;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A site's readings as they stand, a day to a row. None is kept in memory between calls. */
record SiteDays(Sql sql, String siteId) {
    static final int DAY_MINUTES = 24 * 60;

    /** In order, with the rest of their days. */
    List<Reading> between(int fromMinute, int toMinute) {
        return sql
                .list(
                        row -> ReadingWire.decode(Sql.parse(ReadingColumns.parser(), row.getBytes(1))),
                        "SELECT readings FROM site_days WHERE site_id = ? AND epoch_day BETWEEN ? AND ? ORDER BY epoch_day",
                        siteId,
                        fromMinute / DAY_MINUTES,
                        toMinute / DAY_MINUTES)
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Returns whether anything changed. */
    boolean merge(List<Reading> received, long offset) {
        Map<Integer, List<Reading>> before = new TreeMap<>();
        for (Reading reading : received) {
            for (int minute :
                    new int[] {reading.startMinute(), Math.max(reading.startMinute(), reading.endMinute() - 1)}) {
                before.computeIfAbsent(minute / DAY_MINUTES, day -> between(minute, minute));
            }
        }
        NavigableMap<Integer, Reading> all = new TreeMap<>();
        before.values().forEach(day -> day.forEach(reading -> all.put(reading.startMinute(), reading)));
        for (Reading reading : received) {
            Map<Integer, Reading> replaced =
                    all.subMap(reading.startMinute(), reading.startMinute() + Math.max(1, reading.minutes()));
            if (replaced.values().stream().allMatch(earlier -> earlier.revision() <= reading.revision())) {
                replaced.clear();
                all.put(reading.startMinute(), reading);
            }
        }
        boolean changed = false;
        for (Map.Entry<Integer, List<Reading>> day : before.entrySet()) {
            List<Reading> after = List.copyOf(all.subMap(day.getKey() * DAY_MINUTES, (day.getKey() + 1) * DAY_MINUTES)
                    .values());
            if (!after.equals(day.getValue())) {
                changed = true;
                byte[] stored = ReadingWire.encode(after).toByteArray();
                if (sql.update(
                                "UPDATE site_days SET changed_offset = ?, readings = ? WHERE site_id = ? AND epoch_day = ?",
                                offset,
                                stored,
                                siteId,
                                day.getKey())
                        == 0) {
                    sql.update("INSERT INTO site_days VALUES (?, ?, ?, ?)", siteId, day.getKey(), offset, stored);
                }
            }
        }
        return changed;
    }
}
