package dev.dervish.planning.site;

import dev.dervish.finance.Investment;
import dev.dervish.study.Series;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.model.Resource;
import java.util.List;
import java.util.Optional;

/**
 * What is built, and how it and the grid meet the load.
 *
 * @param generationToStorageKw set where a cap on the renewable share makes it a decision
 */
public record Dispatch(Series importKw, List<Operation> operations, Optional<Series> generationToStorageKw) {
    public Dispatch {
        operations = List.copyOf(operations);
    }

    /** A site with no equipment. */
    public static Dispatch bare(Series loadKw) {
        return new Dispatch(loadKw, List.of(), Optional.empty());
    }

    public Power totalPower() {
        return operations.stream().map(Operation::power).reduce(Power.none(importKw.size()), Power::plus);
    }

    public List<Investment> investments() {
        return operations.stream()
                .flatMap(operation -> operation.investments().stream())
                .toList();
    }

    public double claimed(Resource resource) {
        return operations.stream()
                .mapToDouble(operation -> operation.claimed(resource))
                .sum();
    }
}
