package dev.dervish.barrier;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which block owns each row and column that is left after presolve, and the order of each block's rows. */
final class Partition {
    static final int UNUSED = -2;

    /** A block's index, {@link LinearProgram#BORDER} or {@link #UNUSED}. */
    final int[] columnBlock;

    /** The columns that several blocks share, ascending. */
    final int[] borderColumns;

    final int blocks;

    private final Presolve reduced;
    private final int[] firstStage;
    private final int[] lastStage;

    /** The rows of the border, then of each block. */
    private final int[][] rows;

    Partition(Presolve reduced) {
        this.reduced = reduced;
        LinearProgram program = reduced.program;
        columnBlock = new int[program.columns()];
        firstStage = new int[program.columns()];
        lastStage = new int[program.columns()];
        Arrays.fill(columnBlock, UNUSED);
        Arrays.fill(firstStage, Integer.MAX_VALUE);
        blocks = Arrays.stream(program.rowBlock).max().orElse(LinearProgram.BORDER) + 1;
        int[] counts = new int[blocks + 1];
        for (int row = 0; row < program.rows(); row++) {
            if (!reduced.dropped[row]) {
                counts[program.rowBlock[row] + 1]++;
                claimColumns(row);
            }
        }
        rows = new int[blocks + 1][];
        Arrays.setAll(rows, block -> new int[counts[block]]);
        for (int row = program.rows() - 1; row >= 0; row--) {
            if (!reduced.dropped[row]) {
                int slot = program.rowBlock[row] + 1;
                rows[slot][--counts[slot]] = row;
            }
        }
        borderColumns = IntStream.range(0, columnBlock.length)
                .filter(column -> columnBlock[column] == LinearProgram.BORDER)
                .toArray();
    }

    private void claimColumns(int row) {
        LinearProgram program = reduced.program;
        int block = program.rowBlock[row];
        int stage = program.rowStage[row];
        for (int entry = program.rowStart[row]; entry < program.rowStart[row + 1]; entry++) {
            int column = program.entryColumn[entry];
            if (reduced.fixed(column)) {
                continue;
            }
            boolean mine = columnBlock[column] == UNUSED || columnBlock[column] == block;
            columnBlock[column] = mine ? block : LinearProgram.BORDER;
            if (stage != LinearProgram.NO_STAGE) {
                firstStage[column] = Math.min(firstStage[column], stage);
                lastStage[column] = Math.max(lastStage[column], stage);
            }
        }
    }

    /** Whether a column reaches across stages, so that folding it into the rows would make them dense. */
    boolean isLong(int column) {
        return lastStage[column] - firstStage[column] > 1;
    }

    /** A block's rows in elimination order: by stage; in a stage inequalities first, and the links to the next last. */
    int[] orderedRows(int block) {
        LinearProgram program = reduced.program;
        int[] own = rows[block + 1];
        long[] keys = new long[own.length];
        for (int index = 0; index < own.length; index++) {
            int row = own[index];
            long stage = program.rowStage[row] == LinearProgram.NO_STAGE ? 1 << 28 : program.rowStage[row];
            long rank = program.rowLower[row] != program.rowUpper[row] ? 0 : reachesNextStage(row) ? 2 : 1;
            keys[index] = (stage << 34) | (rank << 32) | row;
        }
        Arrays.sort(keys);
        int[] ordered = new int[own.length];
        Arrays.setAll(ordered, index -> (int) keys[index]);
        return ordered;
    }

    private boolean reachesNextStage(int row) {
        LinearProgram program = reduced.program;
        for (int entry = program.rowStart[row]; entry < program.rowStart[row + 1]; entry++) {
            int column = program.entryColumn[entry];
            if (!isLong(column) && lastStage[column] > program.rowStage[row]) {
                return true;
            }
        }
        return false;
    }
}
