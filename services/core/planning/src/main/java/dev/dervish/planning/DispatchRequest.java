package dev.dervish.planning;

import dev.dervish.finance.FinancialInputs;
import dev.dervish.planning.site.Site;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Kind;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.DispatchInputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.UtilityInputs;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.technology.Asset;
import dev.dervish.technology.Technologies;
import dev.dervish.technology.Technology;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A given system's running is studied as one untaxed year in which every size is fixed and already paid for. */
final class DispatchRequest {

    private static final List<String> SERIES = List.of(
            "loads_kw",
            "reactive_loads_kvar",
            "production_factor_series",
            "tou_energy_rates_per_kwh",
            "wholesale_rate",
            "export_rate_beyond_net_metering_limit");
    private static final List<String> SECTIONS = List.of("PV", "Wind", "ElectricStorage");

    /** For a few days of data with no date; it begins on a Monday. */
    private static final int USUAL_YEAR = 2018;

    private final Messages messages;
    private final Inputs asked;
    private Value.Members request;

    private DispatchRequest(Value.Members raw, Messages messages) {
        this.messages = messages;
        request = raw;
        asked = new Inputs(DispatchInputs.SECTION, raw.at(DispatchInputs.SECTION.name()), List.of(), new Messages());
    }

    static Value.Members asStudy(Value.Members raw, Messages messages) {
        DispatchRequest dispatch = new DispatchRequest(raw, messages);
        dispatch.repeatDays();
        Technologies.ALL.stream()
                .map(Technology::inputs)
                .filter(section -> SECTIONS.contains(section.name()))
                .forEach(dispatch::fix);
        dispatch.dropMoney();
        return dispatch.request;
    }

    /** What a dispatch has no answer for. */
    static void refuseOthers(Site site, Messages messages) {
        Stream.of(
                        site.assets().stream()
                                .map(Asset::label)
                                .filter(label -> !SECTIONS.contains(label.replaceFirst("\\[.*", ""))),
                        Stream.of("An outage, a reserve or a target")
                                .filter(any -> site.resilience().isAsked()
                                        || site.resilience().hasMicrogrid()
                                        || !site.rules().isEmpty()
                                        || site.footprint().carbonCut().isSet()
                                        || site.footprint().renewables().share().isSet()))
                .flatMap(Function.identity())
                .forEach(what -> messages.error(
                        DispatchInputs.SECTION.name(),
                        what + " has no place in a dispatch, which runs PV, wind and a battery on the grid",
                        "Leave it out, or leave Dispatch out and give each size as both its minimum and its maximum"));
    }

    private void forEachSystem(String section, Consumer<String> withLabel) {
        List<Value> systems = request.at(section).oneOrMany();
        IntStream.range(0, systems.size())
                .filter(index -> systems.get(index) instanceof Value.Members)
                .forEach(index -> withLabel.accept(systems.size() > 1 ? section + "[" + index + "]" : section));
    }

    private Value at(String label, String field) {
        String[] parts = label.split("[\\[\\]]", -1);
        return request.at(parts[0])
                .oneOrMany()
                .get(parts.length > 1 ? Integer.parseInt(parts[1]) : 0)
                .at(field);
    }

    private void set(String path, double value) {
        request = request.withAt(path, new Value.Quantity(value));
    }

    /** Whole days of data, fewer than a year's, begin at the first day's midnight and repeat. */
    private void repeatDays() {
        double given = request.at(SettingsInputs.SECTION.name(), SettingsInputs.TIME_STEPS_PER_HOUR.name())
                .number();
        int stepsPerDay = TimeAxis.HOURS_PER_DAY * (given == 2 || given == 4 ? (int) given : 1);
        Optional<LocalDate> start = DispatchInputs.startDate(asked);
        int first = (start.map(LocalDate::getDayOfYear).orElse(1) - 1) * stepsPerDay;
        for (String section : Stream.concat(
                        Stream.of(LoadInputs.SECTION.name(), TariffInputs.SECTION.name()), SECTIONS.stream())
                .toList()) {
            forEachSystem(
                    section,
                    label -> SERIES.forEach(field -> {
                        if (at(label, field) instanceof Value.Numbers numbers
                                && isSomeDays(numbers.values(), stepsPerDay)) {
                            Series days = numbers.values();
                            request = request.withAt(
                                    label + "." + field,
                                    new Value.Numbers(Series.of(
                                            TimeAxis.DAYS * stepsPerDay,
                                            step -> days.get(Math.floorMod(step - first, TimeAxis.DAYS * stepsPerDay)
                                                    % days.size()))));
                            messages.note(
                                    label + "." + field,
                                    "its " + days.size() + " values are taken as " + days.size() / stepsPerDay
                                            + " day(s) from midnight, which repeat");
                            if (field.equals(LoadInputs.LOADS_KW.name())) {
                                settleCalendar(days.size() * TimeAxis.HOURS_PER_DAY / stepsPerDay, start);
                            }
                        } else if (at(label, field) instanceof Value.Numbers numbers
                                && numbers.values().size() > TimeAxis.MONTHS
                                && numbers.values().size() < TimeAxis.HOURS) {
                            messages.reject(
                                    label + "." + field,
                                    numbers,
                                    "has the wrong length",
                                    "Give whole days of " + stepsPerDay
                                            + " values each, as Settings.time_steps_per_hour asks, or a year");
                        }
                    }));
        }
    }

