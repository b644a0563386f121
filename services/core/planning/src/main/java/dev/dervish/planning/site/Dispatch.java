package dev.dervish.planning.site;

import dev.dervish.finance.Investment;
import dev.dervish.finance.YearlyBill;
import dev.dervish.outage.Equipment;
import dev.dervish.study.Series;
import dev.dervish.technology.Operation;
import dev.dervish.technology.Power;
import dev.dervish.technology.model.Resource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is built, and how it and the grid meet the load.
 *
 * @param shedKw the load that a site off the grid leaves unmet
 * @param charging set where a limit on the renewable share makes it a decision
 */
public record Dispatch(
        Series importKw,
        Series shedKw,
        List<Operation> operations,
        Optional<Charging> charging,
        Islanding islanding,
        List<Investment> otherCosts) {
    /** What the site's own generation puts into storage. */
    public record Charging(Series renewableKw, Series fossilKw) {}

    public Dispatch {
        operations = List.copyOf(operations);
    }

    /** A site with no equipment. */
    public static Dispatch bare(Site site) {
        return new Dispatch(
                site.loadKw(),
                Series.constant(site.axis().steps(), 0),
                List.of(),
                Optional.empty(),
                Islanding.helpless(site),
                List.of());
    }

    public Power totalPower() {
        return operations.stream().map(Operation::power).reduce(Power.none(importKw.size()), Power::plus);
    }

    private Stream<Investment> extras() {
        return Stream.concat(islanding.upgrades().values().stream(), otherCosts.stream());
    }

    public List<Investment> investments() {
        return Stream.concat(operations.stream().flatMap(operation -> operation.investments().stream()), extras())
                .toList();
    }

    public List<YearlyBill> yearlyBills() {
        return operations.stream()
                .flatMap(operation -> operation.yearlyBills().stream())
                .toList();
    }

    public List<Equipment> equipment() {
        return operations.stream()
                .flatMap(operation -> operation.equipment().stream())
                .toList();
    }

    /** The equipment with the power that it brings to the microgrid. */
    public List<Equipment> microgrid() {
        return equipment().stream()
                .map(one -> one.withPower(one.sizeKw() * islanding.fraction(one.label())))
                .toList();
    }

    public double claimed(Resource resource) {
        return operations.stream()
                        .mapToDouble(operation -> operation.claimed(resource))
                        .sum()
                + (resource == Resource.CAPITAL
                        ? extras().mapToDouble(Investment::capitalCost).sum()
                        : 0);
    }
}
