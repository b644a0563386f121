package dev.dervish.technology;

import dev.dervish.finance.Investment;
import dev.dervish.finance.YearlyBill;
import dev.dervish.outage.Equipment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.site.Pollutant;
import dev.dervish.technology.model.Resource;
import java.util.List;
import java.util.Optional;

/** An asset as it is sized and run. */
public interface Operation {
    String label();

    /** Its largest size, in kW or kWh, which sets the scale of rounding errors on a site with little load. */
    double largestSize();

    List<Investment> investments();

    default List<YearlyBill> yearlyBills() {
        return List.of();
    }

    Power power();

    default Optional<ThermalFlows> thermalFlows() {
        return Optional.empty();
    }

    /** What it gives the site that is charged as demand all the same. */
    default Optional<Series> billedAsDemandKw() {
        return Optional.empty();
    }

    /** By how much it lessens the site's reactive power. */
    default Optional<Series> correctedKvar() {
        return Optional.empty();
    }

    default Optional<Controls> controls() {
        return Optional.empty();
    }

    /** What it can do for outages and reserves. */
    default Optional<Equipment> equipment() {
        return Optional.empty();
    }

    /** Checks its physics and limits from the inputs, with no use of the model's rows. */
    void audit(Audit audit);

    /** Its outputs under REopt's names. */
    Record outputs(Routing routing);

    /** Warns of what only the sizes could show. */
    default void advise(double annualLoadKwh, Messages messages) {}

    /** The outputs that are also given for business as usual. */
    default Optional<Record> comparedOutputs() {
        return Optional.empty();
    }

    /** Whether it is a store, which REopt's capital costs count apart from generation. */
    default boolean stores() {
        return false;
    }

    /** How much it takes of something that technologies share. */
    default double claimed(Resource resource) {
        return resource == Resource.CAPITAL
                ? investments().stream().mapToDouble(Investment::capitalCost).sum()
                : 0;
    }

    /** What the fuel that it burns emits in a year. */
    default double emittedLb(Pollutant pollutant) {
        return 0;
    }

    /** The share of its power and heat that is not renewable. */
    default double fossilShare() {
        return 0;
    }

    /** The renewable energy that it delivers in a year, to the site or the grid. */
    default double renewableKwh() {
        return 0;
    }
}
