package dev.dervish.gateway.grpc;

import dev.dervish.gateway.access.Door;
import dev.dervish.gateway.site.FeedDesk;
import dev.dervish.gateway.site.SiteDesk;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.Credentials;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.DeleteSiteRequest;
import dev.dervish.proto.v1.DeleteSiteResponse;
import dev.dervish.proto.v1.GetSiteRequest;
import dev.dervish.proto.v1.GetSiteResponse;
import dev.dervish.proto.v1.ListSitesRequest;
import dev.dervish.proto.v1.ListSitesResponse;
import dev.dervish.proto.v1.PutSiteRequest;
import dev.dervish.proto.v1.PutSiteResponse;
import dev.dervish.proto.v1.SendReadingsRequest;
import dev.dervish.proto.v1.SendReadingsResponse;
import dev.dervish.proto.v1.SiteServiceGrpc;
import dev.dervish.study.Messages;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;

/** Sites and their feeds over gRPC. */
@GrpcService
@Blocking
public class SiteRpcs extends SiteServiceGrpc.SiteServiceImplBase {
    private final Door door;
    private final SiteDesk sites;
    private final FeedDesk feeds;

    SiteRpcs(Door door, SiteDesk sites, FeedDesk feeds) {
        this.door = door;
        this.sites = sites;
        this.feeds = feeds;
    }

    @Override
    public void putSite(PutSiteRequest request, StreamObserver<PutSiteResponse> reply) {
        Rpcs.answer(door, reply, tenant -> {
            Door.requireWithin(request.getSerializedSize(), tenant.limits().getMaxBodyBytes());
            return PutSiteResponse.newBuilder()
                    .setSite(Wire.encode(
                            sites.put(tenant, request.getSiteId(), Wire.decode(request.getRequest()), new Messages())
                                    .page()))
                    .build();
        });
    }

    @Override
    public void getSite(GetSiteRequest request, StreamObserver<GetSiteResponse> reply) {
        Rpcs.answer(
                door,
                reply,
                tenant -> GetSiteResponse.newBuilder()
                        .setSite(Wire.encode(sites.page(sites.find(tenant, request.getSiteId()))))
                        .build());
    }

    @Override
    public void listSites(ListSitesRequest request, StreamObserver<ListSitesResponse> reply) {
        Rpcs.answer(
                door,
                reply,
                tenant -> ListSitesResponse.newBuilder()
                        .addAllSiteIds(
                                sites.list(tenant).stream().map(SiteRow::name).toList())
                        .build());
    }

    @Override
    public void deleteSite(DeleteSiteRequest request, StreamObserver<DeleteSiteResponse> reply) {
        Rpcs.answer(door, reply, tenant -> {
            sites.delete(tenant, sites.find(tenant, request.getSiteId()));
            return DeleteSiteResponse.getDefaultInstance();
        });
    }

    /** Takes one message at a time, so that a sender who is faster than the log waits and nothing piles up here. */
    @Override
    public StreamObserver<SendReadingsRequest> sendReadings(StreamObserver<SendReadingsResponse> reply) {
        String credential = Credentials.offered();
        ServerCallStreamObserver<SendReadingsResponse> call = (ServerCallStreamObserver<SendReadingsResponse>) reply;
        call.disableAutoRequest();
        call.request(1);
        return new StreamObserver<>() {
            private boolean refused;

            @Override
            public void onNext(SendReadingsRequest request) {
                try {
                    Tenant tenant = door.admit(credential);
                    Door.requireWithin(
                            request.getSerializedSize(), tenant.limits().getMaxBodyBytes());
                    reply.onNext(SendReadingsResponse.newBuilder()
                            .addAllReceipts(feeds.receive(tenant, request.getSitesList()))
                            .build());
                    call.request(1);
                } catch (RuntimeException failure) {
                    refused = true;
                    reply.onError(Rpcs.error(failure));
                }
            }

            @Override
            public void onError(Throwable hungUp) {
                refused = true;
            }

            @Override
            public void onCompleted() {
                if (!refused) {
                    reply.onCompleted();
                }
            }
        };
    }
}
