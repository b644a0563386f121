package dev.dervish.ingestion.reference;

import dev.dervish.formats.AvertFiles;
import dev.dervish.formats.ReferenceFiles;
import dev.dervish.ingestion.WholeFile;
import dev.dervish.study.Series;
import dev.dervish.study.site.AvertFactors;
import dev.dervish.study.site.AvertRegion;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.Pollutant;
import dev.dervish.study.site.ReferenceCity;
import dev.dervish.study.site.ReferenceData;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reference data from the store, which fetches a file the first time that it is needed. */
public final class StoredData implements ReferenceData {
    /** Five miles. */
    private static final double FARTHEST_METERS = 8046;

    private final Supplier<ReferenceStore> store;
    private final Optional<String> mirror;
    private final Consumer<String> progress;

    /** @param store asked only when a study wants some of it */
    public StoredData(Supplier<ReferenceStore> store, Optional<String> mirror, Consumer<String> progress) {
        this.store = store;
        this.mirror = mirror;
        this.progress = progress;
    }

    @Override
    public Series hourlyShares(EndUse use, ReferenceCity city, String building) {
        try {
            return ReferenceFiles.hourlyShares(content(ReferenceFiles.profile(use, city, building)));
        } catch (IOException failure) {
            throw unavailable(failure);
        }
    }

    @Override
    public double annualEnergy(EndUse use, ReferenceCity city, String building) {
        try {
            return ReferenceFiles.annualEnergy(content(ReferenceFiles.annualTotals(use)), use, city, building);
        } catch (IOException failure) {
            throw unavailable(failure);
        }
    }

    @Override
    public Optional<AvertFactors> avert(
            Optional<AvertRegion> named, double latitude, double longitude, boolean needed) {
        try {
            AvertFiles.Nearest nearest = named.isPresent()
                    ? new AvertFiles.Nearest(named.get(), 0)
                    : AvertFiles.nearest(
                            content(AvertFiles.SHAPES, needed),
                            content(AvertFiles.SHAPE_NAMES, needed),
                            latitude,
                            longitude);
            if (nearest.meters() > FARTHEST_METERS) {
                return Optional.empty();
            }
            Map<Pollutant, Series> factors = new EnumMap<>(Pollutant.class);
            for (Pollutant pollutant : Pollutant.values()) {
                factors.put(
                        pollutant,
                        AvertFiles.lbPerKwh(content(AvertFiles.factors(pollutant), needed), nearest.region()));
            }
            return Optional.of(new AvertFactors(nearest.region(), nearest.meters(), factors));
        } catch (IOException failure) {
            throw unavailable(failure);
        }
    }

    private byte[] content(String path) throws IOException {
        return content(path, true);
    }

    private byte[] content(String path, boolean fetch) throws IOException {
        ReferenceStore opened = store.get();
        Manifest.Entry entry = opened.manifest().entry(path);
        Optional<byte[]> stored = opened.read(entry);
        if (stored.isPresent()) {
            return stored.get();
        }
        if (!fetch) {
            throw new IOException("it has not been fetched");
        }
        progress.accept("fetching " + path);
        return new ReferenceFetch(opened, mirror).one(entry);
    }

    private static Unavailable unavailable(IOException failure) {
        return new Unavailable(
                WholeFile.reason(failure),
                "Run `dervish data fetch` when online, or `dervish data import PATH` with a copy",
                failure);
    }
}
