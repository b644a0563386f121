package dev.dervish.gateway;

import dev.dervish.formats.SweepFiles;
import dev.dervish.formats.proforma.ProForma;
import dev.dervish.gateway.store.Projection;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.StudyRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.Traces;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.log.StudyRecords;
import dev.dervish.platform.log.StudyRef;
import dev.dervish.platform.log.Topic;
import dev.dervish.platform.wire.OutageEvents;
import dev.dervish.platform.wire.ResultEvents;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.CancelRequested;
import dev.dervish.proto.v1.HistoryEntry;
import dev.dervish.proto.v1.ListStudiesRequest;
import dev.dervish.proto.v1.ListStudiesResponse;
import dev.dervish.proto.v1.OutagesSimulated;
import dev.dervish.proto.v1.StudyDeleted;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.proto.v1.StudyFailed;
import dev.dervish.proto.v1.StudySummary;
import dev.dervish.proto.v1.TechnologiesModeled;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a tenant may ask of its studies. Another tenant's study is not found, like one that never was. */
@Singleton
public class StudyDesk {
    public static final int LARGEST_PAGE = 1000;

    private static final int DEFAULT_PAGE = 100;
    private static final Pattern PAGE_TOKEN = Pattern.compile("(\\d{1,18})_([0-9a-f-]{36})");

    private final Kafka kafka;
    private final Projection projection;
    private final ReadModels models;
    private final Watchers watchers;

    StudyDesk(Kafka kafka, Projection projection, ReadModels models, Watchers watchers) {
        this.watchers = watchers;
        this.kafka = kafka;
        this.projection = projection;
        this.models = models;
    }

