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
    private final double[] unscaled;
    private final int[] pairFirst;
    private final int[] pairSecond;

    SparseLdl(LdlPattern pattern, int positive, int eliminated) {
        this.pattern = pattern;
        this.positive = positive;
        this.eliminated = eliminated;
        value = new double[pattern.slots()];
        inversePivot = new double[eliminated];
        int widest = pattern.widestColumn;
        unscaled = new double[widest];
        pairFirst = new int[widest * (widest + 1) / 2];
        pairSecond = new int[pairFirst.length];
        int pair = 0;
        for (int a = 0; a < widest; a++) {
            for (int b = 0; b <= a; b++) {
                pairFirst[pair] = a;
                pairSecond[pair++] = b;
            }
        }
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

    private int eliminate(int node, int firstUpdate) {
        int first = pattern.start[node];
        int width = pattern.start[node + 1] - first;
        double inverse = inversePivot[node];
        for (int a = 0; a < width; a++) {
            unscaled[a] = value[first + a];
            value[first + a] *= inverse;
        }
        int[] slot = pattern.updateSlot;
        int pairs = width * (width + 1) / 2;
        for (int pair = 0; pair < pairs; pair++) {
            value[slot[firstUpdate + pair]] -= unscaled[pairFirst[pair]] * value[first + pairSecond[pair]];
        }
        return firstUpdate + pairs;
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
