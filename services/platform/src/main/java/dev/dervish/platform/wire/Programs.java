package dev.dervish.platform.wire;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.planning.search.Slice;
import dev.dervish.proto.v1.ExclusivePair;
import dev.dervish.proto.v1.Program;
import dev.dervish.proto.v1.SliceTask;
import dev.dervish.proto.v1.SolverResult;
import dev.dervish.proto.v1.SolverStatus;
import dev.dervish.proto.v1.SolverTask;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Programs and their solutions, bit for bit, so that a worker finds what the command line would. */
public final class Programs {
    private Programs() {}

    public static Program encode(LinearProgram program) {
        Program.Builder wire = Program.newBuilder().setOffset(program.offset());
        for (int column = 0; column < program.columns(); column++) {
            wire.addColumnLower(program.lower(column))
                    .addColumnUpper(program.upper(column))
                    .addColumnCost(program.cost(column));
        }
        int previous = 0;
        for (int row = 0; row < program.rows(); row++) {
            wire.addRowLower(program.rowLower(row))
                    .addRowUpper(program.rowUpper(row))
                    .addRowBlock(program.block(row))
                    .addRowStage(program.stage(row))
                    .addRowLength(program.firstEntry(row + 1) - program.firstEntry(row));
            for (int entry = program.firstEntry(row); entry < program.firstEntry(row + 1); entry++) {
                wire.addEntryColumnStep(program.entryColumn(entry) - previous).addEntryValue(program.entryValue(entry));
                previous = program.entryColumn(entry);
            }
        }
        return wire.build();
    }

    public static LinearProgram decode(Program wire) {
        LinearProgram.Builder program = new LinearProgram.Builder().addOffset(wire.getOffset());
        for (int column = 0; column < wire.getColumnCostCount(); column++) {
            program.column(wire.getColumnLower(column), wire.getColumnUpper(column), wire.getColumnCost(column));
        }
        int entry = 0;
        int column = 0;
        for (int row = 0; row < wire.getRowLengthCount(); row++) {
            for (int end = entry + wire.getRowLength(row); entry < end; entry++) {
                column += wire.getEntryColumnStep(entry);
                program.term(column, wire.getEntryValue(entry));
            }
            program.endRow(wire.getRowLower(row), wire.getRowUpper(row), wire.getRowBlock(row), wire.getRowStage(row));
        }
        return program.build();
    }

    public static SolverTask.Builder encode(Slice slice) {
        SliceTask.Builder task = SliceTask.newBuilder()
                .setNoise(slice.noise())
                .setPriceScale(slice.priceScale())
                .addAllExclusives(encode(slice.exclusives()))
                .addAllSwitches(encode(slice.switches()));
        return SolverTask.newBuilder().setProgram(encode(slice.program())).setSlice(task);
    }

    private static List<ExclusivePair> encode(List<YearProgram.Exclusive> pairs) {
        return pairs.stream()
                .map(pair -> ExclusivePair.newBuilder()
                        .setFirst(pair.first())
                        .setSecond(pair.second())
                        .setRatio(pair.ratio())
                        .build())
                .toList();
    }

    private static List<YearProgram.Exclusive> decode(List<ExclusivePair> pairs) {
        return pairs.stream()
                .map(pair -> new YearProgram.Exclusive(pair.getFirst(), pair.getSecond(), pair.getRatio()))
                .toList();
    }

    public static Slice slice(SolverTask task) {
        SliceTask slice = task.getSlice();
        return new Slice(
                decode(task.getProgram()),
                decode(slice.getExclusivesList()),
                decode(slice.getSwitchesList()),
                slice.getPriceScale(),
                slice.getNoise());
    }

    public static SolverResult.Builder encode(Solution solution) {
        SolverResult.Builder wire = SolverResult.newBuilder();
        if (solution instanceof Solution.Optimal optimal) {
            Arrays.stream(optimal.values()).forEach(wire::addValues);
            Arrays.stream(optimal.prices()).forEach(wire::addPrices);
            return wire.setStatus(SolverStatus.SOLVER_STATUS_OPTIMAL)
                    .setObjective(optimal.objective())
                    .setBound(optimal.bound())
                    .setIterations(optimal.iterations());
        } else if (solution instanceof Solution.CutOff cut) {
            return wire.setStatus(SolverStatus.SOLVER_STATUS_CUT_OFF).setBound(cut.bound());
        } else if (solution instanceof Solution.Failed failed) {
            return wire.setStatus(SolverStatus.SOLVER_STATUS_FAILED).setFailure(failed.reason());
        }
        return wire.setStatus(
                solution instanceof Solution.Infeasible
                        ? SolverStatus.SOLVER_STATUS_INFEASIBLE
                        : solution instanceof Solution.Unbounded
                                ? SolverStatus.SOLVER_STATUS_UNBOUNDED
                                : SolverStatus.SOLVER_STATUS_TIMED_OUT);
    }

    public static Solution decode(SolverResult wire) {
        return switch (wire.getStatus()) {
            case SOLVER_STATUS_OPTIMAL ->
                new Solution.Optimal(
                        IntStream.range(0, wire.getValuesCount())
                                .mapToDouble(wire::getValues)
                                .toArray(),
                        IntStream.range(0, wire.getPricesCount())
                                .mapToDouble(wire::getPrices)
                                .toArray(),
                        wire.getObjective(),
                        wire.getBound(),
                        wire.getIterations());
            case SOLVER_STATUS_CUT_OFF -> new Solution.CutOff(wire.getBound());
            case SOLVER_STATUS_INFEASIBLE -> new Solution.Infeasible();
            case SOLVER_STATUS_UNBOUNDED -> new Solution.Unbounded();
            case SOLVER_STATUS_TIMED_OUT -> new Solution.TimedOut();
            default -> new Solution.Failed(wire.getFailure());
        };
    }
}
