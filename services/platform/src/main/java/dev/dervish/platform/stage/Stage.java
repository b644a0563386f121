package dev.dervish.platform.stage;

import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.StageFailed;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.study.Message;
import dev.dervish.study.result.Status;
import java.util.List;
import java.util.Set;

/** One step of the pipeline. A bean that implements this is run for every study, and its events are written once. */
public interface Stage {
    String name();

    /** How many studies one process works on at a time. */
    default int parallelism() {
        return 2;
    }

    /** The events that {@link #run} reads, which are kept at hand while memory allows. */
    Set<BodyCase> reads();

    /** Whether the study waits for this stage. Work in hand is stopped when it no longer does. */
    boolean due(StudyState study);

    /** Does the work, and returns the events to write in one transaction. It may run twice. */
    List<StudyEvent.Builder> run(StudyView study);

    /** The event that says that this stage could not do its work. */
    default StudyEvent.Builder failure(Status status, List<Message> reasons) {
        return StudyEvent.newBuilder()
                .setStageFailed(StageFailed.newBuilder()
                        .setStage(name())
                        .setEnding(Wire.ending(status))
                        .addAllRemarks(Wire.remarks(reasons)));
    }

    /** A failure that is not the request's fault. */
    default StudyEvent.Builder fault(String reason) {
        return failure(
                Status.FAILED,
                List.of(new Message(
                        Message.Level.ERROR,
                        "Study",
                        "the " + name() + " stage failed: " + reason
                                + ". Submit it again, and report this if it recurs.")));
    }
}
