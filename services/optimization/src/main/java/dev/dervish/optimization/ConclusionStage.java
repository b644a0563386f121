package dev.dervish.optimization;

import dev.dervish.platform.stage.Stage;
import dev.dervish.platform.stage.StudyState;
import dev.dervish.platform.stage.StudyView;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.StageFailed;
import dev.dervish.proto.v1.StudyCancelled;
import dev.dervish.proto.v1.StudyCompleted;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.proto.v1.StudyFailed;
import dev.dervish.study.Message;
import dev.dervish.study.result.Status;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** The one place where a study's end is declared, so that it has one. */
@Singleton
class ConclusionStage implements Stage {
    @Override
    public String name() {
        return "conclusion";
    }

    @Override
    public Set<BodyCase> reads() {
        return Set.of(BodyCase.STAGE_FAILED);
    }

    @Override
    public boolean due(StudyState study) {
        return study.halted() || study.has(BodyCase.OUTAGES_SIMULATED);
    }

    @Override
    public List<StudyEvent.Builder> run(StudyView study) {
        if (study.count(BodyCase.OUTAGES_SIMULATED) > 0) {
            return List.of(StudyEvent.newBuilder().setStudyCompleted(StudyCompleted.getDefaultInstance()));
        } else if (study.count(BodyCase.CANCEL_REQUESTED) > 0) {
            return List.of(StudyEvent.newBuilder().setStudyCancelled(StudyCancelled.getDefaultInstance()));
        } else if (study.count(BodyCase.STAGE_FAILED) > 0) {
            StageFailed failed = study.first(BodyCase.STAGE_FAILED).getStageFailed();
            StudyEvent.Builder ended = failure(Wire.status(failed.getEnding()), Wire.messages(failed.getRemarksList()));
            ended.getStudyFailedBuilder().setOutputs(failed.getOutputs());
            return List.of(ended);
        }
        return List.of(fault("one of its events cannot be read"));
    }

    @Override
    public StudyEvent.Builder failure(Status status, List<Message> reasons) {
        return StudyEvent.newBuilder()
                .setStudyFailed(
                        StudyFailed.newBuilder().setEnding(Wire.ending(status)).addAllRemarks(Wire.remarks(reasons)));
    }
}
