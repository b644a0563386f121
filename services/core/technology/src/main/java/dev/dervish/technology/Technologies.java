package dev.dervish.technology;

import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.technology.absorption.AbsorptionChiller;
import dev.dervish.technology.boiler.ExistingBoiler;
import dev.dervish.technology.boiler.NewBoiler;
import dev.dervish.technology.chiller.ExistingChiller;
import dev.dervish.technology.chp.Chp;
import dev.dervish.technology.generator.Generator;
import dev.dervish.technology.heater.ElectricHeater;
import dev.dervish.technology.heatpump.HeatPump;
import dev.dervish.technology.pv.Pv;
import dev.dervish.technology.spinning.SpinningReserve;
import dev.dervish.technology.storage.Storage;
import dev.dervish.technology.tank.ThermalStorage;
import dev.dervish.technology.wind.Wind;
import java.util.List;
import java.util.Optional;

/** The technologies and the constraints that a request may name. */
public final class Technologies {
    public static final List<Technology> ALL = List.of(
            new Pv(),
            new Wind(),
            new Storage(),
            new Generator(),
            new Chp(),
            new ExistingBoiler(),
            new NewBoiler(),
            new ExistingChiller(),
            new AbsorptionChiller(),
            new ElectricHeater(),
            HeatPump.forSpace(),
            HeatPump.forWater(),
            ThermalStorage.hot(),
            ThermalStorage.cold());

    public static final List<Constraint> CONSTRAINTS = List.of(new SpinningReserve());

    private Technologies() {}

    /** Answers one of the questions that technologies take about their defaults, unless the messages say why not. */
    public static Optional<Record> defaults(String question, Value.Members parameters, Messages messages) {
        Technology.Defaults defaults = ALL.stream()
                .flatMap(technology -> technology.defaults().stream())
                .filter(offered -> offered.query().name().equals(question))
                .findFirst()
                .orElseThrow();
        Inputs asked = new Inputs(defaults.query(), parameters, List.of(), messages);
        return messages.hasErrors() ? Optional.empty() : defaults.answer().apply(asked);
    }
}
