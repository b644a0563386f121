package dev.dervish.tariff;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Kind;
import dev.dervish.study.site.ExportKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a record of the Utility Rate Database, from its API or its bulk download. */
final class UrdbRecord {
    /** REopt bills a daily charge for 365.25 days, in twelve equal months. */
    private static final double DAYS_PER_MONTH = 365.25 / TimeAxis.MONTHS;

    private static final Kind.Name TERM = new Kind.Name(List.of("$/month", "$/day", "$/year"));
    private static final String ENERGY = "energyratestructure";

    private final UrdbFields fields;
    private final TariffContext study;
    private final TimeAxis axis;

    private UrdbRecord(UrdbFields fields, TariffContext study) {
        this.fields = fields;
        this.study = study;
        axis = study.axis();
    }

    /** The record itself, whether it stands alone or is the only one of a reply. */
    static Value unwrap(Value given) {
        Value items = given.at("items").isList() ? given.at("items") : given;
        return items.elements().size() == 1 ? items.elements().get(0) : items;
    }

    static Tariff read(Value given, String path, TariffContext study, Messages messages) {
        Value urdb = unwrap(given);
        if (urdb instanceof Value.Members members && urdb.at("error").isBlank()) {
            String at = given.isList() ? path + "[0]" : given.at("items").isList() ? path + ".items[0]" : path;
            return new UrdbRecord(new UrdbFields(members, at, messages), study).tariff();
        }
        messages.reject(
                path,
                urdb,
                urdb instanceof Value.Members ? "is URDB's report of an error" : "is not one URDB record",
                "Give one record, as an object: for instance one element of a reply's \"items\"");
        return Tariff.free(study.axis());
    }

    private Tariff tariff() {
        UrdbStructure energy = new UrdbStructure(fields, ENERGY, Optional.empty(), study.removeTiers());
        if (energy.isEmpty()) {
            fields.messages()
                    .error(fields.path(ENERGY), "missing", "Give the record in full detail, with its energy rates");
        } else if (!energy.hasAnyRate()) {
            fields.messages()
                    .error(fields.path(ENERGY) + "[0][0].rate", "missing, as in every tier", "Give the price of a kWh");
        }
        List<UrdbStructure.Spell> spells =
                energy.spells("energyweekdayschedule", "energyweekendschedule", axis, study.isDayOff());
        List<EnergyPeriod> periods = spells.stream()
                .map(spell -> new EnergyPeriod(
                        spell.month(), spell.steps(), energy.tiers(spell.period(), axis.days(spell.month()))))
                .toList();
        double[] sellRates = new double[axis.steps()];
        spells.forEach(spell -> spell.steps().stream()
                .forEach(step -> sellRates[step] = energy.period(spell.period()).sellRate()));
        DemandTerms demand = new UrdbDemand(fields, study).read();
        for (UrdbStructure.Spell spell : spells) {
            boolean apparent = demand.flat().get(spell.month()).apparent();
            if (energy.tiers(spell.period(), 1).dependsOnDemand()
                    && energy.period(spell.period()).apparent() != apparent) {
                fields.messages()
                        .warn(
                                fields.path(ENERGY),
                                "its tiers are sized by the billed flat demand, which is in "
                                        + (apparent ? "kVA" : "kW"));
            }
        }
        Series fuel =
                fields.monthly("fueladjustmentsmonthly", -TariffInputs.MAX_ENERGY_RATE, TariffInputs.MAX_ENERGY_RATE);
        return new Tariff(
                axis,
                periods.isEmpty() ? Tariff.free(axis).periods() : periods,
                Series.of(axis.steps(), step -> fuel.get(axis.month(step))),
                demand,
                fixedByMonth(),
                minimum(),
                Map.of(ExportKind.WHOLESALE, Series.of(sellRates)));
    }

    private Series fixedByMonth() {
        double older = fields.amount("fixedmonthlycharge");
        Series newer = byMonth("fixedchargefirstmeter", "fixedchargeunits");
        if (older != 0 && newer.max() != 0 && Math.abs(newer.sum() / TimeAxis.MONTHS - older) > 0.01) {
            fields.messages()
                    .warn(
                            fields.path("fixedchargefirstmeter"),
                            "not used, as in REopt, because fixedmonthlycharge is given");
        }
        return older != 0 ? Series.constant(TimeAxis.MONTHS, older) : newer;
    }

    private Tariff.Minimum minimum() {
        Series stated = byMonth("mincharge", "minchargeunits");
        boolean yearly = fields.get("minchargeunits").equals(new Value.Text("$/year"));
        double older = Math.max(0, fields.amount("minmonthlycharge"));
        return new Tariff.Minimum(
                stated.map(amount -> Math.max(older, yearly ? 0 : amount)),
                Math.max(fields.amount("annualmincharge"), yearly ? stated.sum() : 0));
    }

    private Series byMonth(String name, String unitName) {
        double amount = fields.amount(name);
        String term = amount == 0 ? "" : fields.read(unitName, TERM).orElse("");
        if (amount != 0 && fields.get(unitName).isBlank()) {
            fields.messages()
                    .warn(
                            fields.path(name),
                            "left out of the bill, as in REopt, because " + unitName + " is missing. Give "
                                    + TERM.describe());
        }
        return Series.of(TimeAxis.MONTHS, month -> switch (term) {
            case "$/day" -> amount * (axis.zone().isPresent() ? axis.days(month) : DAYS_PER_MONTH);
            case "$/year" -> amount / TimeAxis.MONTHS;
            case "$/month" -> amount;
            default -> 0;
        });
    }
}
