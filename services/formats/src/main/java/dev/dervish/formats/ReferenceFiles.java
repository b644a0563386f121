package dev.dervish.formats;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ReferenceCity;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The names and contents of the DOE reference buildings' files. Their hashes are checked first, so they are sound. */
public final class ReferenceFiles {

    private ReferenceFiles() {}

    public static String profile(EndUse use, ReferenceCity city, String building) {
        return "load_profiles/" + use.word() + "/crb8760_norm_"
                + (use == EndUse.PROCESS_HEAT ? "Industrial" : city.label()) + "_" + building + ".dat";
    }

    public static String annualTotals(EndUse use) {
        String kind =
                use == EndUse.ELECTRIC ? "total_electric" : use == EndUse.COOLING ? "cooling_electric" : use.word();
        return "load_profiles/" + kind + "_annual_" + (use.isHeat() ? "mmbtu" : "kwh") + ".json";
    }

    public static Series hourlyShares(byte[] profile) {
        return Series.of(new String(profile, StandardCharsets.US_ASCII)
                .lines()
                .filter(line -> !line.isBlank())
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    public static double annualEnergy(byte[] totals, EndUse use, ReferenceCity city, String building)
            throws IOException {
        return JsonReader.readObject(new java.io.ByteArrayInputStream(totals), annualTotals(use), new Messages())
                .map(table -> table.at(
                                city.label(), use == EndUse.ELECTRIC ? building.toLowerCase(Locale.ROOT) : building)
                        .number())
                .filter(Double::isFinite)
                .orElseThrow(() -> new IOException("it has no annual energy for " + building + " in " + city.label()));
    }
}
