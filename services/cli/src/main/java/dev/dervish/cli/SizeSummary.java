package dev.dervish.cli;

import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a plan builds, as a person reads it. */
record SizeSummary(Result result, StringBuilder text) {
    /** With their units. What business as usual has too is there already. */
    private static final List<Map.Entry<String, String>> THERMAL_SIZES = List.of(
            Map.entry("size_gal", "gal"), Map.entry("size_ton", "ton"), Map.entry("size_mmbtu_per_hour", "MMBtu/h"));

    void sizes() {
        text.append("What to build\n");
        int before = text.length();
        result.outputs().values().forEach((section, systems) -> {
            for (int index = 0; index < systems.oneOrMany().size(); index++) {
                Value figures = systems.oneOrMany().get(index);
                size(
                        figures.at("name") instanceof Value.Text name ? Words.printable(name.value()) : section,
                        figures,
                        result.inputs().at(section).oneOrMany().stream()
                                .skip(index)
                                .mapToDouble(system -> system.at("existing_kw").number())
                                .findFirst()
                                .orElse(0));
            }
        });
        if (text.length() == before) {
            text.append("  Nothing: the request names no technology.\n");
        }
    }

    private void size(String name, Value figures, double existingKw) {
        double sizeKw = figures.at("size_kw").number();
        double sizeKwh = figures.at("size_kwh").number();
        Optional<Map.Entry<String, String>> thermal = THERMAL_SIZES.stream()
                .filter(size -> !figures.at(size.getKey()).isBlank())
                .findFirst();
        if (thermal.isPresent()) {
            double size = figures.at(thermal.get().getKey()).number();
            if (figures.at(thermal.get().getKey() + Outputs.BAU).isBlank()) {
                Summary.line(
                        text,
                        name,
                        size > 0 ? Summary.amount(size) + " " + thermal.get().getValue() : "none");
            }
        } else if (existingKw > 0) {
            Summary.line(
                    text,
                    name,
                    Summary.amount(Math.max(0, sizeKw - existingKw)) + " kW new, beside " + Summary.amount(existingKw)
                            + " kW existing");
        } else if (sizeKw > 0 || sizeKwh > 0) {
            Summary.line(
                    text,
                    name,
                    Summary.amount(sizeKw) + " kW"
                            + (Double.isNaN(sizeKwh) ? "" : ", " + Summary.amount(sizeKwh) + " kWh"));
        } else if (sizeKw == 0) {
            Summary.line(text, name, "none");
        }
    }
}
