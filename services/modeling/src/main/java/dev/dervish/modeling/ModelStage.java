package dev.dervish.modeling;

import dev.dervish.planning.Request;
import dev.dervish.platform.stage.Stage;
import dev.dervish.platform.stage.StudyState;
import dev.dervish.platform.stage.StudyView;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.proto.v1.TechnologiesModeled;
import dev.dervish.study.Messages;
import dev.dervish.study.result.Status;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Settles every default, size class and cost curve from the request and its data. */
@Singleton
class ModelStage implements Stage {
    @Override
    public String name() {
        return "modeling";
    }

    @Override
    public Set<BodyCase> reads() {
        return Set.of(BodyCase.STUDY_SUBMITTED, BodyCase.DATA_RESOLVED);
    }

    @Override
    public boolean due(StudyState study) {
        return study.between(BodyCase.DATA_RESOLVED, BodyCase.TECHNOLOGIES_MODELED);
    }

    @Override
    public List<StudyEvent.Builder> run(StudyView study) {
        Messages messages = new Messages();
        Request request = new Request(study.request(messages), messages);
        return List.of(
                request.site(study.data()).isPresent()
                        ? StudyEvent.newBuilder()
                                .setTechnologiesModeled(
                                        TechnologiesModeled.newBuilder().setInputs(Wire.encode(request.echo())))
                        : failure(Status.INVALID, messages.list()));
    }
}
