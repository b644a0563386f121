package dev.dervish.barrier;

import java.util.stream.IntStream;

/** One block's share of the iterate, and of each phase of an iteration. The border is a block too. */
final class Block {
    final BlockMatrix matrix;
    final BlockSystem system;

    /** Each column's distance from its lower bound, which is its value. */
    final Pairs floor;

    /** The distances of {@link #capped} columns from their upper bounds. */
    final Pairs ceiling;

    final int[] capped;

    /** {@code A' y} or {@code A' dy}, including this block's part for the border's columns. */
    final double[] priced;

    final double[] y;
    private double[] dy;
    private double[] spareDy;
    private final double[] rowResidual;
    private final double[] columnResidual;
    private final double[] weight;
    private final double[] columnSide;

    /** Most solves never refine, so these are empty until one does. */
    private double[] rowError = {};

    private double[] columnError = {};
    private double[] dxCorrection = {};
    private double[] dyCorrection = {};

    Block(BlockMatrix matrix, boolean isBorder) {
        this.matrix = matrix;
        system = new BlockSystem(matrix, isBorder);
        int own = matrix.ownColumns;
        capped = IntStream.range(0, own)
                .filter(column -> Double.isFinite(matrix.upper[column]))
                .toArray();
        floor = new Pairs(own, matrix.columns);
        ceiling = new Pairs(capped.length, capped.length);
        priced = new double[matrix.columns];

        y = new double[matrix.rows];
        dy = new double[matrix.rows];
        spareDy = new double[matrix.rows];

        rowResidual = new double[matrix.rows];

        columnResidual = new double[own];
        columnSide = new double[own];

        weight = new double[own];
    }

    /** Starts every value and multiplier near {@code size}; scaling has made 1 the usual one. The border starts first. */
    void start(Block border, double size) {
        for (int column = 0; column < matrix.ownColumns; column++) {
            floor.primal[column] = Math.min(size, matrix.upper[column] / 2);
            floor.dual[column] = size * size / floor.primal[column] + Math.max(0, matrix.cost[column]);
        }
        for (int i = 0; i < capped.length; i++) {
            ceiling.primal[i] = matrix.upper[capped[i]] - floor.primal[capped[i]];
            ceiling.dual[i] = size * size / ceiling.primal[i];
        }
        for (int copy = 0; copy < matrix.borderIndex.length; copy++) {
            floor.primal[matrix.ownColumns + copy] =
                    border.floor.primal[border.matrix.shortColumns + matrix.borderIndex[copy]];
        }
    }

    void price() {
        matrix.transposedProduct(y, priced);
    }

    /** Computes the residuals; {@link #priced} must be complete. */
    Progress measure() {
        double[] x = floor.primal;
        System.arraycopy(matrix.side, 0, rowResidual, 0, matrix.rows);
        matrix.addProduct(-1, x, rowResidual);
        for (int column = 0; column < matrix.ownColumns; column++) {
            columnResidual[column] = matrix.cost[column] - priced[column] - floor.dual[column];
        }
        double dualObjective = Vectors.dot(matrix.side, y);
        for (int i = 0; i < capped.length; i++) {
            columnResidual[capped[i]] += ceiling.dual[i];
            dualObjective -= matrix.upper[capped[i]] * ceiling.dual[i];
        }
        double dualError = 0;
        double doubt = 0;
        for (int column = 0; column < matrix.ownColumns; column++) {
            double error = Math.abs(columnResidual[column]);
            doubt += error * x[column];
            if (error > dualError) {
                dualError = Math.max(dualError, error / (1 + Math.abs(matrix.cost[column])));
            }
        }
        return new Progress(
                Vectors.dot(matrix.cost, x),
                dualObjective,
                floor.complementarity() + ceiling.complementarity(),
                Vectors.largest(rowResidual),
                dualError,
                Vectors.dot(rowResidual, y),
                doubt,
                Vectors.largest(x));
    }

    /** Builds this iteration's system, with proximal terms {@code rho} on the columns and {@code delta} on the rows. */
    void assemble(double rho, double delta) {
        floor.aimAtZero();
        ceiling.aimAtZero();
        for (int column = 0; column < weight.length; column++) {
            weight[column] = floor.dual[column] * floor.inversePrimal[column] + rho;
        }
        for (int i = 0; i < capped.length; i++) {
            weight[capped[i]] += ceiling.dual[i] * ceiling.inversePrimal[i];
        }
        system.assemble(weight, delta);
    }

    /** Loads the right-hand side for the pairs' current aims. */
    void loadAims() {
        fillColumnSide();
        system.load(rowResidual, columnSide);
    }

    /** Goes back to the direction before the last corrector, and to the system that it solves. */
    void restoreDirection() {
        swapSteps();
        floor.restoreAim();
        ceiling.restoreAim();
        fillColumnSide();
    }

    private void fillColumnSide() {
        for (int column = 0; column < columnSide.length; column++) {
            columnSide[column] = columnResidual[column] - floor.aim[column] * floor.inversePrimal[column];
        }
        for (int i = 0; i < capped.length; i++) {
            columnSide[capped[i]] += ceiling.aim[i] * ceiling.inversePrimal[i];
        }
    }

    Reach finishDirection(Block border) {
        system.backward(border.system, columnSide, floor.primalStep, dy);
        return completePairs();
    }

    private Reach completePairs() {
        for (int i = 0; i < capped.length; i++) {
            ceiling.primalStep[i] = -floor.primalStep[capped[i]];
        }
        return floor.complete().and(ceiling.complete());
    }

    void swapSteps() {
        floor.swapSteps();
        ceiling.swapSteps();
        double[] held = dy;
        dy = spareDy;
        spareDy = held;
    }

    void priceStep() {
        matrix.transposedProduct(dy, priced);
    }

    /** Loads what the direction misses of the Newton system; {@link #priced} must be complete for the step. */
    void loadError(double delta) {
        if (dxCorrection.length == 0) {
            rowError = new double[matrix.rows];
            columnError = new double[matrix.ownColumns];
            dxCorrection = new double[matrix.columns];
            dyCorrection = new double[matrix.rows];
        }
        for (int row = 0; row < rowError.length; row++) {
            rowError[row] = rowResidual[row] - delta * dy[row];
        }
        matrix.addProduct(-1, floor.primalStep, rowError);
        // Short columns meet their equations by construction.
        for (int column = matrix.shortColumns; column < columnError.length; column++) {
            columnError[column] = columnSide[column] - priced[column] + weight[column] * floor.primalStep[column];
        }
        system.load(rowError, columnError);
    }

    /**
     * Farkas's test on the dual step, with {@link #priced} complete for it: if the sum over blocks is positive, no point
     * with values up to {@code reach} meets the rows.
     */
    double separation(double reach) {
        double separation = Vectors.dot(matrix.side, dy);
        for (int column = 0; column < matrix.ownColumns; column++) {
            separation -= Math.max(0, priced[column]) * Math.min(reach, matrix.upper[column]);
        }
        return separation;
    }

    Reach finishRefinement(Block border) {
        system.backward(border.system, columnError, dxCorrection, dyCorrection);
        Vectors.addScaled(1, dxCorrection, floor.primalStep);
        Vectors.addScaled(1, dyCorrection, dy);
        return completePairs();
    }

    void move(double primalLength, double dualLength) {
        floor.move(primalLength, dualLength);
        ceiling.move(primalLength, dualLength);
        Vectors.addScaled(dualLength, dy, y);
    }
}
