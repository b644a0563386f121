package dev.dervish.platform.stage;

import dev.dervish.platform.Job;
import dev.dervish.platform.log.StudyRef;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the log has said so far of a study that has not ended. Guarded by its {@link StageRunner}. */
public final class StudyState {
    /**
     * One of its events.
     *
     * @param kept its bytes, if they are at hand
     */
    record Seen(BodyCase kind, long offset, Optional<ByteBuffer> kept) {}

    final StudyRef study;
    final OwnedPartition partition;
    final List<Seen> events = new ArrayList<>();
    final long seenNanos = System.nanoTime();
    boolean damaged;

    /** Set from the moment that work begins, so that it is not begun again before its events come back. */
    Optional<Job> job = Optional.empty();

    StudyState(StudyRef study, OwnedPartition partition) {
        this.study = study;
        this.partition = partition;
    }

    public boolean has(BodyCase kind) {
        return events.stream().anyMatch(event -> event.kind() == kind);
    }

    /** Whether something has happened that will end the study without a result. */
    public boolean halted() {
        return damaged || has(BodyCase.CANCEL_REQUESTED) || has(BodyCase.STAGE_FAILED);
    }

    /** Whether the study has come as far as one event, and is to go on to the other. */
    public boolean between(BodyCase done, BodyCase next) {
        return has(done) && !has(next) && !halted();
    }

    int keptBytes() {
        return events.stream()
                .flatMap(event -> event.kept().stream())
                .mapToInt(ByteBuffer::capacity)
                .sum();
    }
}
