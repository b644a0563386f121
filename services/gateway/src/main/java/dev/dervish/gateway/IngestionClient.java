package dev.dervish.gateway;

import dev.dervish.platform.Credentials;
import dev.dervish.platform.Settings;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.BuildLoadRequest;
import dev.dervish.proto.v1.BuildLoadResponse;
import dev.dervish.proto.v1.FindTariffsRequest;
import dev.dervish.proto.v1.FindTariffsResponse;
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
import java.util.stream.Collectors;

/** Asks the ingestion service for what lies outside, with the services' own token. */
@Singleton
@io.quarkus.runtime.Startup
public class IngestionClient {
    private static final long DEADLINE_SECONDS = 120;

    private final ManagedChannel channel;
    private final Metadata credentials = new Metadata();

    IngestionClient() {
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

    private IngestionServiceGrpc.IngestionServiceBlockingStub service() {
        return IngestionServiceGrpc.newBlockingStub(channel)
                .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(credentials))
                .withDeadlineAfter(DEADLINE_SECONDS, TimeUnit.SECONDS);
    }

    public Value.Members tariffs(Value.Members parameters) {
        FindTariffsResponse response = service()
                .findTariffs(FindTariffsRequest.newBuilder()
                        .setParameters(Wire.encode(parameters))
                        .build());
        List<Message> messages = Wire.messages(response.getRemarksList());
        if (response.getServiceFailed()) {
            throw new Refusal(
                    Refusal.Kind.UNAVAILABLE,
                    messages.stream().map(Message::text).collect(Collectors.joining(" ")));
        }
        Refusal.requireSound(messages);
        return Wire.decode(response.getFound());
    }

    public Value.Members load(Value.Members request) {
        BuildLoadResponse response = service()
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
