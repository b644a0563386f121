package dev.dervish.ingestion.service;

import dev.dervish.platform.Credentials;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.BuildLoadRequest;
import dev.dervish.proto.v1.BuildLoadResponse;
import dev.dervish.proto.v1.IngestionServiceGrpc;
import dev.dervish.proto.v1.MemberList;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.LoadProfile;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.Timestamps;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import java.util.List;
import java.util.function.Function;

/** Builds a load for the gateway, which may not reach outside itself. */
@GrpcService
public class LoadService extends IngestionServiceGrpc.IngestionServiceImplBase {
    /** Under the names of REopt's simulated_load. */
    record Load(
            Series loadsKw,
            double annualKwh,
            double minKw,
            double meanKw,
            double maxKw,
            Series monthlyTotalsKwh,
            Series monthlyPeaksKw) {}

    private final String token = Credentials.secret("service-token");
    private final DataStage data;

    LoadService(DataStage data) {
        this.data = data;
    }

    @Override
    @Blocking
    public void buildLoad(BuildLoadRequest request, StreamObserver<BuildLoadResponse> reply) {
        if (!Credentials.matches(Credentials.offered(), token)) {
            reply.onError(io.grpc.Status.UNAUTHENTICATED
                    .withDescription("this service is for the gateway alone")
                    .asRuntimeException());
            return;
        }
        Messages messages = new Messages();
        Value raw = Wire.decode(request.getRequest());
        Function<Section, Inputs> read = section -> new Inputs(section, raw.at(section.name()), List.of(), messages);
        Inputs load = read.apply(LoadInputs.SECTION);
        // Only a reference building needs a place.
        boolean placeless = load.given(LoadInputs.LOADS_KW) && raw.at("Site").isBlank();
        Inputs site = placeless ? SiteInputs.withoutPlace(raw.at("Site"), messages) : read.apply(SiteInputs.SECTION);
        LoadInputs.check(load);
        TimeAxis axis = Timestamps.axis(load, site, read.apply(SettingsInputs.SECTION));
        load.requireSeriesFit(axis);
        BuildLoadResponse.Builder response = BuildLoadResponse.newBuilder();
        if (!messages.hasErrors()) {
            Series loadKw = LoadProfile.resolve(load, site, axis, data.source());
            response.setLoad(
                    messages.hasErrors()
                            ? MemberList.getDefaultInstance()
                            : Wire.encode(Outputs.members(figures(loadKw, axis))));
        }
        reply.onNext(response.addAllRemarks(Wire.remarks(messages.list())).build());
        reply.onCompleted();
    }

    private static Load figures(Series loadKw, TimeAxis axis) {
        return new Load(
                loadKw,
                axis.energyKwh(loadKw),
                loadKw.stream().min().orElseThrow(),
                loadKw.sum() / loadKw.size(),
                loadKw.max(),
                axis.monthlyKwh(loadKw),
                axis.monthlyPeaks(loadKw));
    }
}
