package dev.dervish.formats.report;

import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a plan builds of one technology, in words. */
public record Build(String section, String name, String size, boolean isBuilt) {
    private static final List<Map.Entry<String, String>> THERMAL_SIZES = List.of(
            Map.entry("size_gal", "gal"), Map.entry("size_ton", "ton"), Map.entry("size_mmbtu_per_hour", "MMBtu/h"));

    private static final Map<String, String> PLAIN_NAMES = Map.of(
            "PV",
            "Solar PV",
            "ElectricStorage",
            "Battery",
            "Boiler",
            "New boiler",
            "HotThermalStorage",
            "Hot water tank",
            "ColdThermalStorage",
            "Chilled water tank",
            "ASHPSpaceHeater",
            "Heat pump for space",
            "ASHPWaterHeater",
            "Heat pump for water",
            "Meta",
            "About the study",
            "ElectricUtility",
            "Grid connection");

    public static List<Build> in(Result result) {
        List<Build> builds = new ArrayList<>();
        result.outputs().values().forEach((section, systems) -> {
            for (int index = 0; index < systems.oneOrMany().size(); index++) {
                Value figures = systems.oneOrMany().get(index);
                of(
                                section,
                                figures.at("name") instanceof Value.Text name ? Words.printable(name.value()) : section,
                                figures,
                                result.inputs().at(section).oneOrMany().stream()
                                        .skip(index)
                                        .mapToDouble(system ->
                                                system.at("existing_kw").number())
                                        .findFirst()
                                        .orElse(0))
                        .ifPresent(builds::add);
            }
        });
        return builds;
    }

    /** What business as usual has too is there already. */
    private static Optional<Build> of(String section, String name, Value figures, double existingKw) {
        double sizeKw = figures.at("size_kw").number();
        double sizeKwh = figures.at("size_kwh").number();
        for (Map.Entry<String, String> thermal : THERMAL_SIZES) {
            double size = figures.at(thermal.getKey()).number();
            if (!Double.isNaN(size)) {
                return Optional.of(new Build(
                                section,
                                name,
                                size > 0 ? Words.amount(size) + " " + thermal.getValue() : "none",
                                size > 0))
                        .filter(any ->
                                figures.at(thermal.getKey() + Outputs.BAU).isBlank());
            }
        }
        if (existingKw > 0) {
            return Optional.of(new Build(
                    section,
                    name,
                    Words.amount(Math.max(0, sizeKw - existingKw)) + " kW new, beside " + Words.amount(existingKw)
                            + " kW existing",
                    sizeKw - existingKw > 1e-3));
        } else if (sizeKw > 0 || sizeKwh > 0) {
            return Optional.of(new Build(
                    section,
                    name,
                    Words.amount(sizeKw) + " kW" + (Double.isNaN(sizeKwh) ? "" : ", " + Words.amount(sizeKwh) + " kWh"),
                    true));
        }
        return Optional.of(new Build(section, name, "none", false)).filter(any -> sizeKw == 0);
    }

    String label() {
        return name.equals(section) ? plain(section) : plain(section) + ": " + name;
    }

    /** An input's path in words: "Solar PV: max kW". */
    public static String input(String path) {
        String[] parts = path.split("\\.", 2);
        return plain(parts[0]) + ": " + field(parts[parts.length - 1]);
    }

    public static String field(String name) {
        return name.replace('_', ' ')
                .replaceAll("\\bkw(h?)\\b", "kW$1")
                .replace("squarefeet", "square feet")
                .replace("mmbtu", "MMBtu")
                .replaceAll("\\bsoc\\b", "charge")
                .replaceAll("\\bom\\b", "upkeep");
    }

    /** A section as a building's owner would call it. */
    public static String plain(String section) {
        return PLAIN_NAMES.getOrDefault(
                section,
                Pattern.compile("(?<=[a-z])[A-Z](?=[a-z])")
                        .matcher(section)
                        .replaceAll(found -> " " + found.group().toLowerCase(Locale.ROOT)));
    }
}
