package dev.dervish.formats.meter;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** @param factor to kW, kWh, kvar, kvarh or a price per kWh */
record Unit(String symbol, Basis basis, double factor) {
    static final Unit UNSTATED = new Unit("", Basis.UNSTATED, 1);
    static final Unit KW = new Unit("kW", Basis.POWER, 1);
    static final Unit KWH = new Unit("kWh", Basis.ENERGY, 1);
    static final Unit PER_KWH = new Unit("$/kWh", Basis.PRICE, 1);
    static final Unit PER_MWH = new Unit("$/MWh", Basis.PRICE, 1e-3);

    static final List<String> OF_LOADS = List.of("kW", "kWh", "W", "Wh", "MW", "MWh");
    static final List<String> OF_PRICES = List.of("$/kWh", "$/MWh");

    private static final Pattern PRICE = Pattern.compile("(?:/ ?|per ?|(?:usd|eur|gbp|aud) ?)([km]) ?wh");
    private static final Pattern CENTS = Pattern.compile("\\b(c|ct|cents?|p|pence)\\b|¢");
    private static final Pattern SYMBOL =
            Pattern.compile("(?:k|(?<![a-z])(?:[km] ?)?)(?:w(?!/)|var)(?: ?h(?:rs?)?)?(?![a-z])|k(?:w|var)/?h");

    private static final Pattern SUFFIX = Pattern.compile("(?i)(?<=\\d) ?[km]?(?:w|var)h?$");

    /** What a value measures, best first: energy is metered, where a power beside it may be a maximum. */
    enum Basis {
        ENERGY,
        POWER,
        PRICE,
        UNSTATED
    }

    /** The unit that some text names. */
    static Unit in(String text) {
        String plain = Heading.plain(text)
                .replace("kilo", "k")
                .replace("mega", "m")
                .replaceAll("watts?[- ]?(hours?|stunden?|uur)", "wh")
                .replaceAll("watts?", "w");
        Matcher price = PRICE.matcher(plain);
        Matcher symbol = SYMBOL.matcher(plain);
        if (price.find()) {
            return price.group(1).equals("m")
                    ? PER_MWH
                    : CENTS.matcher(plain).find() ? new Unit("cents/kWh", Basis.PRICE, 0.01) : PER_KWH;
        } else if (!symbol.find()) {
            return UNSTATED;
        }
        String found = symbol.group();
        String prefix = found.startsWith("k") ? "k" : found.startsWith("m") ? "M" : "";
        boolean energy = found.contains("h");
        return new Unit(
                prefix + (found.contains("var") ? "var" : "W") + (energy ? "h" : ""),
                energy ? Basis.ENERGY : Basis.POWER,
                prefix.isEmpty() ? 1e-3 : prefix.equals("M") ? 1e3 : 1);
    }

    /** Where the unit begins in a cell such as "1.5 kWh"; its length if it has none. */
    static int suffixAt(String cell) {
        Matcher suffix =
                cell.isEmpty() || !Character.isLetter(cell.charAt(cell.length() - 1)) ? null : SUFFIX.matcher(cell);
        return suffix != null && suffix.find() ? suffix.start() : cell.length();
    }

    boolean isStated() {
        return basis != Basis.UNSTATED;
    }

    boolean isReactive() {
        return symbol.contains("var");
    }

    Unit or(Unit other) {
        return isStated() ? this : other;
    }
}
