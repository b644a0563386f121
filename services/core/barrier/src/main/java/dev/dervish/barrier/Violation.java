package dev.dervish.barrier;

/** The least total by which a program's rows must be missed. Unlike the program itself, this always has an interior. */
final class Violation {
    private static final double TOLERANCE = 1e-9;

    /** A total above this, in usual right-hand sides, is no rounding. */
    private static final double REAL_TOTAL = 1e-5;

    private Violation() {}

    static boolean isReal(Presolve reduced, Workers workers) {
        return Barrier.solve(new Presolve(elastic(reduced)), TOLERANCE, Double.POSITIVE_INFINITY, workers)
                        instanceof Solution.Optimal least
                && least.bound() > REAL_TOTAL * new Scaling(reduced).side;
    }

    private static LinearProgram elastic(Presolve reduced) {
        LinearProgram program = reduced.program;
        LinearProgram.Builder elastic = new LinearProgram.Builder();
        for (int column = 0; column < program.columns(); column++) {
            elastic.column(reduced.lower[column], reduced.upper[column], 0);
        }
        for (int row = 0; row < program.rows(); row++) {
            if (reduced.dropped[row]) {
                continue;
            }
            double largest = 0;
            for (int entry = program.rowStart[row]; entry < program.rowStart[row + 1]; entry++) {
                int column = program.entryColumn[entry];
                elastic.term(column, program.entryValue[entry]);
                largest = Math.max(largest, reduced.fixed(column) ? 0 : Math.abs(program.entryValue[entry]));
            }
            if (Double.isFinite(program.rowLower[row])) {
                elastic.term(elastic.column(0, Double.POSITIVE_INFINITY, 1), largest);
            }
            if (Double.isFinite(program.rowUpper[row])) {
                elastic.term(elastic.column(0, Double.POSITIVE_INFINITY, 1), -largest);
            }
            elastic.endRow(program.rowLower[row], program.rowUpper[row], program.rowBlock[row], program.rowStage[row]);
        }
        return elastic.build();
    }
}
