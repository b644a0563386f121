package dev.dervish.formats.meter;

/** Which end of its interval a stamp marks, as far as the file says. */
enum Marks {
    START,
    END,
    UNSTATED,
    /** Starts by the format's own rule, which no option changes. */
    SETTLED
}
