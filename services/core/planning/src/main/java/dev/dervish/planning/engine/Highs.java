package dev.dervish.planning.engine;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilderHelper;
import com.google.ortools.modelbuilder.ModelSolverHelper;
import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** HiGHS, through OR-Tools. Its native library takes a second to load, and is loaded on first use. */
public final class Highs implements Engine {
    /** HiGHS's algorithms for a linear program. */
    public enum Method {
        SIMPLEX("simplex"),
        INTERIOR_POINT("ipm");

        private final String option;

        Method(String option) {
            this.option = option;
        }
    }

    private static final Duration LONGEST_PRESOLVE = Duration.ofSeconds(10);

    private final Method method;
    private final Duration timeLimit;

    public Highs(Method method, Duration timeLimit) {
        this.method = method;
        this.timeLimit = timeLimit;
    }

    /** The faster method, unless time is short: the interior point ignores a limit that passes during presolve. */
    public static Highs within(Duration timeLimit) {
        return new Highs(timeLimit.compareTo(LONGEST_PRESOLVE) < 0 ? Method.SIMPLEX : Method.INTERIOR_POINT, timeLimit);
    }

    /** A solution, and the time spent in HiGHS, without that of handing the program over. */
    public record Timed(Solution solution, double seconds) {}

    @Override
    public Solution solve(LinearProgram program, double tolerance, double cutoff, Workers workers) {
        return timed(program).solution();
    }

    public Timed timed(LinearProgram program) {
        return timed(program, program.columns(), "output_flag=false\nsolver=" + method.option);
    }

    /** By branch and bound to a relative gap, with the columns from {@code firstInteger} on whole. */
    public Timed timed(LinearProgram program, int firstInteger, double gap, Optional<String> plansFile) {
        return timed(
                program,
                firstInteger,
                "output_flag=false\nmip_rel_gap=" + gap
                        + plansFile
                                .map(path ->
                                        "\nmip_improving_solution_save=true\nmip_improving_solution_report_sparse=true\nmip_improving_solution_file="
                                                + path)
                                .orElse(""));
    }

    private Timed timed(LinearProgram program, int firstInteger, String options) {
        Loader.loadNativeLibraries();
        ModelBuilderHelper model = new ModelBuilderHelper();
        ModelSolverHelper solver = new ModelSolverHelper("highs");
        try {
            copy(program, model);
            boolean whole = firstInteger < program.columns();
            IntStream.range(firstInteger, program.columns()).forEach(column -> model.setVarIntegrality(column, true));
            model.setObjectiveOffset(whole ? program.offset() : 0);
            double limitSeconds = timeLimit.toMillis() / 1e3;
            solver.enableOutput(false);

            // Without output_flag HiGHS writes a banner to standard output, and OR-Tools' own time limit can be lost.
            solver.setSolverSpecificParameters(options + "\ntime_limit=" + limitSeconds);
            long startNanos = System.nanoTime();
            solver.solve(model);
            double seconds = (System.nanoTime() - startNanos) / 1e9;
            return new Timed(read(program, solver, whole, seconds >= limitSeconds), seconds);
        } finally {
            solver.delete();
            model.delete();
        }
    }

    private static void copy(LinearProgram program, ModelBuilderHelper model) {
        for (int column = 0; column < program.columns(); column++) {
            model.addVar();
            model.setVarLowerBound(column, program.lower(column));
            model.setVarUpperBound(column, program.upper(column));
            model.setVarObjectiveCoefficient(column, program.cost(column));
        }
        for (int row = 0; row < program.rows(); row++) {
            model.addLinearConstraint();
            model.setConstraintLowerBound(row, program.rowLower(row));
            model.setConstraintUpperBound(row, program.rowUpper(row));
            for (int entry = program.firstEntry(row); entry < program.firstEntry(row + 1); entry++) {
                model.addConstraintTerm(row, program.entryColumn(entry), program.entryValue(entry));
            }
        }
    }

    private static Solution read(LinearProgram program, ModelSolverHelper solver, boolean whole, boolean outOfTime) {
        return switch (solver.getStatus()) {
            case OPTIMAL -> {
                double[] values = new double[program.columns()];
                Arrays.setAll(values, solver::getVariableValue);
                double objective = program.objective(values);
                double[] prices = new double[program.rows()];
                Arrays.setAll(prices, row -> whole ? 0 : solver.getDualValue(row));
                yield new Solution.Optimal(values, prices, objective, objective, 0);
            }
            case INFEASIBLE -> new Solution.Infeasible();
            case UNBOUNDED -> new Solution.Unbounded();
            default ->
                outOfTime ? new Solution.TimedOut() : new Solution.Failed("HiGHS ended with " + solver.getStatus());
        };
    }
}
