package dev.dervish.barrier;

/** Powers of two that bring the matrix, the right-hand sides and the costs near 1, so that one tolerance fits all. */
final class Scaling {
    /** A scaled row is the original times this. */
    final double[] row;

    /** An original value is the scaled one times this. */
    final double[] column;

    /** An original cost is the scaled one times this. */
    final double objective;

    /** The usual size of a right-hand side, and so of a value. */
    final double side;

    Scaling(Presolve reduced) {
        LinearProgram program = reduced.program;
        row = new double[program.rows()];
        column = new double[program.columns()];
        Magnitude sides = new Magnitude();
        for (int index = 0; index < row.length; index++) {
            if (!reduced.dropped[index]) {
                scaleRow(reduced, index, sides);
            }
        }
        side = sides.typical();
        for (int index = 0; index < row.length; index++) {
            row[index] /= side;
        }
        double totalCost = 0;
        int costed = 0;
        for (int index = 0; index < column.length; index++) {
            boolean used = column[index] > 0;
            column[index] = side * inversePowerOfTwo(column[index]);
            if (used) {
                totalCost += Math.abs(program.cost[index]) * column[index];
                costed++;
            }
        }
        objective = 1 / inversePowerOfTwo(totalCost / Math.max(costed, 1));
    }

    /** Leaves each column's largest scaled entry so far in {@link #column}. */
    private void scaleRow(Presolve reduced, int index, Magnitude sides) {
        LinearProgram program = reduced.program;
        double largest = 0;
        double shift = 0;
        for (int entry = program.rowStart[index]; entry < program.rowStart[index + 1]; entry++) {
            shift += program.entryValue[entry] * reduced.lower[program.entryColumn[entry]];
            if (!reduced.fixed(program.entryColumn[entry])) {
                largest = Math.max(largest, Math.abs(program.entryValue[entry]));
            }
        }
        row[index] = inversePowerOfTwo(largest);
        for (int entry = program.rowStart[index]; entry < program.rowStart[index + 1]; entry++) {
            int at = program.entryColumn[entry];
            if (!reduced.fixed(at)) {
                column[at] = Math.max(column[at], row[index] * Math.abs(program.entryValue[entry]));
            }
        }
        sides.add(row[index] * (program.rowLower[index] - shift), row[index] * (program.rowUpper[index] - shift));
    }

    private static double inversePowerOfTwo(double value) {
        return value > 0 ? Math.scalb(1.0, -Math.getExponent(value * Math.sqrt(2))) : 1;
    }
}
