package dev.dervish.tariff;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a record of the Utility Rate Database, in the form that its API returns. */
final class UrdbRecord {
    /** REopt bills a daily charge for 365.25 days, in twelve equal months. */
    private static final double DAYS_PER_MONTH = 365.25 / TimeAxis.MONTHS;

    private static final Kind.Real AMOUNT = new Kind.Real(-1e9, 1e9);
    private static final Kind.Name TERM = new Kind.Name(List.of("$/month", "$/day", "$/year"));

    private final Value urdb;
    private final String path;
    private final boolean removeTiers;
    private final Messages messages;

    UrdbRecord(Value given, String path, boolean removeTiers, Messages messages) {
        List<Value> reply = given.at("items").elements();
        this.urdb = reply.size() == 1 ? reply.get(0) : given;
        this.path = reply.size() == 1 ? path + ".items[0]" : path;
        this.removeTiers = removeTiers;
        this.messages = messages;
    }

    Tariff tariff(TimeAxis axis, boolean siteCouldSell) {
        Series free = Series.constant(axis.steps(), 0);
        if (!(urdb instanceof Value.Members members) || urdb.at("items").isList()) {
            String advice = urdb instanceof Value.Text
                    ? "Give the record as a JSON object, and not as text"
                    : "Give one element of the reply's \"items\", as an object";
            messages.reject(path, urdb, "is not one URDB record", advice);
            return new Tariff(axis, free, List.of(), 0, Tariff.Minimum.NONE);
        }
        UrdbFields.check(members, path, messages);
        UrdbRates energy = rates("energyratestructure", true);
        if (energy.periods() == 0) {
            messages.error(
                    at("energyratestructure"),
                    "missing",
                    "Give the record in full detail, with the API's lower-case field names");
        } else if (siteCouldSell && energy.paysForExports()) {
            messages.error(
                    at("energyratestructure"),
                    "has sell rates, and exports are not supported",
                    "Remove them, or set can_wholesale to false, to study the site without exports");
        }
        Series energyRates = schedule("energy", energy, axis)
                .map(periods -> Series.of(axis.steps(), step -> energy.rate(periods[step])))
                .orElse(free);
        Tariff tariff = new Tariff(axis, energyRates, timeOfUseDemand(axis), fixedPerMonth(), minimum())
                .plusFlatDemand(flatDemand());
        if (tariff.demandCharges().stream().anyMatch(charge -> charge.ratePerKw() != 0)) {
            checkDemandTerms(axis);
        }
        return tariff;
    }

    private String at(String name) {
        return path + "." + name;
    }

    private UrdbRates rates(String name, boolean energy) {
        return new UrdbRates(urdb.at(name), at(name), energy, removeTiers, messages);
    }

    private List<DemandCharge> timeOfUseDemand(TimeAxis axis) {
        UrdbRates rates = rates("demandratestructure", false);
        List<DemandCharge> charges = new ArrayList<>();
        schedule("demand", rates, axis).ifPresent(periods -> {
            for (int month = 0; month < TimeAxis.MONTHS; month++) {
                Map<Integer, BitSet> stepsByPeriod = new TreeMap<>();
                for (int step = axis.firstStep(month); step < axis.endStep(month); step++) {
                    stepsByPeriod
                            .computeIfAbsent(periods[step], period -> new BitSet())
                            .set(step);
                }
                for (Map.Entry<Integer, BitSet> period : stepsByPeriod.entrySet()) {
                    charges.add(new DemandCharge(month, true, rates.rate(period.getKey()), period.getValue()));
                }
            }
        });
        return charges;
    }

    private Series flatDemand() {
        UrdbRates rates = rates("flatdemandstructure", false);
        Optional<int[]> periods = rates.periods() == 0
                ? Optional.empty()
                : periodList(urdb.at("flatdemandmonths"), at("flatdemandmonths"), TimeAxis.MONTHS, rates);
        return Series.of(
                TimeAxis.MONTHS,
                month -> periods.map(list -> rates.rate(list[month])).orElse(0.0));
    }

    private void checkDemandTerms(TimeAxis axis) {
        for (String name : List.of("demandunits", "demandrateunit", "flatdemandunit")) {
            UrdbRates.requireKilowatts(urdb.at(name), at(name), messages);
        }
        double windowMinutes = amount("demandwindow");
        int stepMinutes = 60 / axis.stepsPerHour();
        if (windowMinutes > 0 && windowMinutes != stepMinutes) {
            messages.warn(
                    at("demandwindow"),
                    "the utility measures demand over " + Words.exact(windowMinutes)
                            + " minutes and the study over its " + stepMinutes + "-minute steps, so real peaks may be "
                            + (windowMinutes < stepMinutes ? "higher" : "lower"));
        }
    }

