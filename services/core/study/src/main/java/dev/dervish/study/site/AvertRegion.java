package dev.dervish.study.site;

import java.util.Arrays;

/** The regions of the EPA's AVERT, under the codes of its files. Alaska and Hawaii have eGRID's annual factors. */
public enum AvertRegion {
    CA("California"),
    CENT("Central"),
    FL("Florida"),
    MIDA("Mid-Atlantic"),
    MIDW("Midwest"),
    NCSC("Carolinas"),
    NE("New England"),
    NW("Northwest"),
    NY("New York"),
    RM("Rocky Mountains"),
    SE("Southeast"),
    SW("Southwest"),
    TN("Tennessee"),
    TE("Texas"),
    AKGD("Alaska"),
    HIMS("Hawaii (except Oahu)"),
    HIOA("Hawaii (Oahu)");

    private final String label;

    AvertRegion(String label) {
        this.label = label;
    }

    /** The name in requests and results. */
    public String label() {
        return label;
    }

    boolean isAnnual() {
        return this == AKGD || this == HIMS || this == HIOA;
    }

    static AvertRegion labelled(String label) {
        return Arrays.stream(values())
                .filter(region -> region.label.equals(label))
                .findFirst()
                .orElseThrow();
    }
}
