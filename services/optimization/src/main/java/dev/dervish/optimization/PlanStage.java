package dev.dervish.optimization;

import dev.dervish.barrier.Workers;
import dev.dervish.planning.Studies;
import dev.dervish.platform.Settings;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.stage.Stage;
import dev.dervish.platform.stage.StudyState;
import dev.dervish.platform.stage.StudyView;
import dev.dervish.platform.wire.ResultEvents;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.MemberList;
import dev.dervish.proto.v1.OptimizationStarted;
import dev.dervish.proto.v1.ProgressMade;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.study.Messages;
import dev.dervish.study.result.Result;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Runs the core's own search, with its programs solved by the workers. */
@Singleton
class PlanStage implements Stage {
    /** A study that has been begun this often is taken to be what kills the service. */
    private static final int MOST_STARTS = 6;

    private final TaskOffice office;

    PlanStage(TaskOffice office) {
        this.office = office;
    }

    @Override
    public String name() {
        return "optimization";
    }

    @Override
    public int parallelism() {
        return Settings.number("optimization.studies", 4);
    }

    @Override
    public Set<BodyCase> reads() {
        return Set.of(BodyCase.STUDY_SUBMITTED, BodyCase.DATA_RESOLVED, BodyCase.TECHNOLOGIES_MODELED);
    }

    @Override
    public boolean due(StudyState study) {
        return study.between(BodyCase.TECHNOLOGIES_MODELED, BodyCase.STUDY_OPTIMIZED);
    }

    /** A stage is worth an event if it has figures, and they have changed. */
    private static Consumer<String> progress(StudyView study) {
        AtomicReference<String> last = new AtomicReference<>("");
        return stage -> {
            if (stage.contains("; ") && !stage.equals(last.getAndSet(stage))) {
                Kafka.await(study.report(StudyEvent.newBuilder()
                        .setProgressMade(ProgressMade.newBuilder().setText(stage))));
            }
        };
    }

    @Override
    public List<StudyEvent.Builder> run(StudyView study) {
        if (study.count(BodyCase.OPTIMIZATION_STARTED) >= MOST_STARTS) {
            return List.of(fault("it was begun " + MOST_STARTS + " times, and each time the service stopped"));
        }
        Kafka.await(
                study.report(StudyEvent.newBuilder().setOptimizationStarted(OptimizationStarted.getDefaultInstance())));
        Messages messages = new Messages();
        Result result;
        try (Workers points = new Workers(Settings.number("optimization.points", 4))) {
            result = new Studies(study.data(), timeLimit -> new RemoteSolvers(office, study, timeLimit), points)
                    .run(study.request(messages), messages, progress(study));
        } catch (TaskOffice.Abandoned abandoned) {
            return List.of(fault(String.valueOf(abandoned.getMessage())));
        }
        if (!result.status().hasPlan()) {
            StudyEvent.Builder failed = failure(result.status(), result.messages());
            failed.getStageFailedBuilder().setOutputs(Wire.encode(result.outputs()));
            return List.of(failed);
        }
        // The result is served with the modeling service's inputs, so they must be the ones that were solved.
        MemberList modeled = study.first(BodyCase.TECHNOLOGIES_MODELED)
                .getTechnologiesModeled()
                .getInputs();
        return modeled.equals(Wire.encode(result.inputs()))
                ? ResultEvents.of(result)
                : List.of(fault("the services changed version while it ran"));
    }
}
