package dev.dervish.planning.site;

import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import java.util.List;

/** What is built, and how it and the grid meet the load. */
public record Dispatch(Series importKw, List<Operation> operations) {
    public Dispatch {
        operations = List.copyOf(operations);
    }

    public Power totalPower() {
        return operations.stream()
                .map(Operation::power)
                .reduce(Power.generating(Series.constant(importKw.size(), 0)), Power::plus);
    }

    public List<Investment> investments() {
        return operations.stream()
                .flatMap(operation -> operation.investments().stream())
                .toList();
    }
}
