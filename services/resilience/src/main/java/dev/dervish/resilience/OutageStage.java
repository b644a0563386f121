package dev.dervish.resilience;

import dev.dervish.outage.PlannedSystem;
import dev.dervish.platform.stage.Stage;
import dev.dervish.platform.stage.StudyState;
import dev.dervish.platform.stage.StudyView;
import dev.dervish.platform.wire.OutageEvents;
import dev.dervish.platform.wire.ResultEvents;
import dev.dervish.proto.v1.OutagesSimulated;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.study.Messages;
import dev.dervish.study.result.Result;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Simulates an outage from every step of the optimised year. */
@Singleton
class OutageStage implements Stage {
    @Override
    public String name() {
        return "resilience";
    }

    @Override
    public Set<BodyCase> reads() {
        return Set.of(BodyCase.TECHNOLOGIES_MODELED, BodyCase.MONTH_DISPATCHED, BodyCase.STUDY_OPTIMIZED);
    }

    @Override
    public boolean due(StudyState study) {
        return study.between(BodyCase.STUDY_OPTIMIZED, BodyCase.OUTAGES_SIMULATED);
    }

    @Override
    public List<StudyEvent.Builder> run(StudyView study) {
        Result result = ResultEvents.join(
                study.first(BodyCase.TECHNOLOGIES_MODELED).getTechnologiesModeled(),
                study.all(BodyCase.MONTH_DISPATCHED).stream()
                        .map(StudyEvent::getMonthDispatched)
                        .toList(),
                study.first(BodyCase.STUDY_OPTIMIZED).getStudyOptimized());
        if (result.outputs().at("Financial").isBlank()) {
            // A dispatch and a sweep have no year's plan to simulate.
            return List.of(StudyEvent.newBuilder().setOutagesSimulated(OutagesSimulated.getDefaultInstance()));
        }
        Messages messages = new Messages();
        return List.of(PlannedSystem.read(result.toValue(), messages)
                .map(system -> StudyEvent.newBuilder().setOutagesSimulated(OutageEvents.of(system.simulate())))
                .orElseGet(() -> fault("the plan cannot be read: " + messages.list())));
    }
}