    private static boolean isSomeDays(Series series, int stepsPerDay) {
        return series.size() > 0
                && series.size() % stepsPerDay == 0
                && series.size() < TimeAxis.DAYS * stepsPerDay
                && series.size() % TimeAxis.HOURS != 0
                && series.size() % TimeAxis.LEAP_HOURS != 0;
    }

    private void settleCalendar(int hours, Optional<LocalDate> start) {
        if (!asked.given(DispatchInputs.HOURS) && request.at(DispatchInputs.SECTION.name()) instanceof Value.Members) {
            set(DispatchInputs.HOURS.path(), hours);
        }
        if (at(LoadInputs.SECTION.name(), LoadInputs.YEAR.name()).isBlank()) {
            set(LoadInputs.YEAR.path(), start.map(LocalDate::getYear).orElse(USUAL_YEAR));
        }
    }

    private void fix(Section section) {
        forEachSystem(section.name(), label -> {
            Stream.of("kw", "kwh").filter(unit -> section.has("max_" + unit)).forEach(unit -> fixSize(label, unit));
            section.fields().stream()
                    .map(Field::name)
                    .filter(name -> name.matches(DispatchInputs.SUNK))
                    .forEach(cost -> set(label + "." + cost, 0));
            if (section.has("tech_sizes_for_cost_curve")) {
                request = request.withAt(label + ".tech_sizes_for_cost_curve", new Value.Null());
            }
            if (section.has("max_duration_hours")) {
                set(label + ".max_duration_hours", Section.NO_LIMIT);
            }
            if (asked.find(DispatchInputs.SELL_BACK).isPresent()) {
                request = request.withAt(label + ".can_wholesale", new Value.Flag(asked.get(DispatchInputs.SELL_BACK)))
                        .withAt(label + ".can_net_meter", new Value.Flag(false));
            }
        });
    }

    private void fixSize(String label, String unit) {
        String size = "size_" + unit;
        Optional<Double> given = at(label, size) instanceof Value.Null
                ? Optional.empty()
                : Optional.of(new Kind.Real(0, 1e8)
                        .read(at(label, size), label + "." + size, messages)
                        .orElse(0.0));
        double least = at(label, "min_" + unit).isBlank() ? 0 : Kind.Real.number(at(label, "min_" + unit));
        if (given.isEmpty() && least == Kind.Real.number(at(label, "max_" + unit))) {
            return;
        } else if (given.isEmpty() && (least > 0 || !at(label, "existing_kw").hasNonZero())) {
            messages.error(label + "." + size, "missing", "Give it, as a dispatch runs a system of given size");
        }
        set(label + ".min_" + unit, given.orElse(0.0));
        set(label + ".max_" + unit, given.orElse(0.0));
        String[] parts = label.split("[\\[\\]]", -1);
        List<Value> systems = new ArrayList<>(request.at(parts[0]).oneOrMany());
        int index = parts.length > 1 ? Integer.parseInt(parts[1]) : 0;
        Map<String, Value> kept = new LinkedHashMap<>(((Value.Members) systems.get(index)).values());
        kept.remove(size);
        systems.set(index, new Value.Members(kept));
        request = request.with(parts[0], systems.size() > 1 ? new Value.Items(systems) : systems.get(0));
    }

    private void dropMoney() {
        Value.Members untaxed = Value.Members.NONE.with("analysis_years", new Value.Quantity(1));
        for (String zero : List.of(
                "offtaker_discount_rate_fraction",
                "offtaker_tax_rate_fraction",
                "elec_cost_escalation_rate_fraction",
                "om_cost_escalation_rate_fraction")) {
            untaxed = untaxed.with(zero, new Value.Quantity(0));
        }
        Value given = request.at(FinancialInputs.SECTION.name());
        if (!given.isBlank() && given.at("analysis_years").number() != 1) {
            messages.note(FinancialInputs.SECTION.name(), "not used, as a dispatch counts today's bill alone");
        }
        request = request.with(FinancialInputs.SECTION.name(), untaxed);
        if (request.at(UtilityInputs.SECTION.name()) instanceof Value.Members
                || request.at(UtilityInputs.SECTION.name()).isBlank()) {
            UtilityInputs.EMISSIONS.forEach(fields -> set(fields.factor().path(), 0));
        }
    }
}
