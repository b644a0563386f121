package dev.dervish.barrier;

import java.util.Arrays;

/** Where the nonzeros of an LDL' factor lie, and where each elimination step writes. Analysed once a solve. */
final class LdlPattern {
    final int nodes;

    /** Entries below the diagonal, by column and then by row. */
    final int[] start;

    final int[] entryRow;
    final int[] entryColumn;

    /** For each eliminated column in turn and each pair of its entries {@code a >= b}: the slot that they update. */
    final int[] updateSlot;

    /**
     * @param edges how many of {@code below} and {@code across} are given; each edge has {@code below >= across}
     * @param denseFrom nodes from this one on are all joined to each other
     */
    LdlPattern(int nodes, int eliminated, int denseFrom, int edges, int[] below, int[] across) {
        this.nodes = nodes;
        start = new int[nodes + 1];
        entryRow = fillIn(denseFrom, edges, below, across);
        entryColumn = new int[entryRow.length];
        long updates = 0;

        for (int node = 0; node < nodes; node++) {
            Arrays.fill(entryColumn, start[node], start[node + 1], node);
            int width = node < eliminated ? start[node + 1] - start[node] : 0;
            updates += (long) width * (width + 1) / 2;
        }

        updateSlot = new int[Math.toIntExact(updates)];
        int next = 0;
        for (int node = 0; node < eliminated; node++) {
            next = mapUpdates(node, next);
        }
    }

    /** A column's pattern is its own edges and the patterns of its children in the elimination tree. */
    private int[] fillIn(int denseFrom, int edges, int[] below, int[] across) {
        int[] firstEdge = new int[nodes];
        int[] nextEdge = new int[edges];
        int[] firstChild = new int[nodes];
        int[] nextSibling = new int[nodes];
        int[] seenIn = new int[nodes];
        Arrays.fill(firstEdge, -1);
        Arrays.fill(firstChild, -1);
        Arrays.fill(seenIn, -1);
        for (int edge = 0; edge < edges; edge++) {
            nextEdge[edge] = firstEdge[across[edge]];
            firstEdge[across[edge]] = edge;
        }
        int[] rows = new int[edges + nodes];
        for (int node = 0; node < nodes; node++) {
            if (start[node] + nodes > rows.length) {
                rows = Arrays.copyOf(rows, 2 * rows.length);
            }
            int end = start[node];
            seenIn[node] = node;
            for (int edge = firstEdge[node]; edge >= 0; edge = nextEdge[edge]) {
                end = insert(rows, node, end, below[edge], seenIn);
            }
            for (int child = firstChild[node]; child >= 0; child = nextSibling[child]) {
                for (int entry = start[child]; entry < start[child + 1]; entry++) {
                    end = insert(rows, node, end, rows[entry], seenIn);
                }
            }
            for (int later = node + 1; node == denseFrom && later < nodes; later++) {
                end = insert(rows, node, end, later, seenIn);
            }
            start[node + 1] = end;
            if (end > start[node]) {
                int parent = rows[start[node]];
                nextSibling[node] = firstChild[parent];
                firstChild[parent] = node;
            }
        }
        return Arrays.copyOf(rows, start[nodes]);
    }

    private int insert(int[] rows, int node, int end, int row, int[] seenIn) {
        if (seenIn[row] == node) {
            return end;
        }
        seenIn[row] = node;
        int at = end;
        for (; at > start[node] && rows[at - 1] > row; at--) {
            rows[at] = rows[at - 1];
        }
        rows[at] = row;
        return end + 1;
    }

    private int mapUpdates(int node, int firstUpdate) {
        int first = start[node];
        int width = start[node + 1] - first;
        for (int b = 0; b < width; b++) {
            int column = entryRow[first + b];
            updateSlot[firstUpdate + b * (b + 1) / 2 + b] = diagonalSlot(column);
            int slot = start[column];
            for (int a = b + 1; a < width; a++) {
                while (entryRow[slot] != entryRow[first + a]) {
                    slot++;
                }
                updateSlot[firstUpdate + a * (a + 1) / 2 + b] = slot;
            }
        }
        return firstUpdate + width * (width + 1) / 2;
    }

    /** Values are stored as the entries below the diagonal, then the diagonal. */
    int slots() {
        return entryRow.length + nodes;
    }

    int diagonalSlot(int node) {
        return entryRow.length + node;
    }

    /** The slot of an entry that is in the pattern, with {@code row >= column}. */
    int slot(int row, int column) {
        if (row == column) {
            return diagonalSlot(row);
        }
        int slot = start[column];
        while (entryRow[slot] != row) {
            slot++;
        }
        return slot;
    }
}
