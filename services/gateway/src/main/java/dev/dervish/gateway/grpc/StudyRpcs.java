package dev.dervish.gateway.grpc;

import dev.dervish.gateway.Catalog;
import dev.dervish.gateway.FileDesk;
import dev.dervish.gateway.IngestionClient;
import dev.dervish.gateway.StudyDesk;
import dev.dervish.gateway.Submissions;
import dev.dervish.gateway.access.Door;
import dev.dervish.gateway.store.StudyRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.Credentials;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.CancelStudyRequest;
import dev.dervish.proto.v1.CancelStudyResponse;
import dev.dervish.proto.v1.DeleteFileRequest;
import dev.dervish.proto.v1.DeleteFileResponse;
import dev.dervish.proto.v1.DeleteStudyRequest;
import dev.dervish.proto.v1.DeleteStudyResponse;
import dev.dervish.proto.v1.DescribeRequest;
import dev.dervish.proto.v1.DescribeResponse;
import dev.dervish.proto.v1.GetHistoryRequest;
import dev.dervish.proto.v1.GetHistoryResponse;
import dev.dervish.proto.v1.GetProFormaRequest;
import dev.dervish.proto.v1.GetProFormaResponse;
import dev.dervish.proto.v1.GetResilienceRequest;
import dev.dervish.proto.v1.GetResilienceResponse;
import dev.dervish.proto.v1.GetStudyRequest;
import dev.dervish.proto.v1.GetStudyResponse;
import dev.dervish.proto.v1.ListFilesRequest;
import dev.dervish.proto.v1.ListFilesResponse;
import dev.dervish.proto.v1.ListStudiesRequest;
import dev.dervish.proto.v1.ListStudiesResponse;
import dev.dervish.proto.v1.SearchTariffsRequest;
import dev.dervish.proto.v1.SearchTariffsResponse;
import dev.dervish.proto.v1.SimulateLoadRequest;
import dev.dervish.proto.v1.SimulateLoadResponse;
import dev.dervish.proto.v1.StudyServiceGrpc;
import dev.dervish.proto.v1.SubmitStudiesRequest;
import dev.dervish.proto.v1.SubmitStudiesResponse;
import dev.dervish.proto.v1.UploadFileRequest;
import dev.dervish.proto.v1.UploadFileResponse;
import dev.dervish.proto.v1.WatchStudyRequest;
import dev.dervish.proto.v1.WatchStudyResponse;
import dev.dervish.study.Value;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import java.util.List;
import java.util.function.Function;

/** The public API over gRPC. */
@GrpcService
@Blocking
public class StudyRpcs extends StudyServiceGrpc.StudyServiceImplBase {
    private final Door door;
    private final Submissions submissions;
    private final StudyDesk desk;
    private final FileDesk files;
    private final IngestionClient ingestion;

    StudyRpcs(Door door, Submissions submissions, StudyDesk desk, FileDesk files, IngestionClient ingestion) {
        this.door = door;
        this.submissions = submissions;
        this.desk = desk;
        this.files = files;
        this.ingestion = ingestion;
    }

    @Override
    public void submitStudies(SubmitStudiesRequest request, StreamObserver<SubmitStudiesResponse> reply) {
        answer(reply, tenant -> {
            Door.requireWithin(request.getSerializedSize(), tenant.limits().getMaxBodyBytes());
            List<Value.Members> requests =
                    request.getRequestsList().stream().map(Wire::decode).toList();
            return SubmitStudiesResponse.newBuilder()
                    .addAllStudyIds(submissions.submit(tenant, requests, List.of(), request.getIdempotencyKey()))
                    .build();
        });
    }

    @Override
    public void getStudy(GetStudyRequest request, StreamObserver<GetStudyResponse> reply) {
        answer(reply, tenant -> {
            StudyRow study = desk.find(tenant, request.getStudyId());
            GetStudyResponse.Builder response = GetStudyResponse.newBuilder().setSummary(study.summary());
            desk.result(study)
                    .ifPresent(result -> response.setInputs(Wire.encode(result.inputs()))
                            .setOutputs(Wire.encode(result.outputs()))
                            .addAllRemarks(Wire.remarks(result.messages())));
            return response.build();
        });
    }

    @Override
    public void listStudies(ListStudiesRequest request, StreamObserver<ListStudiesResponse> reply) {
        answer(reply, tenant -> desk.list(tenant, request));
    }

    @Override
    public void cancelStudy(CancelStudyRequest request, StreamObserver<CancelStudyResponse> reply) {
        answer(reply, tenant -> {
            desk.cancel(desk.find(tenant, request.getStudyId()));
            return CancelStudyResponse.getDefaultInstance();
        });
    }

