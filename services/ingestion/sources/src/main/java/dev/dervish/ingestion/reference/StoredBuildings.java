package dev.dervish.ingestion.reference;

import dev.dervish.formats.ReferenceFiles;
import dev.dervish.ingestion.WholeFile;
import dev.dervish.study.Series;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.ReferenceCity;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reference buildings from the store, which fetches a file the first time that it is needed. */
public final class StoredBuildings implements ReferenceBuildings {
    private final Supplier<ReferenceStore> store;
    private final Optional<String> mirror;
    private final Consumer<String> progress;

    /** @param store asked only when a study names a building, as most do not */
    public StoredBuildings(Supplier<ReferenceStore> store, Optional<String> mirror, Consumer<String> progress) {
        this.store = store;
        this.mirror = mirror;
        this.progress = progress;
    }

    @Override
    public Series hourlyShares(ReferenceCity city, String building) {
        try {
            return ReferenceFiles.hourlyShares(content(ReferenceFiles.electricProfile(city, building)));
        } catch (IOException failure) {
            throw unavailable(failure);
        }
    }

    @Override
    public double annualKwh(ReferenceCity city, String building) {
        try {
            return ReferenceFiles.annualKwh(content(ReferenceFiles.ANNUAL_ELECTRIC_KWH), city, building);
        } catch (IOException failure) {
            throw unavailable(failure);
        }
    }

    private byte[] content(String path) throws IOException {
        ReferenceStore opened = store.get();
        Manifest.Entry entry = opened.manifest().entry(path);
        Optional<byte[]> stored = opened.read(entry);
        if (stored.isPresent()) {
            return stored.get();
        }
        progress.accept("fetching " + path);
        return new ReferenceFetch(opened, mirror).one(entry);
    }

    private static Unavailable unavailable(IOException failure) {
        return new Unavailable(
                WholeFile.reason(failure),
                "Run `dervish data fetch` when online, or `dervish data import PATH` with a copy, or give loads_kw",
                failure);
    }
}
