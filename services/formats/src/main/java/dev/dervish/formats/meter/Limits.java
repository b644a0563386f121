package dev.dervish.formats.meter;

/** The most that is read. Ten years at five minutes are 1.05 million readings a channel. */
final class Limits {
    /** Also what an archive may inflate to. */
    static final int BYTES = 512 << 20;

    /** A table is held in memory, where XML is streamed. */
    static final int TABLE_BYTES = 256 << 20;

    static final int ROWS = 5_000_000;
    static final int COLUMNS = 2_000;
    static final int CELLS = 50_000_000;
    static final int READINGS = 10_000_000;
    static final int CHANNELS = 20_000;
    static final int INFLATION = 200;
    static final int FIRST_YEAR = 1970;
    static final int LAST_YEAR = 2100;

    private static final String ADVICE = "Export fewer years, meters or columns";

    private Limits() {}

    static void require(long found, int most, String what) {
        if (found > most) {
            throw new Refusal("has more than " + Context.count(most, what), ADVICE);
        }
    }

    static void requireBytes(long found, int most) {
        if (found > most) {
            throw new Refusal("larger than " + (most >> 20) + " MB", ADVICE);
        }
    }
}
