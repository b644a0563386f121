package dev.dervish.outage;

import dev.dervish.study.Value;
import dev.dervish.study.result.Outputs;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A system's outages under each control that makes a difference to it.
 *
 * @param byMode the first is the one to report
 * @param notes what was assumed
 */
public record Simulations(
        int year, Optional<ZoneId> zone, List<Map.Entry<OutageSimulator.Mode, Simulation>> byMode, List<String> notes) {
    /** The statistics, with those of any other control under its name. */
    public Value.Members toValue() {
        Value.Members all = statistics(byMode.get(0).getValue())
                .with("control", new Value.Text(byMode.get(0).getKey().word()));
        for (Map.Entry<OutageSimulator.Mode, Simulation> other : byMode.subList(1, byMode.size())) {
            all = all.with(other.getKey().word(), statistics(other.getValue()));
        }
        return all.with(
                "notes",
                new Value.Items(notes.stream().<Value>map(Value.Text::new).toList()));
    }

    private Value.Members statistics(Simulation simulation) {
        return Outputs.members(Survival.of(simulation, year, zone));
    }
}
