package dev.dervish.outage;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Kind;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.Timestamps;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The system in a result, Dervish's or REopt's, with the charge that its dispatch holds at each step's start. */
public final class PlannedSystem {
    private static final String STORAGE = "ElectricStorage";
    private static final String GENERATOR = "Generator";
    private static final String CHP = "CHP";
    private static final String DERATING = "derate_series_fraction";
    private static final List<String> USES =
            List.of("electric_to_load", "electric_to_storage", "electric_to_grid", "electric_curtailed");

    private final Value inputs;
    private final Value outputs;
    private final Messages messages;
    private final int steps;
    private final List<Equipment> equipment = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private PlannedSystem(Value result, int steps, Messages messages) {
        inputs = result.at("inputs");
        outputs = result.at("outputs");
        this.steps = steps;
        this.messages = messages;
    }

    /** Empty if the messages say why. */
    public static Optional<Backup> read(Value result, Messages messages) {
        Value load = result.at("outputs", "ElectricLoad", "critical_load_series_kw");
        if (!(load instanceof Value.Numbers critical)
                || !Stream.of(1, 2, 4)
                        .anyMatch(parts -> parts * TimeAxis.hoursIn(critical.values())
                                == critical.values().size())) {
            messages.error(
                    "outputs.ElectricLoad.critical_load_series_kw",
                    "does not hold a year of loads",
                    "Give the result of a study that has a plan");
            return Optional.empty();
        }
        return new PlannedSystem(result, critical.values().size(), messages).backup();
    }

    private Optional<Backup> backup() {
        Series criticalKw = series(outputs.at("ElectricLoad"), "ElectricLoad", "critical_load_series_kw");
        for (String section : List.of("PV", "Wind")) {
            List<Value> systems = outputs.at(section).oneOrMany();
            for (int index = 0; index < systems.size(); index++) {
                addSource(systems.size() > 1 ? section + "[" + index + "]" : section, systems.get(index));
            }
        }
        addBattery();
        addEngine(GENERATOR, "gal");
        addEngine(CHP, "mmbtu");
        int stepsPerHour = steps / TimeAxis.hoursIn(criticalKw);
        int year = inputs.at("ElectricLoad", "year").isBlank()
                ? DescribedSystem.YEAR
                : (int) number("ElectricLoad", "year", 1, 9999);
        Optional<ZoneId> zone = zone();
        if (zone.isEmpty()
                && Year.isLeap(year)
                && inputs.at("Settings", "v1_conventions").hasNonZero()) {
            // Without 29 February its months are those of a common year.
            year--;
        }
        if (!messages.hasErrors() && new TimeAxis(year, stepsPerHour, zone).steps() != steps) {
            messages.error("inputs.ElectricLoad.year", "does not fit the series' length", "Give the result unchanged");
        }
        double peakKw = Math.max(
                criticalKw.max(),
                series(outputs.at("ElectricLoad"), "ElectricLoad", "load_series_kw")
                        .max());
        return messages.hasErrors()
                ? Optional.empty()
                : Optional.of(new Backup(
                        Island.of(stepsPerHour, criticalKw, equipment).forgiving(peakKw),
                        OutageSimulator.Mode.PLANNED,
                        plannedSteps(),
                        year,
                        zone,
                        notes));
    }

    private Optional<ZoneId> zone() {
        return inputs.at("ElectricLoad", "timestamps").isBlank()
                ? Optional.empty()
                : Timestamps.zone(SiteInputs.withoutPlace(inputs.at("Site"), messages));
    }

    /** The share of a system that the study made part of the microgrid. */
    private double share(String label) {
        Value share = outputs.at("Outages", "microgrid_fractions", label);
        if (share.number() >= 0 && share.number() < 1) {
            notes.add(label + " counts with " + Words.percent(share.number())
                    + " of its size, which is what the study put in the microgrid.");
            return share.number();
        }
        return 1;
    }

    private void addSource(String label, Value figures) {
        Series availableKw = Series.constant(steps, 0);
        for (String use : USES) {
            availableKw = availableKw.plus(series(figures, label, use + "_series_kw"));
        }
        if (availableKw.max() > 0 && size(figures, label, "size_kw") == 0) {
            notes.add(
                    label
                            + " has output but no size in the result. Its output counts; to try another size, describe the system.");
        }
        if (availableKw.max() > 0) {
            equipment.add(Equipment.generating(
                    label, new Device.Source(availableKw, 0), share(label), availableKw, availableKw));
        } else if (size(figures, label, "size_kw") > 0) {
            notes.add(label + " has no output in the result, and so gives nothing.");
        }
    }

