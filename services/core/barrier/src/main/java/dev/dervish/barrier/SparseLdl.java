package dev.dervish.barrier;

/**
 * LDL' without pivoting of a quasi-definite matrix: positive nodes first, then negative ones. Nodes past the eliminated
 * ones are left holding their Schur complement.
 */
final class SparseLdl {
    /** A pivot this far below its diagonal entry is rounding error. */
    private static final double PIVOT_NOISE = 1e-15;

    /** The matrix before {@link #factor}, and the factor after it. */
    final double[] value;

    private final LdlPattern pattern;
    private final int positive;
    private final int eliminated;
    private final double[] inversePivot;

    SparseLdl(LdlPattern pattern, int positive, int eliminated) {
        this.pattern = pattern;
        this.positive = positive;
        this.eliminated = eliminated;
        value = new double[pattern.slots()];
        inversePivot = new double[eliminated];
    }

    void factor() {
        int update = eliminateRun(0, positive, 1, 0);
        eliminateRun(positive, eliminated, -1, update);
    }

    private int eliminateRun(int from, int to, double sign, int firstUpdate) {
        int diagonal = pattern.diagonalSlot(0);
        for (int node = from; node < to; node++) {
            inversePivot[node] = PIVOT_NOISE * Math.abs(value[diagonal + node]);
        }
        int update = firstUpdate;
        for (int node = from; node < to; node++) {
            double pivot = sign * value[diagonal + node];
            double floor = inversePivot[node];
            inversePivot[node] = sign / (pivot > floor ? pivot : floor);
            update = eliminate(node, update);
        }
        return update;
    }

    /** The first three entries are written out, as a loop's set-up would cost more than most columns' work. */
    private int eliminate(int node, int update) {
        int first = pattern.start[node];
        int width = pattern.start[node + 1] - first;
        double inverse = inversePivot[node];
        int[] slot = pattern.updateSlot;
        if (width == 0) {
            return update;
        }
        double entry = value[first];
        double a = entry * inverse;
        value[first] = a;
        value[slot[update]] -= entry * a;
        if (width == 1) {
            return update + 1;
        }
        entry = value[first + 1];
        double b = entry * inverse;
        value[first + 1] = b;
        value[slot[update + 1]] -= entry * a;
        value[slot[update + 2]] -= entry * b;
        if (width == 2) {
            return update + 3;
        }
        entry = value[first + 2];
        double c = entry * inverse;
        value[first + 2] = c;
        value[slot[update + 3]] -= entry * a;
        value[slot[update + 4]] -= entry * b;
        value[slot[update + 5]] -= entry * c;
        int next = update + 6;
        for (int row = 3; row < width; row++) {
            entry = value[first + row];
            value[first + row] = entry * inverse;
            value[slot[next]] -= entry * a;
            value[slot[next + 1]] -= entry * b;
            value[slot[next + 2]] -= entry * c;
            next += 3;
            for (int other = 3; other <= row; other++) {
                value[slot[next++]] -= entry * value[first + other];
            }
        }
        return next;
    }

    /** The first half of a solve. It leaves the reduced right-hand side in the nodes that are not eliminated. */
    void forward(double[] vector) {
        int[] row = pattern.entryRow;
        int[] column = pattern.entryColumn;
        int end = pattern.start[eliminated];
        for (int entry = 0; entry < end; entry++) {
            vector[row[entry]] -= value[entry] * vector[column[entry]];
        }
    }

    /** The second half, once the nodes that are not eliminated hold their solution. */
    void backward(double[] vector) {
        for (int node = 0; node < eliminated; node++) {
            vector[node] *= inversePivot[node];
        }
        int[] row = pattern.entryRow;
        int[] column = pattern.entryColumn;
        for (int entry = pattern.start[eliminated] - 1; entry >= 0; entry--) {
            vector[column[entry]] -= value[entry] * vector[row[entry]];
        }
    }
}
