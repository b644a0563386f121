package dev.dervish.study.input;

import java.util.Optional;

/**
 * The one declaration of an input. Validation, the inputs echoed in a result and the reference page all come from it.
 *
 * @param help what it means, or for an unsupported field what to do instead
 */
public record Field<T>(
        String section, String name, Kind<T> kind, String unit, Optional<T> fallback, Use use, String help) {
    /** What the product does with a field. */
    public enum Use {
        REQUIRED,
        OPTIONAL,
        /** Checked and echoed, but it cannot change an answer that the product gives. */
        NO_EFFECT,
        /** Refused unless it is unset, zero or at its default. */
        UNSUPPORTED
    }

    /** Whether it names a file whose content the section does not hold yet. */
    public boolean isNeededIn(Inputs inputs) {
        return inputs.neededFiles().containsKey(inputs.path(this));
    }

    public String path() {
        return section + "." + name;
    }
}
