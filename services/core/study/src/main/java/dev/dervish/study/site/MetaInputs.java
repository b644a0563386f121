package dev.dervish.study.site;

import dev.dervish.study.input.Section;

/** Free text that describes a study. */
public final class MetaInputs {
    public static final Section SECTION = new Section("Meta");

    static {
        SECTION.text("description").noEffect("Returned with the result");
        SECTION.text("address").noEffect("Returned with the result");
    }

    private MetaInputs() {}
}
