package dev.dervish.barrier;

import java.util.Arrays;

/**
 * One block in scaled standard form: {@code A x = b, 0 <= x <= u}, with a slack column for each inequality.
 *
 * <p>Columns come in three runs: short ones and slacks, the block's own long ones, and copies of the border's. Entries
 * are flat triples in row order, because a JVM runs one long loop much faster than many of three or four turns.
 */
final class BlockMatrix {
    static final int SLACK = -1;

    final int rows;
    final int shortColumns;
    final int ownColumns;
    final int columns;

    final int[] entryRow;
    final int[] entryColumn;
    final double[] entryValue;
    final double[] side;
    final double[] cost;
    final double[] upper;

    /** Each column's index in the program, or {@link #SLACK}. */
    final int[] source;

    /** Each row's index in the program. */
    final int[] sourceRow;

    /** For each copied border column, its index in the border. */
    final int[] borderIndex;

    /**
     * @param local scratch space by program column, which blocks share: each touches only the columns that it owns
     */
    BlockMatrix(Presolve reduced, Scaling scaling, Partition partition, int block, int[] local) {
        LinearProgram program = reduced.program;
        int[] ordered = partition.orderedRows(block);
        ColumnOrder order = new ColumnOrder(program, partition, block, ordered, local);
        sourceRow = ordered;
        rows = ordered.length;
        shortColumns = order.shortColumns;
        ownColumns = order.ownColumns;
        source = order.source;
        columns = source.length;
        borderIndex = order.borderIndex;
        entryRow = new int[order.entries];
        entryColumn = new int[order.entries];
        entryValue = new double[order.entries];
        side = new double[rows];
        cost = new double[ownColumns];
        upper = new double[ownColumns];
        for (int column = 0; column < ownColumns; column++) {
            int at = source[column];
            if (at != SLACK) {
                cost[column] = program.cost[at] * scaling.column[at] / scaling.objective;
                upper[column] = (reduced.upper[at] - reduced.lower[at]) / scaling.column[at];
            }
        }
        int next = 0;
        for (int row = 0; row < rows; row++) {
            next = copyRow(reduced, scaling, order, ordered[row], row, next);
        }
    }

    /** A row with no upper side is turned round, so that every slack is added. */
    static double rowFactor(LinearProgram program, Scaling scaling, int row) {
        return Double.isFinite(program.rowUpper[row]) ? scaling.row[row] : -scaling.row[row];
    }

    private int copyRow(Presolve reduced, Scaling scaling, ColumnOrder order, int from, int row, int firstEntry) {
        LinearProgram program = reduced.program;
        boolean capped = Double.isFinite(program.rowUpper[from]);
        double factor = rowFactor(program, scaling, from);
        double remainder = capped ? program.rowUpper[from] : program.rowLower[from];
        int next = firstEntry;
        for (int entry = program.rowStart[from]; entry < program.rowStart[from + 1]; entry++) {
            int column = program.entryColumn[entry];
            remainder -= program.entryValue[entry] * reduced.lower[column];
            if (!reduced.fixed(column)) {
                entryRow[next] = row;
                entryColumn[next] = order.indexOf(column);
                entryValue[next++] = factor * program.entryValue[entry] * scaling.column[column];
            }
        }
        side[row] = factor * remainder;
        int slack = order.slackOfRow[row];
        if (slack >= 0) {
            upper[slack] = (program.rowUpper[from] - program.rowLower[from]) * scaling.row[from];
            entryRow[next] = row;
            entryColumn[next] = slack;
            entryValue[next++] = 1;
        }
        return next;
    }

    /** {@code byRow += sign * A * byColumn}. */
    void addProduct(double sign, double[] byColumn, double[] byRow) {
        for (int entry = 0; entry < entryValue.length; entry++) {
            byRow[entryRow[entry]] += sign * entryValue[entry] * byColumn[entryColumn[entry]];
        }
    }

    /** {@code byColumn = A' * byRow}. */
    void transposedProduct(double[] byRow, double[] byColumn) {
        Arrays.fill(byColumn, 0);
        for (int entry = 0; entry < entryValue.length; entry++) {
            byColumn[entryColumn[entry]] += entryValue[entry] * byRow[entryRow[entry]];
        }
    }

    /** Adds what this block holds for its copies of border columns to the border's own vector. */
    void addToBorder(double[] byColumn, BlockMatrix border, double[] byBorderColumn) {
        for (int copy = 0; copy < borderIndex.length; copy++) {
            byBorderColumn[border.shortColumns + borderIndex[copy]] += byColumn[ownColumns + copy];
        }
    }
}
