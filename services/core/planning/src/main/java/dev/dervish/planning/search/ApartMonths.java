package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.barrier.Solution;
import dev.dervish.study.TimeAxis;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A year in which all that ties the months together is fixed. It is twelve programs, and is never solved whole. */
final class ApartMonths {
    private static final double ROUNDING = 1e-9;

    private final LinearProgram year;
    private final Slicer slicer;

    private ApartMonths(LinearProgram year, Slicer slicer) {
        this.year = year;
        this.slicer = slicer;
    }

    static Optional<ApartMonths> of(LinearProgram program, Slicer slicer) {
        ApartMonths months = new ApartMonths(program.tightened(), slicer);
        boolean apart = IntStream.range(0, program.columns())
                        .filter(slicer::isLink)
                        .allMatch(column -> months.year.lower(column) == months.year.upper(column))
                && months.rowsOf(LinearProgram.BORDER).allMatch(months::holds);
        return apart ? Optional.of(months) : Optional.empty();
    }

    private IntStream rowsOf(int block) {
        return IntStream.range(0, year.rows()).filter(row -> year.block(row) == block);
    }

    private double linked(int row) {
        double sum = 0;
        for (int entry = year.firstEntry(row); entry < year.firstEntry(row + 1); entry++) {
            sum += slicer.isLink(year.entryColumn(entry))
                    ? year.entryValue(entry) * year.lower(year.entryColumn(entry))
                    : 0;
        }
        return sum;
    }

    private boolean holds(int row) {
        double sum = linked(row);
        double slack = ROUNDING * (1 + Math.abs(sum));
        return sum >= year.rowLower(row) - slack && sum <= year.rowUpper(row) + slack;
    }

    private LinearProgram month(int month) {
        LinearProgram.Builder part = new LinearProgram.Builder();
        slicer.columns(month).forEach(column -> part.column(year.lower(column), year.upper(column), year.cost(column)));
        rowsOf(month).forEach(row -> {
            for (int entry = year.firstEntry(row); entry < year.firstEntry(row + 1); entry++) {
                if (!slicer.isLink(year.entryColumn(entry))) {
                    part.term(slicer.local(year.entryColumn(entry)), year.entryValue(entry));
                }
            }
            double given = linked(row);
            part.endRow(year.rowLower(row) - given, year.rowUpper(row) - given, 0, year.stage(row));
        });
        return part.build();
    }

    Solution solve(Solvers solvers, double tolerance) {
        List<Solution> months = solvers.solve(
                solvers.prepare(TimeAxis.MONTHS, month -> new Solvers.Task(month(month), Double.POSITIVE_INFINITY)),
                tolerance);
        double[] values =
                IntStream.range(0, year.columns()).mapToDouble(year::lower).toArray();
        double[] prices = new double[year.rows()];
        double slack = 0;
        for (int month = 0; month < TimeAxis.MONTHS; month++) {
            if (!(months.get(month) instanceof Solution.Optimal optimal)) {
                return months.get(month);
            }
            slicer.columns(month).forEach(column -> values[column] = optimal.values()[slicer.local(column)]);
            int[] rows = rowsOf(month).toArray();
            IntStream.range(0, rows.length).forEach(own -> prices[rows[own]] = optimal.prices()[own]);
            slack += optimal.objective() - optimal.bound();
        }
        double objective = year.objective(values);
        return new Solution.Optimal(values, prices, objective, objective - slack, 0);
    }
}