    public StudyRow find(Tenant tenant, String text) {
        String id = text.toLowerCase(Locale.ROOT);
        if (!StudyRecords.isId(id)) {
            throw new Refusal(Refusal.Kind.INVALID, "badly formed hexadecimal UUID string");
        }
        // Another gateway may have acknowledged the study a moment ago.
        return models.study(tenant, id)
                .or(() -> {
                    projection.catchUp(Topic.STUDIES.partition(StudyRecords.partition(id, partitions())));
                    return models.study(tenant, id);
                })
                .filter(row -> !row.deleted())
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "run_uuid " + id
                                + " not in database. Check it for a typo; the study may also have been deleted."));
    }

    /** The request as it was submitted. */
    public Value.Members request(StudyRow study) {
        return models.history(study, -1).stream()
                .findFirst()
                .flatMap(first -> kafka.read(
                        Topic.STUDIES.partition(StudyRecords.partition(study.id(), partitions())), first.getSequence()))
                .map(bytes -> Wire.decode(StudyRecords.parse(bytes, BodyCase.STUDY_SUBMITTED)
                        .getStudySubmitted()
                        .getRequest()))
                .orElseThrow(Refusal::unavailable);
    }

    /** Empty until the study has ended. */
    public Optional<Result> result(StudyRow study) {
        if (!study.ended()) {
            return Optional.empty();
        }
        Status status = Wire.status(study.summary().getEnding());
        TechnologiesModeled modeled =
                first(study, BodyCase.TECHNOLOGIES_MODELED).getTechnologiesModeled();
        StudyFailed failed = status.hasPlan()
                ? StudyFailed.getDefaultInstance()
                : first(study, BodyCase.STUDY_FAILED).getStudyFailed();
        return Optional.of(
                status.hasPlan()
                        ? ResultEvents.join(
                                modeled,
                                models.events(study, BodyCase.MONTH_DISPATCHED).stream()
                                        .map(StudyEvent::getMonthDispatched)
                                        .toList(),
                                first(study, BodyCase.STUDY_OPTIMIZED).getStudyOptimized())
                        : new Result(
                                status,
                                Wire.decode(modeled.getInputs()),
                                Wire.decode(failed.getOutputs()),
                                Wire.messages(failed.getRemarksList())));
    }

    private StudyEvent first(StudyRow study, BodyCase kind) {
        return models.events(study, kind).stream().findFirst().orElse(StudyEvent.getDefaultInstance());
    }

    /** The pro forma, as an xlsx file. */
    public byte[] proForma(StudyRow study) {
        Result result = ended(study);
        if (!ProForma.canWrite(result)) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    result.status().hasPlan()
                            ? "The result does not list its investments, as a dispatch and a sweep do not. Submit it again as a study."
                            : "The study ended without a plan, so it has no pro forma.");
        }
        return bytes(target -> ProForma.write(result, target));
    }

    /** A sweep's chart in SVG, or its table in CSV. */
    public byte[] sweep(StudyRow study, boolean asChart) {
        Result result = ended(study);
        if (!SweepFiles.canWrite(result)) {
            throw new Refusal(Refusal.Kind.CONFLICT, "The study is no sweep, or none of its points has a plan.");
        }
        return bytes(
                asChart
                        ? target -> SweepFiles.writeSvg(result, target)
                        : target -> SweepFiles.writeCsv(result, target));
    }

    public Result ended(StudyRow study) {
        return result(study)
                .orElseThrow(() -> new Refusal(Refusal.Kind.CONFLICT, "The study has not ended. Try again later."));
    }

    /** What writes a file. */
    public interface Content {
        void write(OutputStream target) throws IOException;
    }

    public static byte[] bytes(Content content) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            content.write(file);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    public Value.Members resilience(StudyRow study) {
        OutagesSimulated simulated = first(study, BodyCase.OUTAGES_SIMULATED).getOutagesSimulated();
        if (simulated.getSurvival().getHoursByStepCount() == 0) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    study.ended()
                            ? "The study ended without a plan for a year, so no outage was simulated."
                            : "The study has not ended. Try again later.");
        }
        return OutageEvents.read(simulated).toValue();
    }

    public ListStudiesResponse list(Tenant tenant, ListStudiesRequest request) {
        Matcher token = PAGE_TOKEN.matcher(request.getPageToken());
        boolean continued = token.matches();
        String user = request.getUserUuid();
        if (!Words.isLabel(user)) {
            throw new Refusal(Refusal.Kind.INVALID, "user_uuid: " + Submissions.USER_ADVICE + ".");
        }
        if (continued == request.getPageToken().isEmpty()
                || request.getPageSize() < 0
                || request.getPageSize() > LARGEST_PAGE) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "Give a page_size up to " + LARGEST_PAGE + ", and a page_token from an earlier page.");
        }
        int size = request.getPageSize() == 0 ? DEFAULT_PAGE : request.getPageSize();
        List<StudyRow> rows = models.studies(
                tenant,
                user,
                continued ? Long.parseLong(token.group(1)) : Long.MAX_VALUE,
                continued ? token.group(2) : "",
                size + 1);
        ListStudiesResponse.Builder page = ListStudiesResponse.newBuilder()
                .addAllStudies(rows.stream().limit(size).map(StudyRow::summary).toList());
        if (rows.size() > size) {
            page.setNextPageToken(rows.get(size - 1).summary().getCreatedUnixMillis() + "_"
                    + rows.get(size - 1).id());
        }
        return page.build();
    }

    /** Newest first, each page read when it is reached. An empty user matches all. */
    public Stream<StudySummary> all(Tenant tenant, String userUuid) {
        Function<String, ListStudiesResponse> page = token -> list(
                tenant,
                ListStudiesRequest.newBuilder()
                        .setUserUuid(userUuid)
                        .setPageSize(LARGEST_PAGE)
                        .setPageToken(token)
                        .build());
        return Stream.iterate(
                        page.apply(""),
                        last -> last.getStudiesCount() > 0,
                        last -> last.getNextPageToken().isEmpty()
                                ? ListStudiesResponse.getDefaultInstance()
                                : page.apply(last.getNextPageToken()))
                .flatMap(one -> one.getStudiesList().stream());
    }

    /** A study that has ended stays as it is. */
    public void cancel(StudyRow study) {
        if (!study.ended()) {
            write(study, StudyEvent.newBuilder().setCancelRequested(CancelRequested.getDefaultInstance()));
        }
    }

    public void delete(StudyRow study) {
        write(study, StudyEvent.newBuilder().setStudyDeleted(StudyDeleted.getDefaultInstance()));
    }

    private void write(StudyRow study, StudyEvent.Builder event) {
        projection.show(kafka.send(
                StudyRecords.of(new StudyRef(study.id(), study.tenant(), Traces.current()), event, partitions())));
    }

    private int partitions() {
        return kafka.partitions(Topic.STUDIES).size();
    }

    public List<HistoryEntry> history(StudyRow study) {
        return models.history(study, -1);
    }

    /** The history after a sequence number, and each later entry as it comes, until the study ends. */
    public Multi<HistoryEntry> watch(Tenant tenant, StudyRow study, long afterSequence) {
        return watchers.follow(
                afterSequence,
                last -> models.history(study, last),
                HistoryEntry::getSequence,
                () -> models.study(tenant, study.id()).map(StudyRow::ended).orElse(true));
    }
}
