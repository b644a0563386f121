package dev.dervish.tariff;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The unit of a tier or of a demand rate.
 *
 * @param kwPerUnit the kW in its unit of power; 0 for plain kWh
 */
record UrdbUnit(double kwPerUnit, boolean apparent, boolean daily) {
    private static final double KW_PER_HORSEPOWER = 0.745_699_872;
    private static final List<String> POWERS = List.of("kW", "kVA", "hp");

    static UrdbUnit ofDemand(Value unit, String at, Messages messages) {
        return read(unit, POWERS, at, messages);
    }

    static UrdbUnit ofEnergy(Value unit, String at, Messages messages) {
        return read(
                unit,
                Stream.concat(Stream.of("kWh"), POWERS.stream().map(power -> "kWh/" + power))
                        .toList(),
                at,
                messages);
    }

    private static UrdbUnit read(Value unit, List<String> bases, String at, Messages messages) {
        List<String> known =
                bases.stream().flatMap(base -> Stream.of(base, base + " daily")).toList();
        String name = known.stream()
                .filter(option -> unit instanceof Value.Text text
                        && option.equalsIgnoreCase(text.value().strip()))
                .findFirst()
                .or(() -> unit.isBlank() ? Optional.empty() : new Kind.Name(known).read(unit, at, messages))
                .orElse(bases.get(0));
        String power = name.replaceFirst("^kWh/?", "").replace("daily", "").strip();
        return new UrdbUnit(
                power.isEmpty() ? 0 : power.equals("hp") ? KW_PER_HORSEPOWER : 1,
                power.equals("kVA"),
                name.endsWith("daily"));
    }

    int days(int daysInMonth) {
        return daily ? daysInMonth : 1;
    }
}
