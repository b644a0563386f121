package dev.dervish.barrier;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The primal-dual point, spread over blocks. Each phase runs on all blocks in parallel and then on the border. Sums are
 * taken in block order, so the result does not depend on the number of threads.
 */
final class Iterate {
    private final Presolve reduced;
    private final Scaling scaling;
    private final Workers workers;
    private final Block border;
    private final List<Block> blocks;

    Iterate(Presolve reduced, Scaling scaling, Partition partition, Workers workers) {
        this.reduced = reduced;
        this.scaling = scaling;
        this.workers = workers;
        int[] local = new int[reduced.program.columns()];
        border = new Block(new BlockMatrix(reduced, scaling, partition, LinearProgram.BORDER, local), true);
        blocks = workers.map(
                partition.blocks,
                block -> new Block(new BlockMatrix(reduced, scaling, partition, block, local), false));
    }

    int pairs() {
        return withBorder()
                .mapToInt(block -> block.floor.count + block.ceiling.count)
                .sum();
    }

    private Stream<Block> withBorder() {
        return Stream.concat(Stream.of(border), blocks.stream());
    }

    Progress start(double size) {
        return changeAndMeasure(block -> block.start(border, size));
    }

    Progress move(double primalLength, double dualLength) {
        return changeAndMeasure(block -> block.move(primalLength, dualLength));
    }

    private Progress changeAndMeasure(Consumer<Block> change) {
        change.accept(border);
        Progress[] parts = new Progress[blocks.size()];
        workers.forEach(parts.length, index -> {
            Block block = blocks.get(index);
            change.accept(block);
            block.price();
            parts[index] = block.measure();
        });
        border.price();
        gatherPrices();
        Progress total = border.measure();
        for (Progress part : parts) {
            total = total.and(part);
        }
        return total;
    }

    private void gatherPrices() {
        for (Block block : blocks) {
            block.matrix.addToBorder(block.priced, border.matrix, border.priced);
        }
    }

    /** Factors the Newton system and finds the direction that aims every product at zero. */
    Reach predict(double rho, double delta) {
        forward(block -> {
            block.assemble(rho, delta);
            block.system.factor();
            block.loadAims();
        });
        border.assemble(rho, delta);
        for (Block block : blocks) {
            block.system.addSchurComplement(border.system);
        }
        border.system.factor();
        border.loadAims();
        return backward(block ->
                block.finishDirection(border).and(block.floor.products()).and(block.ceiling.products()));
    }

    /** Finds the direction for new aims. The one in hand can be brought back with {@link #restoreDirection}. */
    Reach correct(Consumer<Pairs> aim) {
        Consumer<Block> load = block -> {
            aim.accept(block.floor);
            aim.accept(block.ceiling);
            block.swapSteps();
            block.loadAims();
        };
        forward(load);
        load.accept(border);
        return backward(block -> block.finishDirection(border));
    }

    void restoreDirection() {
        withBorder().forEach(Block::restoreDirection);
    }

    /** One round of iterative refinement of the direction in hand. */
    Reach refine(double delta) {
        forward(block -> {
            block.priceStep();
            block.loadError(delta);
        });
        border.priceStep();
        gatherPrices();
        border.loadError(delta);
        return backward(block -> block.finishRefinement(border));
    }

    /** Whether the last dual step proves that no point with values up to {@code reach} meets the rows. */
    boolean provesInfeasible(double reach) {
        workers.forEach(blocks.size(), index -> blocks.get(index).priceStep());
        border.priceStep();
        gatherPrices();
        return withBorder().mapToDouble(block -> block.separation(reach)).sum() > 0;
    }

    private void forward(Consumer<Block> load) {
        workers.forEach(blocks.size(), index -> {
            load.accept(blocks.get(index));
            blocks.get(index).system.forward();
        });
    }

    private Reach backward(Function<Block, Reach> finish) {
        for (Block block : blocks) {
            block.system.addReducedSide(border.system);
        }
        border.system.forward();
        Reach total = finish.apply(border);
        Reach[] parts = new Reach[blocks.size()];
        workers.forEachBackwards(parts.length, index -> parts[index] = finish.apply(blocks.get(index)));
        for (Reach part : parts) {
            total = total.and(part);
        }
        return total;
    }

    /** Writes the point into the program's own columns, rows and units. */
    void copyInto(double[] values, double[] prices) {
        withBorder().forEach(block -> {
            for (int row = 0; row < block.matrix.rows; row++) {
                int at = block.matrix.sourceRow[row];
                prices[at] = BlockMatrix.rowFactor(reduced.program, scaling, at) * scaling.objective * block.y[row];
            }
            for (int column = 0; column < block.matrix.ownColumns; column++) {
                int at = block.matrix.source[column];
                if (at != BlockMatrix.SLACK) {
                    double value = reduced.lower[at] + scaling.column[at] * block.floor.primal[column];
                    values[at] = Math.min(value, reduced.upper[at]);
                }
            }
        });
    }
}
