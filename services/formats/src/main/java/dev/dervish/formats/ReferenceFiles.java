package dev.dervish.formats;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.site.ReferenceCity;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The names and contents of the DOE reference buildings' files. Their hashes are checked first, so they are sound. */
public final class ReferenceFiles {
    public static final String ANNUAL_ELECTRIC_KWH = "load_profiles/total_electric_annual_kwh.json";

    private ReferenceFiles() {}

    public static String electricProfile(ReferenceCity city, String building) {
        return "load_profiles/electric/crb8760_norm_" + city.label() + "_" + building + ".dat";
    }

    public static Series hourlyShares(byte[] profile) {
        return Series.of(new String(profile, StandardCharsets.US_ASCII)
                .lines()
                .filter(line -> !line.isBlank())
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    public static double annualKwh(byte[] totals, ReferenceCity city, String building) throws IOException {
        return JsonReader.readObject(new java.io.ByteArrayInputStream(totals), ANNUAL_ELECTRIC_KWH, new Messages())
                .map(table -> table.at(city.label(), building.toLowerCase(Locale.ROOT))
                        .number())
                .filter(Double::isFinite)
                .orElseThrow(() -> new IOException("it has no annual energy for " + building + " in " + city.label()));
    }
}
