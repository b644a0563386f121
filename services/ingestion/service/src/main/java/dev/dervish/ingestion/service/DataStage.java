package dev.dervish.ingestion.service;

import dev.dervish.ingestion.reference.ReferenceHome;
import dev.dervish.planning.Request;
import dev.dervish.platform.stage.Stage;
import dev.dervish.platform.stage.StudyState;
import dev.dervish.platform.stage.StudyView;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.DataResolved;
import dev.dervish.proto.v1.ReferenceBuilding;
import dev.dervish.proto.v1.StudyEvent;
import dev.dervish.proto.v1.StudyEvent.BodyCase;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.ReferenceCity;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Fetches what a study needs from outside, and puts it in the study's own events. */
@Singleton
class DataStage implements Stage {
    private final ReferenceBuildings source = ReferenceHome.buildings(stage -> {});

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
        boolean resolved = new Request(study.request(messages), messages)
                .meteredLoad(recorder)
                .isPresent();
        return List.of(
                resolved
                        ? StudyEvent.newBuilder().setDataResolved(recorder.data)
                        : failure(Status.INVALID, messages.list()));
    }

    ReferenceBuildings source() {
        return source;
    }

    private final class Recorder implements ReferenceBuildings {
        private final DataResolved.Builder data = DataResolved.newBuilder();

        @Override
        public Series hourlyShares(ReferenceCity city, String building) {
            Series shares = source.hourlyShares(city, building);
            data.addBuildings(entry(city, building).setHourlyShares(Wire.encode(shares)));
            return shares;
        }

        @Override
        public double annualKwh(ReferenceCity city, String building) {
            double annualKwh = source.annualKwh(city, building);
            data.addBuildings(entry(city, building).setAnnualKwh(annualKwh));
            return annualKwh;
        }

        private ReferenceBuilding.Builder entry(ReferenceCity city, String building) {
            return ReferenceBuilding.newBuilder().setCity(city.label()).setBuilding(building);
        }
    }
}
