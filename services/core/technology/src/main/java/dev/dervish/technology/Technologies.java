package dev.dervish.technology;

import dev.dervish.technology.generator.Generator;
import dev.dervish.technology.pv.Pv;
import dev.dervish.technology.spinning.SpinningReserve;
import dev.dervish.technology.storage.Storage;
import dev.dervish.technology.wind.Wind;
import java.util.List;

/** The technologies and the constraints that a request may name. */
public final class Technologies {
    public static final List<Technology> ALL = List.of(new Pv(), new Wind(), new Storage(), new Generator());

    public static final List<Constraint> CONSTRAINTS = List.of(new SpinningReserve());

    private Technologies() {}
}
