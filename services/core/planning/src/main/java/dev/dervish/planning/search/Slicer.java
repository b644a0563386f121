package dev.dervish.planning.search;

import dev.dervish.barrier.LinearProgram;
import dev.dervish.planning.formulation.Cut;
import dev.dervish.planning.formulation.YearProgram;
import dev.dervish.study.TimeAxis;
import dev.dervish.technology.model.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Cuts month slices from the year's matrix. */
final class Slicer {
    private static final int UNSEEN = -2;

    private final YearProgram year;

    /** The month that a column belongs to alone, or {@link LinearProgram#BORDER}. */
    private final int[] month;

    /** A column's index in its month. */
    private final int[] local;

    private final List<List<Integer>> columnsByMonth = Stream.<List<Integer>>generate(ArrayList::new)
            .limit(TimeAxis.MONTHS)
            .toList();

    Slicer(YearProgram year) {
        this.year = year;
        LinearProgram program = year.program();
        month = new int[program.columns()];
        local = new int[program.columns()];
        Arrays.fill(month, UNSEEN);
        for (int row = 0; row < program.rows(); row++) {
            for (int entry = program.firstEntry(row); entry < program.firstEntry(row + 1); entry++) {
                int column = program.entryColumn(entry);
                month[column] = month[column] == UNSEEN || month[column] == program.block(row)
                        ? program.block(row)
                        : LinearProgram.BORDER;
            }
        }
        year.yearColumns().forEach(variable -> month[variable.index()] = LinearProgram.BORDER);
        for (int column = 0; column < month.length; column++) {
            if (!isLink(column)) {
                local[column] = columnsByMonth.get(month[column]).size();
                columnsByMonth.get(month[column]).add(column);
            }
        }
    }

    /** Whether a column reaches beyond one month: a size, the energy stored at a month's end, a share of the year. */
    boolean isLink(int column) {
        return month[column] < 0;
    }

    /** The index in its month of a column that is no link. */
    int local(int column) {
        return local[column];
    }

    /** For each column of a month's slice, the year's. */
    List<Integer> columns(int wanted) {
        return columnsByMonth.get(wanted);
    }

    /** Cuts a month that takes its links from {@code point}, a solution of the year that need not meet the rows of {@code tightening}. */
    Slice cut(LinearProgram whole, List<Cut> tightening, int wanted, double[] point, double noise) {
        LinearProgram.Builder part = new LinearProgram.Builder();
        List<Integer> columns = columnsByMonth.get(wanted);
        for (int column : columns) {
            part.column(
                    whole.lower(column),
                    whole.upper(column),
                    whole.cost(column) + year.tieCosts().get(column));
        }
        for (int row = 0; row < whole.rows(); row++) {
            if (whole.block(row) == wanted && !year.anchorRows().contains(row)) {
                copyRow(whole, row, point, part);
            }
        }
        tightening.stream()
                .filter(cut -> cut.month() == wanted)
                .forEach(cut -> withoutLinks(cut, point, noise).addTo(part, 0, column -> local[column]));
        return new Slice(
                part.build(),
                within(wanted, year.exclusives()),
                within(wanted, year.onOff().pairs()),
                year.usualCostPerKwh() * year.axis().hoursPerStep(),
                noise);
    }

    private List<YearProgram.Exclusive> within(int wanted, List<YearProgram.Exclusive> pairs) {
        return pairs.stream()
                .filter(pair -> month[pair.first()] == wanted)
                .map(pair -> new YearProgram.Exclusive(local[pair.first()], local[pair.second()], pair.ratio()))
                .toList();
    }

    private Cut withoutLinks(Cut cut, double[] point, double noise) {
        return new Cut(
                cut.month(),
                cut.stage(),
                Linear.sum(cut.sum().terms().stream()
                                .map(term -> isLink(term.variable().index())
                                        ? Linear.of(term.coefficient()
                                                * point[term.variable().index()])
                                        : Linear.of(term.coefficient(), term.variable())))
                        .plus(cut.sum().constant() + noise));
    }

    /**
     * The year's solution misses each row by a rounding error, and over a month those can add up to a month end that
     * cannot be reached. So each row inherits its error, and the slice is sure to have a solution.
     */
    private void copyRow(LinearProgram whole, int row, double[] point, LinearProgram.Builder part) {
        double given = 0;
        double own = 0;
        for (int entry = whole.firstEntry(row); entry < whole.firstEntry(row + 1); entry++) {
            int column = whole.entryColumn(entry);
            if (isLink(column)) {
                given += whole.entryValue(entry) * point[column];
            } else {
                own += whole.entryValue(entry) * point[column];
                part.term(local[column], whole.entryValue(entry));
            }
        }
        boolean equality = whole.rowLower(row) == whole.rowUpper(row);
        double least = equality ? own : Math.min(own, whole.rowLower(row) - given);
        double most = equality ? own : Math.max(own, whole.rowUpper(row) - given);
        part.endRow(least, most, 0, whole.stage(row));
    }
}
