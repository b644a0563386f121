package dev.dervish.study.site;

import java.util.Locale;

/** A price at which power can leave the site. */
public enum ExportKind {
    /** At the retail price, for no more energy in a year than the site buys. */
    NET_METERING,
    /** For what a net-metered site exports beyond that. */
    NET_METERING_EXCESS,
    WHOLESALE;

    /** As the names of outputs spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
