package dev.dervish.ingestion.service;

import dev.dervish.ingestion.reference.ReferenceHome;
import dev.dervish.ingestion.supply.Completion;
import dev.dervish.ingestion.web.WebServices;
import dev.dervish.planning.Request;
import dev.dervish.platform.log.Kafka;
import dev.dervish.platform.stage.Stage;
import dev.dervish.platform.stage.StudyState;
import dev.dervish.platform.stage.StudyView;
import dev.dervish.platform.wire.RecordedData;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.DataResolved;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.proto.v1.StudySubmitted;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.AvertFactors;
import dev.dervish.study.site.AvertRegion;
import dev.dervish.study.site.EndUse;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.ReferenceCity;
import dev.dervish.study.site.ReferenceData;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Fetches what a study needs from outside, and puts it in the study's own events. */
@Singleton
class DataStage implements Stage {
    private final ReferenceData source = ReferenceHome.data(stage -> {});
    private final WebServices services = ReferenceHome.services();
    private final Kafka kafka;

    DataStage(Kafka kafka) {
        this.kafka = kafka;
    }

    @Override
    public String name() {
        return "ingestion";
    }

    @Override
    public int parallelism() {
        return 4;
    }

    @Override
    public Set<BodyCase> reads() {
        return Set.of(BodyCase.STUDY_SUBMITTED);
    }

    @Override
    public boolean due(StudyState study) {
        return study.between(BodyCase.STUDY_SUBMITTED, BodyCase.DATA_RESOLVED);
    }

    @Override
    public List<StudyEvent.Builder> run(StudyView study) {
        Messages messages = new Messages();
        Recorder recorder = new Recorder();
        Value.Members given = study.request(messages);
        Messages supplying = new Messages();
        BiFunction<Value.Members, Messages, Value.Members> complete = (request, said) ->
                Completion.of(request, new UploadedFiles(study, kafka), services, source, said, stage -> {});
        StudySubmitted submitted = study.first(BodyCase.STUDY_SUBMITTED).getStudySubmitted();
        Value.Members completed = submitted.hasSiteRun()
                ? new FedRequest(given, submitted.getSiteRun(), complete, source).completed(supplying)
                : complete.apply(given, supplying);
        if (!completed.equals(given)) {
            recorder.data.setCompletedRequest(Wire.encode(completed));
        }
        recorder.data.addAllRemarks(Wire.remarks(supplying.list()));
        supplying.list().forEach(messages::add);
        boolean resolved = new Request(completed, messages).resolve(recorder).isPresent();
        return List.of(
                resolved
                        ? StudyEvent.newBuilder().setDataResolved(recorder.data)
                        : failure(Status.INVALID, messages.list()));
    }

    ReferenceBuildings source() {
        return source;
    }

    WebServices services() {
        return services;
    }

    private final class Recorder implements ReferenceData {
        private final DataResolved.Builder data = DataResolved.newBuilder();

        @Override
        public Series hourlyShares(EndUse use, ReferenceCity city, String building) {
            Series shares = source.hourlyShares(use, city, building);
            data.addBuildings(RecordedData.entry(use, city, building).setHourlyShares(Wire.encode(shares)));
            return shares;
        }

        @Override
        public double annualEnergy(EndUse use, ReferenceCity city, String building) {
            double annual = source.annualEnergy(use, city, building);
            data.addBuildings(RecordedData.entry(use, city, building).setAnnualKwh(annual));
            return annual;
        }

        @Override
        public Optional<AvertFactors> avert(
                Optional<AvertRegion> named, double latitude, double longitude, boolean needed) {
            try {
                Optional<AvertFactors> found = source.avert(named, latitude, longitude, needed);
                data.setAvert(RecordedData.record(found));
                return found;
            } catch (Unavailable failure) {
                data.setAvert(RecordedData.record(failure));
                throw failure;
            }
        }
    }
}
