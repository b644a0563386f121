package dev.dervish.planning.site;

import dev.dervish.study.site.ExportKind;
import java.util.Locale;

/** The terms on which a site exports. It has one at a time, so each is a study of its own. */
public enum Regime {
    NET_METERING,
    WHOLESALE,
    NO_EXPORTS;

    public boolean has(ExportKind kind) {
        return this == (kind == ExportKind.WHOLESALE ? WHOLESALE : NET_METERING);
    }

    /** As a result spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
