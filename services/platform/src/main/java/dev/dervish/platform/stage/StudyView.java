package dev.dervish.platform.stage;

import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.StudyRef;
import dev.dervish.platform.log.Topic;
import dev.dervish.platform.wire.RecordedData;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.DataResolved;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.proto.v1.StudySubmitted;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.site.ReferenceData;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;

/** A study's events, as they stood when a stage's work began. */
public final class StudyView {
    private final StudyRef study;
    private final TopicPartition partition;
    private final List<StudyState.Seen> events;
    private final Kafka kafka;

    StudyView(StudyState state, Kafka kafka) {
        this.kafka = kafka;
        study = state.study;
        partition = state.partition.id;
        events = List.copyOf(state.events);
    }

    public StudyRef study() {
        return study;
    }

    public long count(BodyCase kind) {
        return ofKind(kind).count();
    }

    public List<StudyEvent> all(BodyCase kind) {
        return ofKind(kind).map(this::load).toList();
    }

    public StudyEvent first(BodyCase kind) {
        return load(ofKind(kind)
                .findFirst()
                .orElseThrow(() -> new StudyRecords.Unreadable("it has no " + StudyRecords.name(kind) + " event")));
    }

    /** The request, as complete as it is by now, and what reading it and its data had to say. */
    public Value.Members request(Messages messages) {
        StudySubmitted submitted = first(BodyCase.STUDY_SUBMITTED).getStudySubmitted();
        Wire.messages(submitted.getRemarksList()).forEach(messages::add);
        DataResolved resolved = count(BodyCase.DATA_RESOLVED) > 0
                ? first(BodyCase.DATA_RESOLVED).getDataResolved()
                : DataResolved.getDefaultInstance();
        Wire.messages(resolved.getRemarksList()).forEach(messages::add);
        return Wire.decode(resolved.hasCompletedRequest() ? resolved.getCompletedRequest() : submitted.getRequest());
    }

    public ReferenceData data() {
        return new RecordedData(first(BodyCase.DATA_RESOLVED).getDataResolved());
    }

    /** Records progress, outside the stage's transaction. */
    public Future<RecordMetadata> report(StudyEvent.Builder event) {
        return kafka.send(
                StudyRecords.of(study, event, kafka.partitions(Topic.STUDIES).size()));
    }

    private Stream<StudyState.Seen> ofKind(BodyCase kind) {
        return events.stream().filter(event -> event.kind() == kind);
    }

    private StudyEvent load(StudyState.Seen event) {
        byte[] bytes = event.kept()
                .map(kept -> {
                    byte[] copy = new byte[kept.capacity()];
                    kept.get(0, copy);
                    return copy;
                })
                .or(() -> kafka.read(partition, event.offset()))
                .orElseThrow(() -> new StudyRecords.Unreadable(
                        "its " + StudyRecords.name(event.kind()) + " event is gone from the log"));
        return StudyRecords.parse(bytes, event.kind());
    }
}
