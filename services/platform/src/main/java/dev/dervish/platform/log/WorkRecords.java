package dev.dervish.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.dervish.proto.v1.PayloadAddress;
import dev.dervish.proto.v1.WorkEvent;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** The records through which the optimization service and the solver workers talk. */
public final class WorkRecords {
    /** A task that still waits is offered again this often, so that a worker need not read far back to find it. */
    public static final Duration OFFER_PERIOD = Duration.ofSeconds(30);

    private WorkRecords() {}

    public static ProducerRecord<String, byte[]> of(String taskId, WorkEvent.Builder body) {
        return new ProducerRecord<>(
                Topic.WORK.label(), 0, taskId, body.setTaskId(taskId).build().toByteArray());
    }

    public static Optional<WorkEvent> parse(ConsumerRecord<String, byte[]> entry) {
        try {
            return entry.value() == null ? Optional.empty() : Optional.of(WorkEvent.parseFrom(entry.value()));
        } catch (InvalidProtocolBufferException damaged) {
            return Optional.empty();
        }
    }

    public static ProducerRecord<String, byte[]> payload(String taskId, byte[] bytes) {
        return new ProducerRecord<>(Topic.PAYLOADS.label(), taskId, bytes);
    }

    public static PayloadAddress address(Future<RecordMetadata> sent) {
        RecordMetadata stored = Kafka.await(sent);
        return PayloadAddress.newBuilder()
                .setPartition(stored.partition())
                .setOffset(stored.offset())
                .build();
    }

    public static <T> T read(Kafka kafka, PayloadAddress address, com.google.protobuf.Parser<T> parser) {
        try {
            return parser.parseFrom(kafka.read(Topic.PAYLOADS.partition(address.getPartition()), address.getOffset())
                    .orElseThrow(
                            () -> new StudyRecords.Unreadable("a solver task waited so long that its data expired")));
        } catch (InvalidProtocolBufferException damaged) {
            throw new StudyRecords.Unreadable("the data of a solver task cannot be read");
        }
    }
}
