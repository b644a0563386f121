package dev.dervish.planning.formulation;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.barrier.Workers;
import dev.dervish.planning.engine.Engine;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.structure.Structure1D;

/**
 * Plugs an engine into ojAlgo: {@code model.minimise(new EngineIntegration(engine))}. A study takes the columns and the rows
 * itself, to skip ojAlgo's presolve and to cut branches and slices from one matrix.
 */
public final class EngineIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    private static final double TOLERANCE = 1e-9;

    private final Engine engine;

    public EngineIntegration(Engine engine) {
        this.engine = engine;
    }

    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        return model.getOptimisationSense() != Optimisation.Sense.MAX
                && !model.isAnyVariableInteger()
                && !model.isAnyExpressionQuadratic()
                && model.getExpressions().stream().noneMatch(Expression::isObjective)
                && model.getVariables().stream().allMatch(Variable::isLowerLimitSet);
    }

    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        LinearProgram program = compile(model);
        return unusedStart -> {
            Solution solution = engine.solve(program, TOLERANCE, Double.POSITIVE_INFINITY, Workers.SERIAL);
            if (solution instanceof Solution.Optimal optimal) {
                return Optimisation.Result.of(optimal.objective(), Optimisation.State.OPTIMAL, optimal.values());
            }
            Optimisation.State state = solution instanceof Solution.Infeasible
                    ? Optimisation.State.INFEASIBLE
                    : solution instanceof Solution.Unbounded ? Optimisation.State.UNBOUNDED : Optimisation.State.FAILED;
            return Optimisation.Result.of(state, new double[program.columns()]);
        };
    }

    private static LinearProgram compile(ExpressionsBasedModel model) {
        LinearProgram.Builder program = columns(model);
        model.getExpressions().forEach(row -> addRow(row, LinearProgram.BORDER, LinearProgram.NO_STAGE, program));
        return program.build();
    }

    /** A program with the model's variables, in their order. */
    static LinearProgram.Builder columns(ExpressionsBasedModel model) {
        LinearProgram.Builder program = new LinearProgram.Builder();
        for (Variable variable : model.getVariables()) {
            program.column(
                    orElse(variable.getLowerLimit(), Double.NEGATIVE_INFINITY),
                    orElse(variable.getUpperLimit(), Double.POSITIVE_INFINITY),
                    orElse(variable.getContributionWeight(), 0));
        }
        return program;
    }

    static void addRow(Expression row, int block, int stage, LinearProgram.Builder program) {
        for (Map.Entry<Structure1D.IntIndex, BigDecimal> term : row.getLinearEntrySet()) {
            program.term(term.getKey().index, term.getValue().doubleValue());
        }
        program.endRow(
                orElse(row.getLowerLimit(), Double.NEGATIVE_INFINITY),
                orElse(row.getUpperLimit(), Double.POSITIVE_INFINITY),
                block,
                stage);
    }

    private static double orElse(@Nullable BigDecimal value, double absent) {
        return value == null ? absent : value.doubleValue();
    }
}
