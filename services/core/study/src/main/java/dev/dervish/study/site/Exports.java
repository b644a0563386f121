package dev.dervish.study.site;

import dev.dervish.study.Series;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The power that leaves the site at each step, by the price that it earns. */
public record Exports(int steps, Map<ExportKind, Series> kwByKind) {
    public Exports {
        kwByKind = Collections.unmodifiableMap(new TreeMap<>(kwByKind));
    }

    public static Exports none(int steps) {
        return new Exports(steps, Map.of());
    }

    public Series kw(ExportKind kind) {
        return Optional.ofNullable(kwByKind.get(kind)).orElseGet(() -> Series.constant(steps, 0));
    }

    public Series totalKw() {
        return kwByKind.values().stream().reduce(Series.constant(steps, 0), Series::plus);
    }

    public Exports plus(Exports other) {
        Map<ExportKind, Series> both = new TreeMap<>(kwByKind);
        other.kwByKind.forEach((kind, powerKw) -> both.merge(kind, powerKw, Series::plus));
        return new Exports(steps, both);
    }
}