    private void addBattery() {
        Value figures = outputs.at(STORAGE);
        double sizeKwh = size(figures, STORAGE, "size_kwh");
        if (sizeKwh == 0) {
            return;
        }
        Value given = inputs.at(STORAGE);
        double floor =
                given.at("soc_min_applies_during_outages").hasNonZero() ? number(STORAGE, "soc_min_fraction", 0, 1) : 0;
        Series charge = series(figures, STORAGE, "soc_series_fraction", new Kind.Real(-1e-3, 1.001));
        if (figures.at("soc_series_fraction").isBlank()) {
            messages.error("outputs." + STORAGE + ".soc_series_fraction", "missing", "Give the result unchanged");
        }
        double first = given.at("optimize_soc_init_fraction").hasNonZero()
                ? charge.get(steps - 1)
                : number(STORAGE, "soc_init_fraction", 0, 1);
        Series none = Series.constant(steps, 0);
        equipment.add(new Equipment(
                STORAGE,
                new Device.Store(efficiency("charge", "rectifier"), efficiency("discharge", "inverter"), floor, floor),
                size(figures, STORAGE, "size_kw") * share(STORAGE),
                sizeKwh,
                none,
                none,
                none,
                Series.of(steps, step -> sizeKwh * (step == 0 ? first : charge.get(step - 1)))));
    }

    private double efficiency(String way, String converter) {
        double stated = outputs.at(STORAGE, way + "_efficiency").number();
        return stated > 0 && stated <= 1
                ? stated
                : number(STORAGE, converter + "_efficiency_fraction", 0.01, 1)
                        * Math.sqrt(number(STORAGE, "internal_efficiency_fraction", 0.01, 1));
    }

    /** CHP has no tank, and as in REopt no turndown in an outage. */
    private void addEngine(String label, String fuelUnit) {
        double sizeKw = size(outputs.at(label), label, "size_kw");
        if (sizeKw == 0) {
            return;
        }
        boolean diesel = label.equals(GENERATOR);
        FuelCurve curve = FuelCurve.through(
                number(label, "electric_efficiency_full_load", 0.01, 1),
                number(label, "electric_efficiency_half_load", 0.01, 1),
                diesel ? number(label, "fuel_higher_heating_value_kwh_per_gal", 1e-3, 1e3) : EndUse.KWH_PER_MMBTU,
                number(label, "min_turn_down_fraction", 0, 1));
        if (!messages.hasErrors() && !curve.isPhysical()) {
            messages.error(
                    "inputs." + label + ".electric_efficiency_half_load",
                    "makes a fuel curve that no engine has",
                    "Give a value a little below the full-load one");
        }
        Series none = Series.constant(steps, 0);
        Value figures = outputs.at(label);
        equipment.add(Equipment.generating(
                label,
                new Device.Engine(
                        diesel ? curve : curve.withoutTurndown(),
                        figures.at(DERATING).isBlank()
                                ? Series.constant(steps, 1)
                                : series(figures, label, DERATING, new Kind.Real(0, 2)),
                        diesel ? Optional.of(number(label, "fuel_avail_gal", 0, 1e12)) : Optional.empty(),
                        none,
                        fuelUnit),
                sizeKw * share(label),
                none,
                none));
    }

    private Map<Integer, Integer> plannedSteps() {
        Map<Integer, Integer> planned = new HashMap<>();
        Value utility = inputs.at("ElectricUtility");
        if (utility.at("outage_start_time_step").number() > 0) {
            int first = (int) utility.at("outage_start_time_step").number() - 1;
            planned.put(first, (int) utility.at("outage_end_time_step").number() - first);
        }
        List<Value> starts = utility.at("outage_start_time_steps").oneOrMany();
        for (Value byStart : outputs.at("Outages", "time_steps_met_per_outage").elements()) {
            List<Value> met = byStart.elements();
            for (int index = 0; index < Math.min(starts.size(), met.size()); index++) {
                planned.merge(
                        (int) starts.get(index).number() - 1,
                        (int) met.get(index).number(),
                        Math::max);
            }
        }
        return planned;
    }

    private double number(String section, String field, double least, double most) {
        return new Kind.Real(least, most)
                .read(inputs.at(section, field), "inputs." + section + "." + field, messages)
                .orElse(most);
    }

    private double size(Value figures, String label, String field) {
        return figures.isBlank()
                ? 0
                : new Kind.Real(-1e-3, 1e12)
                        .read(figures.at(field), "outputs." + label + "." + field, messages)
                        .map(size -> Math.max(0, size))
                        .orElse(0.0);
    }

    private Series series(Value figures, String label, String field) {
        return series(figures, label, field, new Kind.Real(-1e12, 1e12));
    }

    private Series series(Value figures, String label, String field, Kind.Real range) {
        Series none = Series.constant(steps, 0);
        return figures.at(field).isBlank()
                ? none
                : new Kind.Reals(range, List.of(steps))
                        .read(figures.at(field), "outputs." + label + "." + field, messages)
                        .map(values -> values.size() == steps ? values : none)
                        .orElse(none);
    }
}
