package dev.dervish.formats;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.site.AvertRegion;
import dev.dervish.study.site.Pollutant;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The names and contents of AVERT's files. Their hashes are checked first, so they are sound. */
public final class AvertFiles {
    public static final String SHAPES = "emissions/AVERT_Data/avert_4326.shp";
    public static final String SHAPE_NAMES = "emissions/AVERT_Data/avert_4326.dbf";

    private static final int SHAPEFILE_HEADER_BYTES = 100;
    private static final double METERS_PER_DEGREE = 111_195;

    /** A region, and how far a place is from it; 0 inside. */
    public record Nearest(AvertRegion region, double meters) {}

    private AvertFiles() {}

    public static String factors(Pollutant pollutant) {
        return "emissions/AVERT_Data/AVERT_2023_" + pollutant.symbol() + "_lb_per_kwh.csv";
    }

    public static Series lbPerKwh(byte[] table, AvertRegion region) {
        List<String> lines = new String(table, StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        int column = List.of(lines.get(0).split(",", -1)).indexOf(region.name());
        return Series.of(
                TimeAxis.HOURS, hour -> Double.parseDouble(lines.get(hour + 1).split(",", column + 2)[column]));
    }

    /** From an ESRI shapefile of polygons in degrees, and the one-column dBASE table of their codes. */
    public static Nearest nearest(byte[] shapes, byte[] names, double latitude, double longitude) {
        ByteBuffer table = ByteBuffer.wrap(names).order(ByteOrder.LITTLE_ENDIAN);
        int firstRecord = table.getShort(8);
        int recordBytes = table.getShort(10);
        ByteBuffer file = ByteBuffer.wrap(shapes);
        List<Nearest> regions = new ArrayList<>();
        for (int at = SHAPEFILE_HEADER_BYTES; at < shapes.length; ) {
            int length = 2 * file.getInt(at + 4);
            String code = new String(
                    names, firstRecord + regions.size() * recordBytes, recordBytes, StandardCharsets.US_ASCII);
            regions.add(new Nearest(
                    AvertRegion.valueOf(code.strip()),
                    meters(file.slice(at + 8, length).order(ByteOrder.LITTLE_ENDIAN), latitude, longitude)));
            at += 8 + length;
        }
        // Of regions that overlap, as Oahu does Hawaii, the later is the finer.
        return regions.stream()
                .reduce((first, next) -> next.meters <= first.meters ? next : first)
                .orElseThrow();
    }

    /** On a flat map round the place, which is good for the few miles that matter. */
    private static double meters(ByteBuffer polygon, double latitude, double longitude) {
        int rings = polygon.getInt(36);
        int points = polygon.getInt(40);
        int firstPoint = 44 + 4 * rings;
        double eastScale = Math.cos(Math.toRadians(latitude));
        boolean inside = false;
        double nearest = Double.POSITIVE_INFINITY;
        for (int ring = 0; ring < rings; ring++) {
            int end = ring + 1 < rings ? polygon.getInt(48 + 4 * ring) : points;
            for (int point = polygon.getInt(44 + 4 * ring); point + 1 < end; point++) {
                int at = firstPoint + 16 * point;
                double east = (polygon.getDouble(at) - longitude) * eastScale;
                double north = polygon.getDouble(at + 8) - latitude;
                double across = (polygon.getDouble(at + 16) - longitude) * eastScale - east;
                double nextNorth = polygon.getDouble(at + 24) - latitude;
                double up = nextNorth - north;
                inside ^= (north > 0) != (nextNorth > 0) && east - north * across / up > 0;
                double along = Math.max(
                        0,
                        Math.min(
                                1,
                                -(east * across + north * up)
                                        / Math.max(Double.MIN_NORMAL, across * across + up * up)));
                nearest = Math.min(nearest, Math.pow(east + along * across, 2) + Math.pow(north + along * up, 2));
            }
        }
        return inside ? 0 : Math.sqrt(nearest) * METERS_PER_DEGREE;
    }
}
