package dev.dervish.platform.wire;

import dev.dervish.outage.OutageSimulator;
import dev.dervish.outage.Simulation;
import dev.dervish.outage.Simulations;
import dev.dervish.proto.v1.OutageSurvival;
import dev.dervish.proto.v1.OutagesSimulated;
import dev.dervish.study.Series;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Simulated outages as an event, and back. */
public final class OutageEvents {
    private OutageEvents() {}

    public static OutagesSimulated of(Simulations all) {
        OutagesSimulated.Builder event = OutagesSimulated.newBuilder().addAllNotes(all.notes());
        for (Map.Entry<OutageSimulator.Mode, Simulation> run : all.byMode()) {
            OutageSurvival.Builder survival = run.getKey() == OutageSimulator.Mode.PLANNED
                    ? event.getSurvivalBuilder()
                    : event.getLoadFollowingBuilder();
            survival.setYear(all.year())
                    .setTimeZone(all.zone().map(ZoneId::getId).orElse(""));
            run.getValue().hoursByStep().stream().forEach(survival::addHoursByStep);
            run.getValue().meanUnservedKwh().stream().forEach(survival::addMeanUnservedKwh);
            run.getValue().worstUnservedKwh().stream().forEach(survival::addWorstUnservedKwh);
        }
        return event.build();
    }

    public static Simulations read(OutagesSimulated event) {
        List<Map.Entry<OutageSimulator.Mode, Simulation>> byMode =
                new ArrayList<>(List.of(Map.entry(OutageSimulator.Mode.PLANNED, read(event.getSurvival()))));
        if (event.hasLoadFollowing()) {
            byMode.add(Map.entry(OutageSimulator.Mode.LOAD_FOLLOWING, read(event.getLoadFollowing())));
        }
        return new Simulations(
                event.getSurvival().getYear(),
                Optional.of(event.getSurvival().getTimeZone())
                        .filter(name -> !name.isEmpty())
                        .map(ZoneId::of),
                byMode,
                event.getNotesList());
    }

    private static Simulation read(OutageSurvival survival) {
        return new Simulation(
                Series.of(survival.getHoursByStepCount(), survival::getHoursByStep),
                Series.of(survival.getMeanUnservedKwhCount(), survival::getMeanUnservedKwh),
                Series.of(survival.getWorstUnservedKwhCount(), survival::getWorstUnservedKwh));
    }
}
