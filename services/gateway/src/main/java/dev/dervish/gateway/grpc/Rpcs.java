package dev.dervish.gateway.grpc;

import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.access.Door;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.Credentials;
import dev.dervish.study.Message;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.StreamObserver;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What all the gRPC methods do alike. */
final class Rpcs {
    private Rpcs() {}

    static <T> void answer(Door door, StreamObserver<T> reply, Function<Tenant, T> work) {
        try {
            reply.onNext(work.apply(door.admit(Credentials.offered())));
            reply.onCompleted();
        } catch (RuntimeException failure) {
            reply.onError(error(failure));
        }
    }

    /** The description travels in a header, which has little room. */
    static StatusRuntimeException error(Throwable failure) {
        Refusal refusal = Refusal.of(failure);
        String faults =
                refusal.faults().stream().limit(10).map(Message::toString).collect(Collectors.joining(" "));
        return refusal.kind()
                .grpc
                .toStatus()
                .withDescription(faults.isEmpty() ? refusal.reason() : faults)
                .asRuntimeException();
    }
}
