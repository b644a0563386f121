package dev.dervish.barrier;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Numbers a block's columns for {@link BlockMatrix}: short ones as the rows first meet them, long ones, then copies. */
final class ColumnOrder {
    final int shortColumns;
    final int ownColumns;
    final int entries;
    final int[] source;
    final int[] borderIndex;

    /** Negative for an equality. */
    final int[] slackOfRow;

    private final Partition partition;
    private final int block;

    /** One more than the local index, so that zero means not yet seen. */
    private final int[] local;

    private final int[] localOfBorder;

    ColumnOrder(LinearProgram program, Partition partition, int block, int[] rows, int[] local) {
        this.partition = partition;
        this.block = block;
        this.local = local;
        slackOfRow = new int[rows.length];
        localOfBorder = new int[partition.borderColumns.length];
        IntStream.Builder sources = IntStream.builder();
        IntStream.Builder longColumns = IntStream.builder();
        BitSet touched = new BitSet();
        int count = 0;
        int entryCount = 0;
        for (int index = 0; index < rows.length; index++) {
            int row = rows[index];
            for (int entry = program.rowStart[row]; entry < program.rowStart[row + 1]; entry++) {
                int column = program.entryColumn[entry];
                int owner = partition.columnBlock[column];
                if (owner == Partition.UNUSED) {
                    continue;
                }
                entryCount++;
                if (owner == LinearProgram.BORDER) {
                    touched.set(Arrays.binarySearch(partition.borderColumns, column));
                } else if (local[column] == 0 && partition.isLong(column)) {
                    local[column] = -1;
                    longColumns.add(column);
                } else if (local[column] == 0) {
                    local[column] = ++count;
                    sources.add(column);
                }
            }
            slackOfRow[index] = -1;
            if (program.rowLower[row] != program.rowUpper[row]) {
                slackOfRow[index] = count++;
                sources.add(BlockMatrix.SLACK);
                entryCount++;
            }
        }
        entries = entryCount;
        shortColumns = count;
        for (int column : longColumns.build().toArray()) {
            local[column] = ++count;
            sources.add(column);
        }
        boolean isBorder = block == LinearProgram.BORDER;
        if (isBorder) {
            touched.set(0, localOfBorder.length);
        }
        ownColumns = isBorder ? count + localOfBorder.length : count;
        borderIndex = isBorder ? new int[0] : touched.stream().toArray();
        for (int index = touched.nextSetBit(0); index >= 0; index = touched.nextSetBit(index + 1)) {
            localOfBorder[index] = count++;
            sources.add(partition.borderColumns[index]);
        }
        source = sources.build().toArray();
    }

    int indexOf(int column) {
        return block != LinearProgram.BORDER && partition.columnBlock[column] == block
                ? local[column] - 1
                : localOfBorder[Arrays.binarySearch(partition.borderColumns, column)];
    }
}
