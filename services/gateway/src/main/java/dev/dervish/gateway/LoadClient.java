package dev.dervish.gateway;

import dev.dervish.platform.Credentials;
import dev.dervish.platform.Settings;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.BuildLoadRequest;
import dev.dervish.proto.v1.BuildLoadResponse;
import dev.dervish.proto.v1.IngestionServiceGrpc;
import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.TlsChannelCredentials;
import io.grpc.stub.MetadataUtils;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Asks the ingestion service for a load, with the services' own token. */
@Singleton
@io.quarkus.runtime.Startup
public class LoadClient {
    private static final long DEADLINE_SECONDS = 120;

    private final ManagedChannel channel;
    private final Metadata credentials = new Metadata();

    LoadClient() {
        URI address = URI.create(Settings.require("ingestion-url"));
        channel = Grpc.newChannelBuilderForAddress(
                        address.getHost(),
                        address.getPort(),
                        "https".equals(address.getScheme())
                                ? TlsChannelCredentials.create()
                                : InsecureChannelCredentials.create())
                .build();
        credentials.put(Credentials.AUTHORIZATION, "Bearer " + Credentials.secret("service-token"));
    }

    public Value.Members build(Value.Members request) {
        BuildLoadResponse response = IngestionServiceGrpc.newBlockingStub(channel)
                .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(credentials))
                .withDeadlineAfter(DEADLINE_SECONDS, TimeUnit.SECONDS)
                .buildLoad(BuildLoadRequest.newBuilder()
                        .setRequest(Wire.encode(request))
                        .build());
        List<Message> messages = Wire.messages(response.getRemarksList());
        Refusal.requireSound(messages);
        return Wire.decode(response.getLoad()).with("messages", Result.grouped(messages));
    }

    @PreDestroy
    void close() {
        channel.shutdownNow();
    }
}
