package dev.dervish.formats.meter;

import dev.dervish.formats.meter.MeterOptions.Option;
import dev.dervish.study.Messages;
import dev.dervish.study.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * One file's name, what the user said of it, and where its messages go.
 *
 * @param anyFuel whether columns of other fuels than electricity are wanted too
 */
record Context(String name, MeterOptions options, Messages messages, boolean anyFuel) {
    private static final int MOST_LISTED = 6;

    Context(String name, MeterOptions options, Messages messages) {
        this(name, options, messages, false);
    }

    <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            refusal.report(name, messages);
            return Optional.empty();
        }
    }

    void warn(String text) {
        messages.warn(name, text);
    }

    void note(String text) {
        messages.note(name, text);
    }

    String spelled(Option option) {
        return options.optionName().apply(option);
    }

    /** An option's value as {@code allowed} spells it, whatever its letter case. */
    Optional<String> choice(Option option, Optional<String> given, List<String> allowed) {
        return given.map(text -> allowed.stream()
                .filter(text.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        spelled(option) + " cannot be " + quoted(text), "Give one of " + String.join(", ", allowed))));
    }

    static String quoted(String text) {
        return '"' + Words.printable(text) + '"';
    }

    static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Context::quoted).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
