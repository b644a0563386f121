package dev.dervish.technology;

import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.Optional;

/** A demand on the whole plant that a request may make. To add one, write its package and list it in {@link Technologies}. */
public interface Constraint {
    Section inputs();

    /** The rule that the section asks for, if any. */
    Optional<Rule> read(Inputs own, Setting setting);

    /** The record that its rule reports. */
    Class<? extends Record> outputs();
}
