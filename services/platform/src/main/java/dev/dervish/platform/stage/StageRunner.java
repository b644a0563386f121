package dev.dervish.platform.stage;

import dev.dervish.platform.Daemon;
import dev.dervish.platform.Job;
import dev.dervish.platform.Traces;
import dev.dervish.platform.Turns;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.Topic;
import dev.dervish.proto.v1.StudyEvent;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/** Follows a share of the studies' log for one stage, and hands due studies to threads. Work never holds up the poll. */
public final class StageRunner extends Daemon {
    private static final Logger LOG = Logger.getLogger(StageRunner.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration COMMIT_PERIOD = Duration.ofSeconds(2);

    private final Stage stage;
    private final Kafka kafka;
    private final Traces traces;
    private final MeterRegistry metrics;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<TopicPartition, OwnedPartition> owned = new LinkedHashMap<>();
    private final Turns turns = new Turns();
    private Optional<KafkaException> broken = Optional.empty();
    private int busy;

    public StageRunner(Stage stage, Kafka kafka, Traces traces, MeterRegistry metrics) {
        super(stage.name());
        this.stage = stage;
        this.kafka = kafka;
        this.traces = traces;
        this.metrics = metrics;
    }

    @Override
    protected void session() {
        kafka.partitions(Topic.STUDIES);
        KafkaConsumer<String, byte[]> consumer = kafka.member(stage.name(), Map.of());
        try {
            Membership membership = new Membership();
            consumer.subscribe(List.of(Topic.STUDIES.label()), membership);
            long committedNanos = System.nanoTime();
            while (running()) {
                advance(consumer, consumer.poll(POLL), membership);
                if (System.nanoTime() - committedNanos > COMMIT_PERIOD.toNanos()) {
                    // A commit that fails only makes the next owner read further back.
                    consumer.commitAsync(resumeOffsets(), (offsets, failure) -> {});
                    committedNanos = System.nanoTime();
                }
            }
        } finally {
            giveUpAll();
            Kafka.close(consumer);
        }
    }

    private synchronized void advance(
            KafkaConsumer<String, byte[]> consumer, ConsumerRecords<String, byte[]> entries, Membership membership) {
        if (broken.isPresent()) {
            throw broken.get();
        }
        for (TopicPartition id : consumer.assignment()) {
            OwnedPartition partition = owned.computeIfAbsent(id, unused -> new OwnedPartition(id, stage, kafka));
            entries.records(id).forEach(partition::apply);
            partition.reached(consumer.position(id));
        }
        if (membership.joined && owned.values().stream().allMatch(OwnedPartition::caughtUp)) {
            becomeReady();
        }
        schedule();
    }

    private synchronized Map<TopicPartition, OffsetAndMetadata> resumeOffsets() {
        return owned.values().stream()
                .collect(Collectors.toMap(
                        partition -> partition.id, partition -> new OffsetAndMetadata(partition.resumeOffset())));
    }

    private synchronized void giveUpAll() {
        giveUp(List.copyOf(owned.keySet()));
        broken = Optional.empty();
    }

    private synchronized void giveUp(Collection<TopicPartition> ids) {
        ids.forEach(id -> Optional.ofNullable(owned.remove(id)).ifPresent(OwnedPartition::close));
    }

    private synchronized void schedule() {
        while (busy < stage.parallelism() && running()) {
            Stream<StudyState> oldestFirst = owned.values().stream()
                    .flatMap(OwnedPartition::waiting)
                    .sorted(Comparator.comparingLong(state -> state.seenNanos));
            Optional<StudyState> next = turns.take(oldestFirst, state -> state.study.tenant());
            if (next.isEmpty()) {
                return;
            }
            Job job = new Job();
            StudyView view = new StudyView(next.get(), kafka);
            next.get().job = Optional.of(job);
            busy++;
            threads.execute(() -> work(job, view, next.get().partition));
        }
    }

    private void work(Job job, StudyView view, OwnedPartition partition) {
        long startNanos = System.nanoTime();
        try {
            job.compute(() -> traces.follow(stage.name(), view.study(), () -> outcome(view)))
                    .ifPresent(events -> write(events, view, partition));
        } catch (KafkaException | IllegalStateException failure) {
            retake(partition, failure);
        } finally {
            metrics.timer("dervish.stage", "stage", stage.name())
                    .record(System.nanoTime() - startNanos, TimeUnit.NANOSECONDS);
            finished();
        }
    }

    /** Trouble with the broker is no fault of the study's, and is passed on for a retry. */
    private List<StudyEvent.Builder> outcome(StudyView view) {
        try {
            return stage.run(view);
        } catch (StudyRecords.Unreadable unreadable) {
            LOG.errorf("a study fails, because %s", unreadable.getMessage());
            return List.of(stage.fault(String.valueOf(unreadable.getMessage())));
        } catch (RecordTooLargeException tooLarge) {
            return tooLarge();
        } catch (KafkaException | CancellationException passing) {
            throw passing;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            LOG.error("a study fails by a fault in Dervish", fault);
            return List.of(stage.fault("a fault in Dervish, " + fault.getClass().getSimpleName()));
        }
    }

    private List<StudyEvent.Builder> tooLarge() {
        return List.of(stage.fault("its data exceeds " + Topic.MAX_MESSAGE_BYTES + " bytes compressed"));
    }

    private void write(List<StudyEvent.Builder> events, StudyView view, OwnedPartition partition) {
        int partitions = kafka.partitions(Topic.STUDIES).size();
        Function<StudyEvent.Builder, ProducerRecord<String, byte[]>> entry =
                event -> StudyRecords.of(view.study(), event, partitions);
        try {
            partition.write(events.stream().map(entry).toList());
        } catch (RecordTooLargeException refused) {
            partition.write(tooLarge().stream().map(entry).toList());
        }
    }

    private synchronized void retake(OwnedPartition partition, RuntimeException failure) {
        if (owned.containsValue(partition)) {
            broken = Optional.of(
                    new KafkaException("work on " + partition.id + " was not recorded: " + failure, failure));
        }
    }

    private synchronized void finished() {
        busy--;
        schedule();
    }

    private final class Membership implements ConsumerRebalanceListener {
        private boolean joined;

        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> ids) {
            giveUp(ids);
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> ids) {
            joined = true;
        }
    }
}
