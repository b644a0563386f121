package dev.dervish.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;

/** A study's events as Kafka records. Key and headers say enough to follow a study without parsing its data. */
public final class StudyRecords {
    public static final int SCHEMA_VERSION = 1;

    /** That of a site's run, whose readings an earlier reader would pass over. */
    private static final int SITE_RUN_VERSION = 2;

    /** After any of these, nothing more happens to a study. */
    public static final Set<BodyCase> FINAL =
            Set.of(BodyCase.STUDY_COMPLETED, BodyCase.STUDY_FAILED, BodyCase.STUDY_CANCELLED, BodyCase.STUDY_DELETED);

    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");
    private static final String KIND = "kind";
    private static final String TENANT = "tenant";
    private static final String TRACEPARENT = "traceparent";

    /** An event whose bytes are not what its headers promise. */
    public static final class Unreadable extends RuntimeException {
        public Unreadable(String reason) {
            super(reason);
        }
    }

    private StudyRecords() {}

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** Where all of a study's events lie. The topic's partitions must therefore never be added to. */
    public static int partition(String studyId, int partitions) {
        return Math.floorMod(UUID.fromString(studyId).getLeastSignificantBits(), partitions);
    }

    public static ProducerRecord<String, byte[]> of(StudyRef study, StudyEvent.Builder body, int partitions) {
        StudyEvent event = body.setSchemaVersion(
                        body.getStudySubmitted().hasSiteRun() ? SITE_RUN_VERSION : SCHEMA_VERSION)
                .setStudyId(study.id())
                .setTenantId(study.tenant())
                .setTimeUnixMillis(System.currentTimeMillis())
                .build();
        ProducerRecord<String, byte[]> entry = new ProducerRecord<>(
                Topic.STUDIES.label(),
                partition(study.id(), partitions),
                study.id() + "/" + UUID.randomUUID(),
                event.toByteArray());
        Map.of(
                        KIND,
                        String.valueOf(event.getBodyCase().getNumber()),
                        TENANT,
                        study.tenant(),
                        TRACEPARENT,
                        study.traceparent())
                .forEach((name, value) -> entry.headers().add(name, value.getBytes(StandardCharsets.UTF_8)));
        return entry;
    }

    /** The study that a record belongs to; none for a tombstone or a stray. */
    public static Optional<StudyRef> study(ConsumerRecord<String, byte[]> entry) {
        String id =
                entry.key() == null || entry.value() == null ? "" : entry.key().split("/", 2)[0];
        return isId(id)
                ? Optional.of(new StudyRef(id, header(entry, TENANT), header(entry, TRACEPARENT)))
                : Optional.empty();
    }

    /** Empty if the record does not say; {@code BODY_NOT_SET} for a kind that a later version added. */
    public static Optional<BodyCase> kind(ConsumerRecord<String, byte[]> entry) {
        String number = header(entry, KIND);
        return number.matches("\\d{1,4}")
                ? Optional.of(
                        Objects.requireNonNullElse(BodyCase.forNumber(Integer.parseInt(number)), BodyCase.BODY_NOT_SET))
                : Optional.empty();
    }

    public static StudyEvent parse(byte[] bytes, BodyCase kind) {
        try {
            StudyEvent event = StudyEvent.parseFrom(bytes);
            if (event.getBodyCase() == kind && event.getSchemaVersion() <= SITE_RUN_VERSION) {
                return event;
            }
        } catch (InvalidProtocolBufferException damaged) {
            throw new Unreadable("its " + name(kind) + " event cannot be read");
        }
        throw new Unreadable("its " + name(kind) + " event is of another kind or a later version");
    }

    /** As the schema has it: {@code StudySubmitted}. */
    public static String name(BodyCase kind) {
        return kind == BodyCase.BODY_NOT_SET
                ? "Unknown"
                : StudyEvent.getDescriptor()
                        .findFieldByNumber(kind.getNumber())
                        .getMessageType()
                        .getName();
    }

    private static String header(ConsumerRecord<String, byte[]> entry, String name) {
        Header header = entry.headers().lastHeader(name);
        return header == null || header.value() == null ? "" : new String(header.value(), StandardCharsets.UTF_8);
    }
}
