package dev.dervish.tariff;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Some of a year's steps. Immutable. */
public final class Steps {
    private final BitSet members = new BitSet();

    Steps(IntStream steps) {
        steps.forEach(members::set);
    }

    public IntStream stream() {
        return members.stream();
    }

    int last() {
        return members.length() - 1;
    }
}
