package dev.dervish.formats.weather;

import dev.dervish.study.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One quantity of a file.
 *
 * @param index its place among a line's cells
 * @param heading its name and unit, in lower case
 */
record Column(Quantity quantity, int index, Optional<Double> heightMeters, String heading) {
    private static final int LONGEST_HEADING = 100;
    private static final Pattern HEIGHT = Pattern.compile("(?:at )?(\\d{1,3}(?:\\.\\d+)?) ?m(?![a-z/])");
    private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Pattern FAHRENHEIT = Pattern.compile("\\b(f|degf|fahrenheit)\\b");
    private static final Pattern KELVIN = Pattern.compile("\\b(k|kelvin)\\b");
    private static final Pattern KNOTS = Pattern.compile("\\b(kts?|kn|knots)\\b");

    static Column of(Quantity quantity, int index) {
        return new Column(quantity, index, Optional.empty(), "");
    }

    /** The columns that a line of headings names. */
    static List<Column> headed(List<String> headings) {
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < headings.size(); index++) {
            String heading = headings.get(index).toLowerCase(Locale.ROOT);
            if (heading.length() > LONGEST_HEADING) {
                continue;
            }
            Matcher height = HEIGHT.matcher(heading);
            Optional<Double> meters = height.find()
                    ? Optional.of(Double.parseDouble(height.group(1)))
                    : Optional.of(0.0).filter(ground -> heading.startsWith("surface"));
            Optional<Quantity> quantity =
                    Quantity.headed(heading).or(() -> Quantity.headed(key(height.replaceAll(""))));
            if (quantity.isPresent()) {
                columns.add(new Column(quantity.get(), index, meters, heading));
            }
        }
        return columns;
    }

    /** A heading's letters, without its unit. */
    static String key(String heading) {
        return heading.length() > LONGEST_HEADING
                ? ""
                : UNIT.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("").replaceAll("[^a-z]", "");
    }

    Column withUnit(String unit) {
        return new Column(quantity, index, heightMeters, heading + " " + unit.toLowerCase(Locale.ROOT));
    }

    Column at(double meters) {
        return new Column(quantity, index, Optional.of(meters), heading);
    }

    String words() {
        return quantity.words
                + heightMeters
                        .map(meters -> " at " + Words.exact(meters) + " m")
                        .orElse("");
    }

    /** Turns the file's values into W/m2, degrees Celsius, m/s or atmospheres. */
    DoubleUnaryOperator conversion(double median) {
        if (quantity == Quantity.TEMPERATURE && FAHRENHEIT.matcher(heading).find()) {
            return degrees -> (degrees - 32) / 1.8;
        } else if (quantity == Quantity.TEMPERATURE && KELVIN.matcher(heading).find()) {
            return kelvin -> kelvin - 273.15;
        }
        double factor = switch (quantity) {
            case SPEED -> metersPerSecond();
            // Atmospheres, kPa, mbar and Pa lie too far apart to be mistaken.
            case PRESSURE -> 1 / (median < 2 ? 1 : median < 200 ? 101.325 : median < 2000 ? 1013.25 : 101_325);
            case GLOBAL, DIRECT, DIFFUSE -> heading.contains("kw/") ? 1000 : 1;
            case TEMPERATURE, ALBEDO -> 1;
        };
        return value -> value * factor;
    }

    private double metersPerSecond() {
        if (heading.contains("mph")) {
            return 0.44704;
        } else if (heading.contains("km/h") || heading.contains("kph")) {
            return 1 / 3.6;
        }
        return KNOTS.matcher(heading).find() ? 1852.0 / 3600 : 1;
    }
}
