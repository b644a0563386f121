package dev.dervish.gateway;

import dev.dervish.gateway.access.Ids;
import dev.dervish.gateway.store.Projection;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.StudyRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.planning.Request;
import dev.dervish.planning.Spelling;
import dev.dervish.platform.Traces;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.StudyRef;
import dev.dervish.platform.log.Topic;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.AttachedFile;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudySubmitted;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Sha256;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Accepts studies. One that is acknowledged is in the log. */
@Singleton
public class Submissions {
    static final String USER_ADVICE = "Give a UUID, or other text of up to 80 printable characters";

    private static final int LONGEST_KEY = 255;

    private final Kafka kafka;
    private final Projection projection;
    private final ReadModels models;
    private final FileDesk files;

    /** A tenant's submissions take turns, so that neither its limit nor a retry is raced. */
    private final Map<String, Object> locks = new ConcurrentHashMap<>();

    Submissions(Kafka kafka, Projection projection, ReadModels models, FileDesk files) {
        this.files = files;
        this.kafka = kafka;
        this.projection = projection;
        this.models = models;
    }

    /**
     * Submits all the requests, or none if any has a fault, and returns their ids.
     *
     * @param reading what reading their bytes had to say
     */
    public List<String> submit(Tenant tenant, List<Value.Members> given, List<Message> reading, String idempotencyKey) {
        List<Messages> spellings = given.stream().map(request -> new Messages()).toList();
        List<Value.Members> requests = IntStream.range(0, given.size())
                .mapToObj(index -> Spelling.mend(given.get(index), spellings.get(index)))
                .toList();
        if (requests.isEmpty() || idempotencyKey.length() > LONGEST_KEY) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "Give at least one request, and an Idempotency-Key of at most " + LONGEST_KEY + " characters.");
        }
        requireRoom(tenant, idempotencyKey.isEmpty() ? requests.size() : 0);
        List<List<AttachedFile>> attachments = validate(tenant, requests, reading);
        List<StudySubmitted> studies = requests.stream()
                .map(request -> StudySubmitted.newBuilder()
                        .setRequest(Wire.encode(Request.withoutClientFields(request)))
                        .setUserUuid(request.at("user_uuid") instanceof Value.Text user ? user.value() : "")
                        .build())
                .toList();
        String whole = Sha256.of(
                studies.stream().map(study -> Sha256.of(study.toByteArray())).collect(Collectors.joining()));
        Map<String, StudySubmitted> byId = new LinkedHashMap<>();
        for (StudySubmitted study : studies) {
            String id = idempotencyKey.isEmpty()
                    ? UUID.randomUUID().toString()
                    : Ids.from(tenant.id(), idempotencyKey, String.valueOf(byId.size()));
            byId.put(
                    id,
                    study.toBuilder()
                            .setSubmissionSha256(whole)
                            .addAllFiles(attachments.get(byId.size()))
                            .addAllRemarks(Wire.remarks(reading))
                            .addAllRemarks(
                                    Wire.remarks(spellings.get(byId.size()).list()))
                            .build());
        }
        List<String> ids = List.copyOf(byId.keySet());
        int partitions = kafka.partitions(Topic.STUDIES).size();
        synchronized (locks.computeIfAbsent(tenant.id(), id -> new Object())) {
            if (!idempotencyKey.isEmpty()) {
                ids.stream()
                        .map(id -> Topic.STUDIES.partition(StudyRecords.partition(id, partitions)))
                        .distinct()
                        .forEach(projection::catchUp);
                byId.keySet().removeIf(id -> submittedBefore(tenant, id, whole));
            }
            requireRoom(tenant, byId.size());
            byId.entrySet().stream()
                    .map(study -> kafka.send(StudyRecords.of(
                            new StudyRef(study.getKey(), tenant.id(), Traces.current()),
                            StudyEvent.newBuilder().setStudySubmitted(study.getValue()),
                            partitions)))
                    .toList()
                    .forEach(projection::show);
        }
        return ids;
    }

    /** Submits a study that the platform itself has made, unless its id is taken. */
    public void submitOnce(Tenant tenant, String id, StudySubmitted study) {
        int partitions = kafka.partitions(Topic.STUDIES).size();
        projection.catchUp(Topic.STUDIES.partition(StudyRecords.partition(id, partitions)));
        if (models.study(tenant, id).isEmpty()) {
            requireRoom(tenant, 1);
            projection.show(kafka.send(StudyRecords.of(
                    new StudyRef(id, tenant.id(), Traces.current()),
                    StudyEvent.newBuilder().setStudySubmitted(study),
                    partitions)));
        }
    }

    /** Returns the files of each request. */
    private List<List<AttachedFile>> validate(Tenant tenant, List<Value.Members> requests, List<Message> reading) {
        List<List<AttachedFile>> attachments = new ArrayList<>();
        List<Message> all = new ArrayList<>(reading);
        for (int index = 0; index < requests.size(); index++) {
            Messages messages = new Messages();
            attachments.add(files.attachments(tenant, requests.get(index), messages));
            Value user = requests.get(index).at("user_uuid");
            if (!(user instanceof Value.Text text ? Words.isLabel(text.value()) : user.isBlank())) {
                messages.error("user_uuid", user.brief() + " cannot name a user", USER_ADVICE);
            }
            String prefix = requests.size() > 1 ? "requests[" + index + "]." : "";
            messages.list()
                    .forEach(message -> all.add(new Message(message.level(), prefix + message.path(), message.text())));
        }
        Refusal.requireSound(all);
        return attachments;
    }

    private boolean submittedBefore(Tenant tenant, String id, String submissionSha256) {
        Optional<StudyRow> earlier = models.study(tenant, id);
        if (earlier.isPresent() && !earlier.get().submissionSha256().equals(submissionSha256)) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "This Idempotency-Key was used for another request, or for a study that is deleted. Use a new key.");
        }
        return earlier.isPresent();
    }

    private void requireRoom(Tenant tenant, int more) {
        int most = tenant.limits().getMaxQueuedStudies();
        if (more > 0 && models.unfinished(tenant) + more > most) {
            throw new Refusal(
                    Refusal.Kind.TOO_MANY,
                    "This tenant may have " + most + " unfinished studies. "
                            + (more > most
                                    ? "Send no more than that at a time."
                                    : "Wait for some to end, or cancel them."));
        }
    }
}
