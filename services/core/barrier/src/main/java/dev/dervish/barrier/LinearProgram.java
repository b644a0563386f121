package dev.dervish.barrier;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * Minimise {@code offset + cost * x} with rows and columns between bounds. Immutable.
 *
 * <p>Each row names a block and a stage. Blocks are factored independently, and within one the rows are eliminated by
 * stage. Both only affect speed.
 */
public final class LinearProgram {
    /** The block of a row that ties blocks together, and of a column that several blocks share. */
    public static final int BORDER = -1;

    /** The stage of a row that spans its block. */
    public static final int NO_STAGE = -1;

    final int[] rowStart;
    final int[] entryColumn;
    final double[] entryValue;
    final int[] rowBlock;
    final int[] rowStage;
    final double[] rowLower;
    final double[] rowUpper;
    final double[] lower;
    final double[] upper;
    final double[] cost;
    final double offset;

    private LinearProgram(Builder built) {
        rowStart = Arrays.copyOf(built.rowStart, built.rows + 1);
        entryColumn = Arrays.copyOf(built.entryColumn, built.entries);
        entryValue = Arrays.copyOf(built.entryValue, built.entries);
        rowBlock = Arrays.copyOf(built.rowBlock, built.rows);
        rowStage = Arrays.copyOf(built.rowStage, built.rows);
        rowLower = Arrays.copyOf(built.rowLower, built.rows);
        rowUpper = Arrays.copyOf(built.rowUpper, built.rows);
        lower = Arrays.copyOf(built.lower, built.columns);
        upper = Arrays.copyOf(built.upper, built.columns);
        cost = Arrays.copyOf(built.cost, built.columns);
        offset = built.offset;
    }

    private LinearProgram(Edit edit) {
        LinearProgram base = edit.base;
        rowStart = base.rowStart;
        entryColumn = base.entryColumn;
        entryValue = base.entryValue;
        rowBlock = base.rowBlock;
        rowStage = base.rowStage;
        offset = base.offset;
        rowLower = edit.rowLower;
        rowUpper = edit.rowUpper;
        lower = edit.lower;
        upper = edit.upper;
        cost = edit.cost;
    }

    public int rows() {
        return rowBlock.length;
    }

    public int columns() {
        return cost.length;
    }

    public double lower(int column) {
        return lower[column];
    }

    public double upper(int column) {
        return upper[column];
    }

    public double cost(int column) {
        return cost[column];
    }

    public double offset() {
        return offset;
    }

    public double rowLower(int row) {
        return rowLower[row];
    }

    public double rowUpper(int row) {
        return rowUpper[row];
    }

    public int block(int row) {
        return rowBlock[row];
    }

    public int stage(int row) {
        return rowStage[row];
    }

    /** A row's entries run from this index up to that of the next row. */
    public int firstEntry(int row) {
        return rowStart[row];
    }

    public int entryColumn(int entry) {
        return entryColumn[entry];
    }

    public double entryValue(int entry) {
        return entryValue[entry];
    }

    public double objective(double[] values) {
        double sum = offset;
        for (int column = 0; column < cost.length; column++) {
            sum += cost[column] * values[column];
        }
        return sum;
    }

