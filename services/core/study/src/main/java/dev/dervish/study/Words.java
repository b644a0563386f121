package dev.dervish.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Numbers and users' text as they appear in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;

    private Words() {}

    /** A number as a user would have typed it. */
    public static String exact(double value) {
        boolean plain = Double.isFinite(value) && (value == 0 || (Math.abs(value) < 1e15 && Math.abs(value) > 1e-9));
        return plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : String.valueOf(value);
    }

    /** A computed number, to six figures. */
    public static String rounded(double value) {
        return Double.isFinite(value)
                ? exact(BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue())
                : exact(value);
    }

    /** To the dollar. */
    public static String dollars(double amount) {
        long whole = Math.round(amount);
        return String.format(Locale.ROOT, "%s$%,d", whole < 0 ? "-" : "", Math.abs(whole));
    }

    /** A size, to about three figures. */
    public static String amount(double value) {
        return String.format(
                Locale.ROOT, Math.abs(value) >= 100 ? "%,.0f" : Math.abs(value) >= 10 ? "%.1f" : "%.2f", value);
    }

    /** A share as a percentage, to two figures. */
    public static String percent(double share) {
        return exact(BigDecimal.valueOf(100 * share).round(new MathContext(2)).doubleValue()) + "%";
    }

    /** Whether text is short and plain enough to serve as a name. */
    public static boolean isLabel(String text) {
        return printable(text).equals(text);
    }

    /** Shortens text and escapes what could break a line or drive a terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().limit(LONGEST_QUOTE).forEach(point -> {
            int type = Character.getType(point);
            if (type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.SURROGATE
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", point));
            } else {
                safe.appendCodePoint(point);
            }
        });
        return text.codePointCount(0, text.length()) > LONGEST_QUOTE ? safe + "..." : safe.toString();
    }

    /** The known name that is fewest edits from the given one, whatever the letter case. */
    public static String nearest(String given, Collection<String> known) {
        String start = given.toLowerCase(Locale.ROOT);
        // A name that was cut short should find its longer form.
        return Collections.min(
                known,
                Comparator.comparingDouble(name ->
                        edits(given, name) * (name.toLowerCase(Locale.ROOT).startsWith(start) ? 0.25 : 1)));
    }

    /** How many letters must change to turn a user's name into a known one, whatever the case. */
    public static int edits(String given, String known) {
        return LevenshteinDistance.getDefaultInstance()
                .apply(printable(given).toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT));
    }
}
