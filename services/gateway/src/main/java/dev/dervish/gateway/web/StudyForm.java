package dev.dervish.gateway.web;

import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.report.Block;
import dev.dervish.formats.report.Build;
import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Kind;
import dev.dervish.study.site.LoadInputs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The form for a new study, made from the declarations of the inputs. */
public record StudyForm(
        String title,
        List<Control> place,
        List<Control> load,
        List<Control> tariff,
        List<Group> technologies,
        List<Group> advanced,
        String kept,
        List<Kept> held,
        List<Block> preview,
        List<Fault> faults,
        String notice) {
    private static final List<String> PLACE = List.of(
            "Meta.description=Name of the study",
            "Site.latitude=Latitude",
            "Site.longitude=Longitude",
            "Site.time_zone=Time zone");
    private static final List<String> LOAD = List.of(
            "ElectricLoad.doe_reference_name=Type of building", "ElectricLoad.annual_kwh=Electricity used in a year");
    private static final List<String> TARIFF = List.of(
            "ElectricTariff.urdb_label=Utility Rate Database label",
            "ElectricTariff.blended_annual_energy_rate=Or a flat energy price",
            "ElectricTariff.blended_annual_demand_rate=With a demand charge");
    private static final List<String> COMMON = List.of("PV", "ElectricStorage", "Wind", "Generator", "CHP");

    /** One input. With options it is a list to choose from. */
    public record Control(
            String path,
            String label,
            String unit,
            String value,
            String fallback,
            String help,
            List<String> options,
            String error) {}

    /** One section. If it is a list of systems, it travels hidden. */
    public record Group(
            String name,
            String label,
            boolean optional,
            boolean common,
            boolean included,
            boolean isList,
            boolean open,
            List<Control> controls) {}

    /** Something that travels hidden. */
    public record Kept(String path, String what) {}

    /** An error, and the box that it is about, if any. */
    public record Fault(String path, String text, boolean hasBox) {}

    static StudyForm of(Draft draft, List<Message> errors, List<Block> preview, String notice) {
        Map<String, Field<?>> fields = new LinkedHashMap<>();
        Draft.SECTIONS.forEach(section -> section.fields().stream()
                .filter(field -> field.use() != Field.Use.UNSUPPORTED)
                .forEach(field -> fields.put(field.path(), field)));
        UnaryOperator<String> box = path -> path.replaceFirst("^(\\w+\\.\\w+).*", "$1")
                .replace(
                        "ElectricLoad.loads_kw",
                        LoadInputs.isIn(draft.request()) ? "ElectricLoad.loads_kw" : "ElectricLoad.doe_reference_name");
        BiFunction<Field<?>, String, Control> control = (field, label) -> control(
                field,
                label,
                draft,
                errors.stream()
                        .filter(error -> box.apply(error.path()).equals(field.path()))
                        .map(Message::text)
                        .collect(Collectors.joining(" ")));
        Function<List<String>, List<Control>> basics = names -> names.stream()
                .map(name -> name.split("=", 2))
                .map(parts -> control.apply(Objects.requireNonNull(fields.get(parts[0])), parts[1]))
                .toList();
        Set<String> basic = Stream.of(PLACE, LOAD, TARIFF)
                .flatMap(List::stream)
                .map(name -> name.split("=", 2)[0])
                .collect(Collectors.toSet());
        List<Group> groups = Draft.SECTIONS.stream()
                .map(section -> {
                    Value given = draft.request().at(section.name());
                    List<Control> controls = section.fields().stream()
                            .filter(field -> !given.isList()
                                    && fields.containsKey(field.path())
                                    && !basic.contains(field.path()))
                            .map(field -> control.apply(field, Build.field(field.name())))
                            .toList();
                    return new Group(
                            section.name(),
                            Build.plain(section.name()),
                            Draft.isOptional(section),
                            COMMON.contains(section.name()),
                            !(given instanceof Value.Null),
                            given.isList(),
                            controls.stream().anyMatch(one -> !one.error.isEmpty()),
                            controls);
                })
                .toList();
        Value.Members kept = draft.kept();
        return new StudyForm(
                "New study",
                basics.apply(PLACE),
                basics.apply(LOAD),
                basics.apply(TARIFF),
                groups.stream().filter(Group::common).toList(),
                groups,
                JsonWriter.line(kept),
                held(kept),
                preview,
                errors.stream()
                        .map(error -> new Fault(
                                fields.containsKey(box.apply(error.path())) ? box.apply(error.path()) : error.path(),
                                error.text(),
                                fields.containsKey(box.apply(error.path()))))
                        .toList(),
                notice);
    }

    /** A meter file takes the place of these boxes, unless they hold something. */
    public boolean showsLoad() {
        return preview.isEmpty() || load.stream().anyMatch(box -> !box.value.isEmpty() || !box.error.isEmpty());
    }

    public boolean opensAdvanced() {
        return advanced.stream().anyMatch(Group::open);
    }

    private static <T> Control control(Field<T> field, String label, Draft draft, String error) {
        List<String> options = field.kind() instanceof Kind.Name name
                ? name.options()
                : field.kind() instanceof Kind.Switch
                        ? List.of("true", "false")
                        : field.kind() instanceof Kind.Whole whole
                                ? whole.only().stream().map(String::valueOf).toList()
                                : List.of();
        String value = draft.text(field);
        return new Control(
                field.path(),
                label,
                field.unit(),
                value,
                field.fallback()
                        .map(field.kind()::write)
                        .map(usual -> usual instanceof Value.Text text ? text.value() : JsonWriter.line(usual))
                        .orElse(""),
                field.path().equals("Meta.description")
                        ? "To find it by later."
                        : field.help()
                                + (field.kind() instanceof Kind.Reals || field.kind() instanceof Kind.Names
                                        ? ". Write a list in square brackets."
                                        : "."),
                options.isEmpty() || value.isEmpty() || options.contains(value)
                        ? options
                        : Stream.concat(Stream.of(value), options.stream()).toList(),
                error);
    }

    private static List<Kept> held(Value.Members kept) {
        List<Kept> held = new ArrayList<>();
        kept.values().forEach((section, given) -> {
            if (given instanceof Value.Members fields
                    && Draft.SECTIONS.stream().anyMatch(known -> known.name().equals(section))) {
                fields.values()
                        .forEach((name, value) -> held.add(new Kept(
                                section + "." + name,
                                value.at("name").isBlank()
                                        ? value.brief()
                                        : value.at("name").brief())));
            } else {
                held.add(new Kept(section, given.brief()));
            }
        });
        return held;
    }
}