    /** Every column at its lower bound, if that meets each row and nothing gains by leaving it: an optimum without a solve. */
    public Optional<double[]> atRest() {
        for (int column = 0; column < columns(); column++) {
            if (lower[column] > upper[column] || (cost[column] < 0 && lower[column] < upper[column])) {
                return Optional.empty();
            }
        }
        for (int row = 0; row < rows(); row++) {
            double sum = 0;
            for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
                sum += entryValue[entry] * lower[entryColumn[entry]];
            }
            if (sum < rowLower[row] || sum > rowUpper[row]) {
                return Optional.empty();
            }
        }
        return Optional.of(lower.clone());
    }

    /** The same program, with the bounds on columns that its rows imply one at a time. */
    public LinearProgram tightened() {
        Presolve reduced = new Presolve(this);
        Edit edit = edit();
        for (int column = 0; column < columns(); column++) {
            edit.restrict(column, reduced.lower[column], reduced.upper[column]);
        }
        return edit.build();
    }

    /** Starts a copy to which rows can be added. */
    public Builder extend() {
        return new Builder(this);
    }

    /** Starts a variant with other bounds or costs, which shares this program's matrix. */
    public Edit edit() {
        return new Edit(this);
    }

    /** Changes to bounds and costs, for one variant. */
    public static final class Edit {
        private final LinearProgram base;
        private final double[] rowLower;
        private final double[] rowUpper;
        private final double[] lower;
        private final double[] upper;
        private final double[] cost;
        private boolean finished;

        private Edit(LinearProgram base) {
            this.base = base;
            rowLower = base.rowLower.clone();
            rowUpper = base.rowUpper.clone();
            lower = base.lower.clone();
            upper = base.upper.clone();
            cost = base.cost.clone();
        }

        /** Narrows a column to its overlap with the given range; an empty overlap makes the program infeasible. */
        public Edit restrict(int column, double atLeast, double atMost) {
            requireOpen();
            lower[column] = Math.max(lower[column], atLeast);
            upper[column] = Math.min(upper[column], atMost);
            return this;
        }

        public Edit cost(int column, double value) {
            requireOpen();
            cost[column] = value;
            return this;
        }

        public Edit dropLowerSide(int row) {
            requireOpen();
            rowLower[row] = Double.NEGATIVE_INFINITY;
            return this;
        }

        public Edit dropUpperSide(int row) {
            requireOpen();
            rowUpper[row] = Double.POSITIVE_INFINITY;
            return this;
        }

        public LinearProgram build() {
            finished = true;
            return new LinearProgram(this);
        }

        private void requireOpen() {
            if (finished) {
                throw new IllegalStateException("the variant is already built");
            }
        }
    }

    /** Collects columns, then rows one at a time. */
    public static final class Builder {
        private static final int INITIAL_CAPACITY = 1024;

        private int[] rowStart = new int[INITIAL_CAPACITY + 1];
        private int[] entryColumn = new int[INITIAL_CAPACITY];
        private double[] entryValue = new double[INITIAL_CAPACITY];
        private int[] rowBlock = new int[INITIAL_CAPACITY];
        private int[] rowStage = new int[INITIAL_CAPACITY];
        private double[] rowLower = new double[INITIAL_CAPACITY];
        private double[] rowUpper = new double[INITIAL_CAPACITY];
        private double[] lower = new double[INITIAL_CAPACITY];
        private double[] upper = new double[INITIAL_CAPACITY];
        private double[] cost = new double[INITIAL_CAPACITY];
        private double offset;
        private int rows;
        private int columns;
        private int entries;

        public Builder() {}

        /** With room for a few more of each. */
        private Builder(LinearProgram base) {
            offset = base.offset;
            rows = base.rows();
            columns = base.columns();
            entries = base.entryValue.length;
            rowStart = Arrays.copyOf(base.rowStart, rows + INITIAL_CAPACITY + 1);
            entryColumn = Arrays.copyOf(base.entryColumn, entries + INITIAL_CAPACITY);
            entryValue = Arrays.copyOf(base.entryValue, entries + INITIAL_CAPACITY);
            rowBlock = Arrays.copyOf(base.rowBlock, rows + INITIAL_CAPACITY);
            rowStage = Arrays.copyOf(base.rowStage, rows + INITIAL_CAPACITY);
            rowLower = Arrays.copyOf(base.rowLower, rows + INITIAL_CAPACITY);
            rowUpper = Arrays.copyOf(base.rowUpper, rows + INITIAL_CAPACITY);
            lower = Arrays.copyOf(base.lower, columns + INITIAL_CAPACITY);
            upper = Arrays.copyOf(base.upper, columns + INITIAL_CAPACITY);
            cost = Arrays.copyOf(base.cost, columns + INITIAL_CAPACITY);
        }

        /** Adds a column, whose lower bound must be finite, and returns its index. */
        public int column(double atLeast, double atMost, double unitCost) {
            if (!Double.isFinite(atLeast) || Double.isNaN(atMost) || !Double.isFinite(unitCost)) {
                throw new IllegalArgumentException("column " + columns + " needs a finite lower bound and cost");
            }
            if (columns == cost.length) {
                lower = Arrays.copyOf(lower, 2 * columns);
                upper = Arrays.copyOf(upper, 2 * columns);
                cost = Arrays.copyOf(cost, 2 * columns);
            }
            lower[columns] = atLeast;
            upper[columns] = atMost;
            cost[columns] = unitCost;
            return columns++;
        }

        /** Adds a term to the row in hand. A column may appear once in a row. */
        public Builder term(int column, double coefficient) {
            if (entries == entryValue.length) {
                entryColumn = Arrays.copyOf(entryColumn, 2 * entries);
                entryValue = Arrays.copyOf(entryValue, 2 * entries);
            }
            if (coefficient != 0) {
                entryColumn[entries] = Objects.checkIndex(column, columns);
                entryValue[entries++] = coefficient;
            }
            return this;
        }

        /** Closes the row in hand and returns its index. */
        public int endRow(double atLeast, double atMost, int block, int stage) {
            if (rows == rowBlock.length) {
                rowStart = Arrays.copyOf(rowStart, 2 * rows + 1);
                rowBlock = Arrays.copyOf(rowBlock, 2 * rows);
                rowStage = Arrays.copyOf(rowStage, 2 * rows);
                rowLower = Arrays.copyOf(rowLower, 2 * rows);
                rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
            }
            rowLower[rows] = atLeast;
            rowUpper[rows] = atMost;
            rowBlock[rows] = block;
            rowStage[rows] = stage;
            rowStart[rows + 1] = entries;
            return rows++;
        }

        public Builder addOffset(double amount) {
            offset += amount;
            return this;
        }

        public LinearProgram build() {
            return new LinearProgram(this);
        }
    }
}
