package dev.dervish.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BarrierTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static Solution solve(LinearProgram.Builder program) {
        return Barrier.solve(program.build(), 1e-9, INFINITY, Workers.SERIAL);
    }

    private static Solution.Optimal optimum(LinearProgram.Builder program) {
        Solution solution = solve(program);
        assertThat(solution).isInstanceOf(Solution.Optimal.class);
        return (Solution.Optimal) solution;
    }

    /** Maximise 3x + 5y with x <= 4, 2y <= 12 and 3x + 2y <= 18, whose corner is (2, 6). */
    private static LinearProgram.Builder textbook(double valueScale, double costScale) {
        LinearProgram.Builder program = new LinearProgram.Builder();
        int x = program.column(0, 4 * valueScale, -3 * costScale);
        int y = program.column(0, INFINITY, -5 * costScale);
        program.term(y, 2).endRow(-INFINITY, 12 * valueScale, 0, 0);
        program.term(x, 3).term(y, 2).endRow(-INFINITY, 18 * valueScale, 0, 0);
        return program;
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e-4, 1e6", "1e7, 1e-5"})
    void findsTheCornerInAnyUnits(double valueScale, double costScale) {
        Solution.Optimal found = optimum(textbook(valueScale, costScale));
        assertThat(found.values()[0] / valueScale).isCloseTo(2, within(1e-6));
        assertThat(found.values()[1] / valueScale).isCloseTo(6, within(1e-6));
        assertThat(found.bound() / (valueScale * costScale)).isBetween(-36 - 1e-6, -36 + 1e-9);
    }

    @Test
    void honoursRangesShiftedBoundsAndOffsets() {
        LinearProgram.Builder program = new LinearProgram.Builder().addOffset(100);
        int x = program.column(-5, 5, 1);
        int y = program.column(2, INFINITY, 2);
        int fixed = program.column(3, 3, 10);
        int idle = program.column(0, 7, -1);
        program.term(x, 1).term(y, 1).term(fixed, 1).endRow(4, 6, 0, 0);
        program.term(x, -1).term(y, 1).endRow(4, INFINITY, 0, 1);
        Solution.Optimal found = optimum(program);
        assertThat(found.values()).containsExactly(new double[] {-1.5, 2.5, 3, 7}, within(1e-7));
        assertThat(found.values()[idle]).isEqualTo(7);
        assertThat(found.objective()).isCloseTo(126.5, within(1e-6));
    }

    @Test
    void survivesRowsThatRepeatEachOther() {
        LinearProgram.Builder program = new LinearProgram.Builder();
        int x = program.column(0, INFINITY, 1);
        int y = program.column(0, INFINITY, 2);
        for (int copy = 1; copy <= 3; copy++) {
            program.term(x, copy).term(y, copy).endRow(5 * copy, 5 * copy, 0, 0);
        }
        assertThat(optimum(program).objective()).isCloseTo(5, within(1e-7));
    }

    /** Each block's demand is met by a dear source of its own or by one capacity that all share, within a budget. */
    private static LinearProgram.Builder sharedCapacity(int blocks, int stages) {
        LinearProgram.Builder program = new LinearProgram.Builder();
        int capacity = program.column(0, INFINITY, 0.25 * blocks * stages);
        int spare = program.column(0, INFINITY, 0);
        program.term(capacity, 1).term(spare, 1).endRow(100, 100, LinearProgram.BORDER, LinearProgram.NO_STAGE);
        for (int block = 0; block < blocks; block++) {
            for (int stage = 0; stage < stages; stage++) {
                int dear = program.column(0, INFINITY, 1);
                program.term(dear, 1).term(capacity, 1).endRow(1 + stage % 10, INFINITY, block, stage);
            }
        }
        return program;
    }

    @Test
    void sizesAColumnThatAllBlocksShare() {
        // An eighth unit serves three stages in ten and pays; a ninth serves two and does not.
        Solution.Optimal found = optimum(sharedCapacity(6, 50));
        assertThat(found.values()[0]).isCloseTo(8, within(1e-6));
        assertThat(found.objective()).isCloseTo(300 * (0.25 * 8 + 0.3), within(1e-5));
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        LinearProgram program = sharedCapacity(12, 200).build();
        try (Workers workers = new Workers(5)) {
            Solution.Optimal parallel = (Solution.Optimal) Barrier.solve(program, 1e-9, INFINITY, workers);
            assertThat(parallel.values())
                    .isEqualTo(optimum(sharedCapacity(12, 200)).values());
        }
    }

    @Test
    void stopsAtTheCutoffWithATrueBound() {
        Solution solution = Barrier.solve(sharedCapacity(6, 50).build(), 1e-9, 600, Workers.SERIAL);
        assertThat(solution)
                .isInstanceOfSatisfying(
                        Solution.CutOff.class, cut -> assertThat(cut.bound()).isBetween(600.0, 690.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-3})
    void provesInfeasibilityThatNoSingleRowShows(double shortfall) {
        LinearProgram.Builder program = new LinearProgram.Builder();
        int x = program.column(0, INFINITY, 1);
        int y = program.column(0, INFINITY, 1);
        int z = program.column(0, INFINITY, 1);
        program.term(x, 1).term(y, 1).endRow(-INFINITY, 2, 0, 0);
        program.term(y, 1).term(z, 1).endRow(-INFINITY, 2, 0, 1);
        program.term(x, 1).term(y, 2).term(z, 1).endRow(4 + shortfall, INFINITY, 0, 1);
        assertThat(solve(program)).isInstanceOf(Solution.Infeasible.class);
    }

    @Test
    void seesBoundsThatCross() {
        LinearProgram crossed = textbook(1, 1).build().edit().restrict(0, 5, 6).build();
        assertThat(Barrier.solve(crossed, 1e-9, INFINITY, Workers.SERIAL)).isInstanceOf(Solution.Infeasible.class);
    }

    @Test
    void provesUnboundedness() {
        LinearProgram.Builder program = new LinearProgram.Builder();
        int x = program.column(0, INFINITY, -1);
        int y = program.column(0, INFINITY, 0.5);
        program.term(x, 1).term(y, -1).endRow(-INFINITY, 1, 0, 0);
        assertThat(solve(program)).isInstanceOf(Solution.Unbounded.class);
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> solve(textbook(1, 1))).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void workersPassOnAHelpersFailure() {
        try (Workers workers = new Workers(3)) {
            assertThatThrownBy(() -> workers.forEach(50, index -> Objects.checkIndex(index, 49)))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }
}
