package dev.dervish.study.site;

import java.util.Locale;

/** What a load is for. */
public enum EndUse {
    ELECTRIC,
    SPACE_HEATING,
    DOMESTIC_HOT_WATER,
    PROCESS_HEAT,
    COOLING;

    public static final double KWH_PER_MMBTU = 293.07107;
    public static final double KW_PER_TON = 3.51685;

    public boolean isHeat() {
        return this != ELECTRIC && this != COOLING;
    }

    /** As the reference data spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