    @Override
    public void deleteStudy(DeleteStudyRequest request, StreamObserver<DeleteStudyResponse> reply) {
        answer(reply, tenant -> {
            desk.delete(desk.find(tenant, request.getStudyId()));
            return DeleteStudyResponse.getDefaultInstance();
        });
    }

    @Override
    public void getHistory(GetHistoryRequest request, StreamObserver<GetHistoryResponse> reply) {
        answer(
                reply,
                tenant -> GetHistoryResponse.newBuilder()
                        .addAllEntries(desk.history(desk.find(tenant, request.getStudyId())))
                        .build());
    }

    @Override
    public void watchStudy(WatchStudyRequest request, StreamObserver<WatchStudyResponse> reply) {
        try {
            Tenant tenant = door.admit(Credentials.offered());
            io.smallrye.mutiny.subscription.Cancellable watching = desk.watch(
                            tenant,
                            desk.find(tenant, request.getStudyId()),
                            request.hasAfterSequence() ? request.getAfterSequence() : -1)
                    .subscribe()
                    .with(
                            entry -> reply.onNext(WatchStudyResponse.newBuilder()
                                    .setEntry(entry)
                                    .build()),
                            failure -> reply.onError(Rpcs.error(failure)),
                            reply::onCompleted);
            ((io.grpc.stub.ServerCallStreamObserver<WatchStudyResponse>) reply).setOnCancelHandler(watching::cancel);
        } catch (RuntimeException failure) {
            reply.onError(Rpcs.error(failure));
        }
    }

    @Override
    public void getResilience(GetResilienceRequest request, StreamObserver<GetResilienceResponse> reply) {
        answer(
                reply,
                tenant -> GetResilienceResponse.newBuilder()
                        .setStatistics(Wire.encode(desk.resilience(desk.find(tenant, request.getStudyId()))))
                        .build());
    }

    @Override
    public void getProForma(GetProFormaRequest request, StreamObserver<GetProFormaResponse> reply) {
        answer(
                reply,
                tenant -> GetProFormaResponse.newBuilder()
                        .setXlsx(com.google.protobuf.ByteString.copyFrom(
                                desk.proForma(desk.find(tenant, request.getStudyId()))))
                        .build());
    }

    @Override
    public void simulateLoad(SimulateLoadRequest request, StreamObserver<SimulateLoadResponse> reply) {
        answer(reply, tenant -> {
            Door.requireWithin(request.getSerializedSize(), tenant.limits().getMaxBodyBytes());
            return SimulateLoadResponse.newBuilder()
                    .setLoad(Wire.encode(ingestion.load(Wire.decode(request.getRequest()))))
                    .build();
        });
    }

    @Override
    public void describe(DescribeRequest request, StreamObserver<DescribeResponse> reply) {
        answer(
                reply,
                tenant -> DescribeResponse.newBuilder()
                        .setInputs(Wire.encode(Catalog.inputs()))
                        .setOutputs(Wire.encode(Catalog.outputs()))
                        .build());
    }

    @Override
    public void uploadFile(UploadFileRequest request, StreamObserver<UploadFileResponse> reply) {
        answer(reply, tenant -> {
            Door.requireWithin(request.getContent().size(), tenant.limits().getMaxBodyBytes());
            return UploadFileResponse.newBuilder()
                    .setFile(files.upload(
                            tenant, request.getName(), request.getContent().toByteArray()))
                    .build();
        });
    }

    @Override
    public void listFiles(ListFilesRequest request, StreamObserver<ListFilesResponse> reply) {
        answer(
                reply,
                tenant -> ListFilesResponse.newBuilder()
                        .addAllFiles(files.list(tenant))
                        .build());
    }

    @Override
    public void deleteFile(DeleteFileRequest request, StreamObserver<DeleteFileResponse> reply) {
        answer(reply, tenant -> {
            files.delete(tenant, request.getFileId());
            return DeleteFileResponse.getDefaultInstance();
        });
    }

    @Override
    public void searchTariffs(SearchTariffsRequest request, StreamObserver<SearchTariffsResponse> reply) {
        answer(reply, tenant -> {
            Door.requireWithin(request.getSerializedSize(), tenant.limits().getMaxBodyBytes());
            return SearchTariffsResponse.newBuilder()
                    .setFound(Wire.encode(ingestion.tariffs(Wire.decode(request.getParameters()))))
                    .build();
        });
    }

    private <T> void answer(StreamObserver<T> reply, Function<Tenant, T> work) {
        Rpcs.answer(door, reply, work);
    }
}
