package dev.dervish.outage;

import dev.dervish.study.Series;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A system whose outages are to be simulated.
 *
 * @param mode the control that its form calls for
 * @param plannedSteps for some starts, how long the study's own audited dispatch meets the load
 */
public record Backup(
        Island island,
        OutageSimulator.Mode mode,
        Map<Integer, Integer> plannedSteps,
        int year,
        Optional<ZoneId> zone,
        List<String> notes) {
    public Simulations simulate() {
        List<String> said = new ArrayList<>(notes);
        List<Map.Entry<OutageSimulator.Mode, Simulation>> byMode = new ArrayList<>();
        for (OutageSimulator.Mode each : OutageSimulator.Mode.values()) {
            if (each == mode || island.needsControl()) {
                OutageSimulator simulator = new OutageSimulator(island, each);
                Simulation simulation = simulator.run();
                if (simulator.mayUnderstate()) {
                    said.add(
                            "The generator has a turndown or a part-load loss and little fuel, so the planned control is"
                                    + " the best of a few ways to run it. Another might last longer.");
                }
                // The year's own outage is met with the turndown waived.
                boolean waived = each == mode && island.genset().curve().turndown() > 0;
                simulation = simulator.mayUnderstate() || waived ? withPlans(simulation) : simulation;
                byMode.add(each == mode ? 0 : byMode.size(), Map.entry(each, simulation));
            }
        }
        return new Simulations(year, zone, byMode, said);
    }

    private Simulation withPlans(Simulation tried) {
        return new Simulation(
                Series.of(
                        island.steps(),
                        start -> Math.max(
                                tried.hoursByStep().get(start),
                                (double) plannedSteps.getOrDefault(start, 0) / island.stepsPerHour())),
                tried.meanUnservedKwh(),
                tried.worstUnservedKwh());
    }
}