    /** The period in force at each step, if there is a structure and its schedules are sound. */
    private Optional<int[]> schedule(String charge, UrdbRates rates, TimeAxis axis) {
        if (rates.periods() == 0) {
            if (urdb.at(charge + "weekdayschedule").hasNonZero()) {
                messages.error(
                        at(charge + "ratestructure"),
                        "missing, although a schedule refers to it",
                        "Give the rates, or remove the schedules");
            }
            return Optional.empty();
        }
        Optional<List<int[]>> weekdays = table(charge + "weekdayschedule", rates);
        Optional<List<int[]>> weekends = table(charge + "weekendschedule", rates);
        if (weekdays.isEmpty() || weekends.isEmpty()) {
            return Optional.empty();
        }
        int[] periods = new int[axis.steps()];
        Arrays.setAll(
                periods,
                step -> (axis.isWeekend(step) ? weekends.get() : weekdays.get())
                        .get(axis.month(step))[axis.hourOfDay(step)]);
        return Optional.of(periods);
    }

    private Optional<List<int[]>> table(String name, UrdbRates rates) {
        List<Value> months = urdb.at(name).elements();
        if (months.size() != TimeAxis.MONTHS) {
            wrongShape(urdb.at(name), at(name), "Give 12 lists, one a month, of 24 period numbers each");
            return Optional.empty();
        }
        List<int[]> table = new ArrayList<>();
        // The first faulty month speaks for the rest.
        for (int month = 0; month < TimeAxis.MONTHS && table.size() == month; month++) {
            periodList(months.get(month), at(name) + "[" + month + "]", TimeAxis.HOURS_PER_DAY, rates)
                    .ifPresent(table::add);
        }
        return table.size() == TimeAxis.MONTHS ? Optional.of(table) : Optional.empty();
    }

    private Optional<int[]> periodList(Value list, String at, int length, UrdbRates rates) {
        List<Value> elements = list.elements();
        if (elements.size() != length) {
            wrongShape(list, at, "Give " + length + " period numbers");
            return Optional.empty();
        }

        int[] periods = new int[length];
        for (int index = 0; index < length; index++) {
            double period = elements.get(index).number();
            if (!(period == Math.rint(period) && period >= 0 && period < rates.periods())) {
                messages.reject(
                        at + "[" + index + "]",
                        elements.get(index),
                        "is not a period of the rate structure, which has " + rates.periods(),
                        "Number the periods from 0, or add the missing rates");
                return Optional.empty();
            }
            periods[index] = (int) period;
        }
        return Optional.of(periods);
    }

    private void wrongShape(Value found, String at, String advice) {
        messages.error(at, found.isBlank() ? "missing" : found.brief() + " has the wrong length", advice);
    }

    private double fixedPerMonth() {
        double older = amount("fixedmonthlycharge");
        return older != 0 ? older : perMonth("fixedchargefirstmeter", "fixedchargeunits");
    }

    private Tariff.Minimum minimum() {
        double stated = perMonth("mincharge", "minchargeunits");
        boolean yearly = urdb.at("minchargeunits").equals(new Value.Text("$/year"));
        String name = Stream.of("mincharge", "minmonthlycharge")
                .filter(field -> amount(field) != 0)
                .findFirst()
                .orElse("annualmincharge");
        return new Tariff.Minimum(
                Math.max(amount("minmonthlycharge"), yearly ? 0 : stated),
                Math.max(amount("annualmincharge"), yearly ? stated * TimeAxis.MONTHS : 0),
                at(name));
    }

    private double perMonth(String name, String unitName) {
        double amount = amount(name);
        if (amount == 0) {
            return 0;
        }
        if (urdb.at(unitName).isBlank()) {
            messages.warn(
                    at(name),
                    "left out of the bill, as in REopt, because " + unitName + " is missing. Give " + TERM.describe());
            return 0;
        }
        return switch (TERM.read(urdb.at(unitName), at(unitName), messages).orElse("")) {
            case "$/day" -> amount * DAYS_PER_MONTH;
            case "$/year" -> amount / TimeAxis.MONTHS;
            default -> amount;
        };
    }

    private double amount(String name) {
        return urdb.at(name).isBlank()
                ? 0
                : AMOUNT.read(urdb.at(name), at(name), messages).orElse(0.0);
    }
}
