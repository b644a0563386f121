package dev.dervish.barrier;

import java.util.Arrays;

/**
 * One block's part of the Newton system {@code A dx + delta dy = r, A' dy - W dx = f}.
 *
 * <p>Short columns are folded into the rows, as in the normal equations. Long columns would fill those in, so they stay
 * as nodes after the rows. Copies of border columns come last and are left for the border to eliminate.
 */
final class BlockSystem {
    private final BlockMatrix matrix;
    private final LdlPattern pattern;
    private final SparseLdl ldl;

    /** Each product of two entries of a short column, and each entry of a long one: where it lands. */
    private final int[] termSlot;

    private final int[] termColumn;
    private final double[] termValue;

    /** {@code 1 / W} for short columns; 1 for the others, whose entries go in as they are. */
    private final double[] termWeight;

    private final double[] byNode;
    private final double[] byColumn;

    BlockSystem(BlockMatrix matrix, boolean isBorder) {
        this.matrix = matrix;
        int[] previous = previousInColumn(matrix);
        int terms = 0;
        for (int entry = 0; entry < previous.length; entry++) {
            for (int other = entry; other >= 0; other = previous[other]) {
                terms++;
            }
        }
        termColumn = new int[terms];
        termValue = new double[terms];
        int[] below = new int[terms];
        int[] across = new int[terms];
        listTerms(previous, below, across);
        int eliminated = node(matrix.ownColumns);
        int nodes = node(matrix.columns);
        pattern = new LdlPattern(nodes, eliminated, isBorder ? matrix.rows : eliminated, terms, below, across);
        ldl = new SparseLdl(pattern, matrix.rows, eliminated);
        termSlot = new int[terms];
        for (int term = 0; term < terms; term++) {
            termSlot[term] = pattern.slot(below[term], across[term]);
        }
        termWeight = new double[matrix.columns];
        Arrays.fill(termWeight, 1);
        byNode = new double[nodes];
        byColumn = new double[matrix.columns];
    }

    /** Chains the entries of each short column; -1 ends a chain. */
    private static int[] previousInColumn(BlockMatrix matrix) {
        int[] previous = new int[matrix.entryColumn.length];
        int[] latest = new int[matrix.columns];
        Arrays.fill(latest, -1);
        for (int entry = 0; entry < previous.length; entry++) {
            int column = matrix.entryColumn[entry];
            previous[entry] = column < matrix.shortColumns ? latest[column] : -1;
            latest[column] = entry;
        }
        return previous;
    }

    private void listTerms(int[] previous, int[] below, int[] across) {
        int term = 0;
        for (int entry = 0; entry < previous.length; entry++) {
            int column = matrix.entryColumn[entry];
            boolean folded = column < matrix.shortColumns;
            for (int other = entry; other >= 0; other = previous[other]) {
                below[term] = folded ? matrix.entryRow[entry] : node(column);
                across[term] = matrix.entryRow[other];
                termColumn[term] = column;
                termValue[term++] = matrix.entryValue[entry] * (folded ? matrix.entryValue[other] : 1);
            }
        }
    }

    private int node(int longColumn) {
        return matrix.rows + longColumn - matrix.shortColumns;
    }

    void assemble(double[] weight, double delta) {
        double[] value = ldl.value;
        int diagonal = pattern.diagonalSlot(0);
        Arrays.fill(value, 0);
        Arrays.fill(value, diagonal, diagonal + matrix.rows, delta);
        for (int column = 0; column < matrix.shortColumns; column++) {
            termWeight[column] = 1 / weight[column];
        }
        for (int column = matrix.shortColumns; column < matrix.ownColumns; column++) {
            value[diagonal + node(column)] = -weight[column];
        }
        for (int term = 0; term < termSlot.length; term++) {
            value[termSlot[term]] += termValue[term] * termWeight[termColumn[term]];
        }
    }

    void factor() {
        ldl.factor();
    }

    /** Adds this factored block's Schur complement to the assembled border. */
    void addSchurComplement(BlockSystem border) {
        int firstCopy = node(matrix.ownColumns);
        int[] index = matrix.borderIndex;
        for (int a = 0; a < index.length; a++) {
            for (int b = 0; b <= a; b++) {
                int slot = border.pattern.slot(border.matrix.rows + index[a], border.matrix.rows + index[b]);
                border.ldl.value[slot] += ldl.value[pattern.slot(firstCopy + a, firstCopy + b)];
            }
        }
    }

    /** Loads the right-hand side {@code (r, f)}. */
    void load(double[] r, double[] f) {
        for (int column = 0; column < matrix.shortColumns; column++) {
            byColumn[column] = termWeight[column] * f[column];
        }
        Arrays.fill(byColumn, matrix.shortColumns, matrix.columns, 0);
        System.arraycopy(r, 0, byNode, 0, matrix.rows);
        matrix.addProduct(1, byColumn, byNode);
        System.arraycopy(f, matrix.shortColumns, byNode, matrix.rows, matrix.ownColumns - matrix.shortColumns);
        Arrays.fill(byNode, node(matrix.ownColumns), byNode.length, 0);
    }

    void forward() {
        ldl.forward(byNode);
    }

    /** Adds what the forward pass left in this block's copies to the border's loaded right-hand side. */
    void addReducedSide(BlockSystem border) {
        for (int copy = 0; copy < matrix.borderIndex.length; copy++) {
            border.byNode[border.matrix.rows + matrix.borderIndex[copy]] += byNode[node(matrix.ownColumns) + copy];
        }
    }

    /** Finishes the solve, after the border has finished its own. */
    void backward(BlockSystem border, double[] f, double[] dx, double[] dy) {
        for (int copy = 0; copy < matrix.borderIndex.length; copy++) {
            byNode[node(matrix.ownColumns) + copy] = border.byNode[border.matrix.rows + matrix.borderIndex[copy]];
        }
        ldl.backward(byNode);
        System.arraycopy(byNode, 0, dy, 0, matrix.rows);
        matrix.transposedProduct(dy, byColumn);
        for (int column = 0; column < matrix.shortColumns; column++) {
            dx[column] = termWeight[column] * (byColumn[column] - f[column]);
        }
        System.arraycopy(byNode, matrix.rows, dx, matrix.shortColumns, matrix.columns - matrix.shortColumns);
    }
}
