package dev.dervish.barrier;

/**
 * Removes what would leave the program without an interior: fixed columns, rows that are really bounds, rows that pin
 * all their columns, and rows that cannot bind.
 */
final class Presolve {
    private static final int MAX_PASSES = 8;

    /** Conflicts below this share of a typical right-hand side are rounding, as when a slice inherits values. */
    private static final double CONFLICT_TOLERANCE = 1e-7;

    private static final double FIXING_TOLERANCE = 1e-10;

    final LinearProgram program;
    final double[] lower;
    final double[] upper;
    final boolean[] dropped;

    private final double typicalSide;
    private boolean infeasible;
    private boolean changed;

    Presolve(LinearProgram program) {
        this.program = program;
        lower = program.lower.clone();
        upper = program.upper.clone();
        dropped = new boolean[program.rows()];
        typicalSide = typicalSide(program);
        for (int column = 0; column < lower.length; column++) {
            settle(column);
        }
        changed = true;
        for (int pass = 0; pass < MAX_PASSES && changed && !infeasible; pass++) {
            changed = false;
            for (int row = 0; row < dropped.length; row++) {
                if (!dropped[row]) {
                    dropped[row] = reduce(row);
                }
            }
        }
    }

    boolean infeasible() {
        return infeasible;
    }

    boolean fixed(int column) {
        return lower[column] == upper[column];
    }

    private static double typicalSide(LinearProgram program) {
        Magnitude sides = new Magnitude();
        for (int row = 0; row < program.rows(); row++) {
            sides.add(program.rowLower[row], program.rowUpper[row]);
        }
        return sides.typical();
    }

    /** Returns whether the row has nothing more to say. */
    private boolean reduce(int row) {
        double least = 0;
        double most = 0;
        double fixedPart = 0;
        double size = typicalSide;
        int free = 0;
        int freeEntry = -1;
        for (int entry = program.rowStart[row]; entry < program.rowStart[row + 1]; entry++) {
            int column = program.entryColumn[entry];
            double value = program.entryValue[entry];
            if (fixed(column)) {
                fixedPart += value * lower[column];
                size += Math.abs(value * lower[column]);
            } else {
                least += value * (value > 0 ? lower[column] : upper[column]);
                most += value * (value > 0 ? upper[column] : lower[column]);
                free++;
                freeEntry = entry;
            }
        }
        double atLeast = program.rowLower[row] - fixedPart;
        double atMost = program.rowUpper[row] - fixedPart;
        if (least > atMost + CONFLICT_TOLERANCE * size || most < atLeast - CONFLICT_TOLERANCE * size) {
            infeasible = true;
        } else if (least >= atLeast && most <= atMost) {
            return true;
        } else if (least >= atMost - FIXING_TOLERANCE * size) {
            pin(row, true);
        } else if (most <= atLeast + FIXING_TOLERANCE * size) {
            pin(row, false);
        } else if (free == 1) {
            tighten(program.entryColumn[freeEntry], program.entryValue[freeEntry], atLeast, atMost);
        } else {
            return false;
        }
        return true;
    }

    private void pin(int row, boolean toLeast) {
        for (int entry = program.rowStart[row]; entry < program.rowStart[row + 1]; entry++) {
            int column = program.entryColumn[entry];
            changed |= !fixed(column);
            if ((program.entryValue[entry] > 0) == toLeast) {
                upper[column] = lower[column];
            } else {
                lower[column] = upper[column];
            }
        }
    }

    private void tighten(int column, double value, double atLeast, double atMost) {
        lower[column] = Math.max(lower[column], (value > 0 ? atLeast : atMost) / value);
        upper[column] = Math.min(upper[column], (value > 0 ? atMost : atLeast) / value);
        changed = true;
        settle(column);
    }

    private void settle(int column) {
        double width = upper[column] - lower[column];
        double size = typicalSide + Math.abs(lower[column]);
        infeasible |= width < -CONFLICT_TOLERANCE * size;
        if (width < FIXING_TOLERANCE * size) {
            upper[column] = lower[column];
        }
    }
}
