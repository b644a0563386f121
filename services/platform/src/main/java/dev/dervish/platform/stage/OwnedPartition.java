package dev.dervish.platform.stage;

import dev.dervish.platform.Job;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;

/**
 * A stage's hold on one partition of the studies. Taking it fences the last owner's producer; reading to the end then
 * shows all that the last owner wrote. So each study's events from this stage are written once.
 */
final class OwnedPartition implements AutoCloseable {
    /** A second submission under an ended study's id can only be a retry that raced the first. */
    private static final int ENDED_REMEMBERED = 10_000;

    private static final int KEPT_BYTES = 16 << 20;

    final TopicPartition id;

    private final Stage stage;
    private final KafkaProducer<String, byte[]> producer;
    private final long inheritedEnd;
    private final Map<String, StudyState> open = new LinkedHashMap<>();
    private final Set<String> ended = new LinkedHashSet<>();
    private int keptBytes;
    private long position;

    OwnedPartition(TopicPartition id, Stage stage, Kafka kafka) {
        this.id = id;
        this.stage = stage;
        producer = kafka.producer(Map.of(
                "transactional.id",
                "dervish-" + stage.name() + "-" + id.partition(),
                "transaction.timeout.ms",
                15_000));
        try {
            producer.initTransactions();
            inheritedEnd = kafka.end(id);
        } catch (KafkaException failure) {
            producer.close(Duration.ZERO);
            throw failure;
        }
    }

    void apply(ConsumerRecord<String, byte[]> entry) {
        Optional<BodyCase> kind = StudyRecords.kind(entry);
        StudyRecords.study(entry).ifPresent(study -> {
            if (kind.equals(Optional.of(BodyCase.STUDY_SUBMITTED)) && !ended.contains(study.id())) {
                open.putIfAbsent(study.id(), new StudyState(study, this));
            }
            StudyState state = open.get(study.id());
            if (state != null) {
                kind.ifPresentOrElse(known -> add(state, known, entry), () -> state.damaged = true);
                if (!open.containsKey(study.id()) || !stage.due(state)) {
                    state.job.ifPresent(Job::stop);
                }
            }
        });
    }

    private void add(StudyState state, BodyCase kind, ConsumerRecord<String, byte[]> entry) {
        if (StudyRecords.FINAL.contains(kind)) {
            open.remove(state.study.id());
            keptBytes -= state.keptBytes();
            ended.add(state.study.id());
            if (ended.size() > ENDED_REMEMBERED) {
                ended.remove(ended.iterator().next());
            }
            return;
        }
        boolean keep = stage.reads().contains(kind) && keptBytes + entry.value().length <= KEPT_BYTES;
        keptBytes += keep ? entry.value().length : 0;
        state.events.add(new StudyState.Seen(
                kind, entry.offset(), keep ? Optional.of(ByteBuffer.wrap(entry.value())) : Optional.empty()));
    }

    void reached(long offset) {
        position = offset;
    }

    boolean caughtUp() {
        return position >= inheritedEnd;
    }

    Stream<StudyState> waiting() {
        return caughtUp()
                ? open.values().stream().filter(state -> state.job.isEmpty() && stage.due(state))
                : Stream.empty();
    }

    /** Where the next owner must begin: at the oldest study that has not ended. */
    long resumeOffset() {
        return open.values().stream()
                .mapToLong(state -> state.events.get(0).offset())
                .findFirst()
                .orElse(position);
    }

    /** Throws {@link RecordTooLargeException} with nothing written; after any other failure the partition must be retaken. */
    void write(List<ProducerRecord<String, byte[]>> entries) {
        synchronized (producer) {
            producer.beginTransaction();
            try {
                entries.stream().map(producer::send).toList().forEach(Kafka::await);
            } catch (RecordTooLargeException tooLarge) {
                producer.abortTransaction();
                throw tooLarge;
            }
            producer.commitTransaction();
        }
    }

    @Override
    public void close() {
        open.values().forEach(state -> state.job.ifPresent(Job::stop));
        producer.close(Duration.ofSeconds(1));
    }
}
