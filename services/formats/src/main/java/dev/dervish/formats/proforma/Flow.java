package dev.dervish.formats.proforma;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row of the cash flow: the address of each year's cell, from year 0. */
record Flow(List<String> cells) {
    static Flow write(Sheet sheet, String label, int years, IntFunction<String> formula) {
        sheet.row(label);
        return new Flow(IntStream.rangeClosed(0, years)
                .mapToObj(year -> sheet.formula(year + 1, formula.apply(year), Sheet.DOLLARS))
                .toList());
    }

    static Flow sum(Sheet sheet, String label, int years, List<Flow> parts) {
        return write(
                sheet,
                label,
                years,
                year -> parts.isEmpty()
                        ? "0"
                        : parts.stream().map(part -> part.at(year)).collect(Collectors.joining("+")));
    }

    String at(int year) {
        return cells.get(year);
    }

    String from(int year) {
        String last = cells.get(cells.size() - 1);
        return at(year) + ":" + last.substring(last.indexOf('!') + 1);
    }

    String presentValue(String rate) {
        return "(" + at(0) + "+NPV(" + rate + "," + from(1) + "))";
    }
}
