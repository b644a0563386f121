package dev.dervish.ingestion.service;

import dev.dervish.ingestion.web.TariffSearch;
import dev.dervish.platform.Credentials;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.BuildLoadRequest;
import dev.dervish.proto.v1.BuildLoadResponse;
import dev.dervish.proto.v1.FindTariffsRequest;
import dev.dervish.proto.v1.FindTariffsResponse;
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
import java.util.Optional;
import java.util.function.Function;

/** Builds loads and finds tariffs for the gateway, which may not reach outside itself. */
@GrpcService
public class Lookups extends IngestionServiceGrpc.IngestionServiceImplBase {
    /** Under the names of REopt's simulated_load. */
    record Load(
            Series loadsKw,
            double annualKwh,
            double minKw,
            double meanKw,
            double maxKw,
            Series monthlyTotalsKwh,
            Series monthlyPeaksKw,
            Optional<String> city) {}

    private final String token = Credentials.secret("service-token");
    private final DataStage data;

    Lookups(DataStage data) {
        this.data = data;
    }

    private boolean admits(StreamObserver<?> reply) {
        boolean admitted = Credentials.matches(Credentials.offered(), token);
        if (!admitted) {
            reply.onError(io.grpc.Status.UNAUTHENTICATED
                    .withDescription("this service is for the gateway alone")
                    .asRuntimeException());
        }
        return admitted;
    }

    @Override
    @Blocking
    public void findTariffs(FindTariffsRequest request, StreamObserver<FindTariffsResponse> reply) {
        if (!admits(reply)) {
            return;
        }
        Messages messages = new Messages();
        TariffSearch.Outcome outcome = TariffSearch.run(
                Wire.decode(request.getParameters()), data.services().urdb(), messages);
        reply.onNext(FindTariffsResponse.newBuilder()
                .setFound(Wire.encode(outcome.found().orElse(Value.Members.NONE)))
                .addAllRemarks(Wire.remarks(messages.list()))
                .setServiceFailed(outcome.serviceFailed())
                .build());
        reply.onCompleted();
    }

    @Override
    @Blocking
    public void buildLoad(BuildLoadRequest request, StreamObserver<BuildLoadResponse> reply) {
        if (!admits(reply)) {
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
        messages.refuseAwaited();
        BuildLoadResponse.Builder response = BuildLoadResponse.newBuilder();
        if (!messages.hasErrors()) {
            Series loadKw = LoadProfile.resolve(load, site, axis, data.source());
            response.setLoad(
                    messages.hasErrors()
                            ? MemberList.getDefaultInstance()
                            : Wire.encode(Outputs.members(figures(loadKw, axis, load.find(LoadInputs.CITY)))));
        }
        reply.onNext(response.addAllRemarks(Wire.remarks(messages.list())).build());
        reply.onCompleted();
    }

    private static Load figures(Series loadKw, TimeAxis axis, Optional<String> city) {
        return new Load(
                loadKw,
                axis.energyKwh(loadKw),
                loadKw.stream().min().orElseThrow(),
                loadKw.sum() / loadKw.size(),
                loadKw.max(),
                axis.monthlyKwh(loadKw),
                axis.monthlyPeaks(loadKw),
                city);
    }
}
