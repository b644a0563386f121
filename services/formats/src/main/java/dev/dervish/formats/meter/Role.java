package dev.dervish.formats.meter;

/** What a run of values measures. */
enum Role {
    IMPORT,
    /** Consumption, which is the import unless something else is called that. */
    USAGE,
    NET,
    UNKNOWN,
    EXPORT,
    /** Production, which is the export where it stands beside usage. */
    GENERATION,
    LAGGING,
    LEADING,
    PRICE,
    /** Costs, weather, identifiers, other fuels and the parts of a price. */
    OTHER;

    boolean isOutward() {
        return this == EXPORT || this == GENERATION;
    }

    boolean isReactive() {
        return this == LAGGING || this == LEADING;
    }

    /** The role of a column in a row or block that has a label of its own. */
    Role labelled(Role label) {
        if (label == OTHER) {
            return OTHER;
        } else if (isReactive()) {
            return label.isOutward() || label == LEADING ? LEADING : this;
        }
        return (this == USAGE || this == UNKNOWN) && label != UNKNOWN ? label : this;
    }
}
