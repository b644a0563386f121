package dev.dervish.gateway;

import dev.dervish.gateway.store.Sql;
import dev.dervish.platform.log.Topic;
import dev.dervish.study.Message;
import io.grpc.StatusRuntimeException;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;

/** A request that is not carried out, for a reason that the caller may see. */
public final class Refusal extends RuntimeException {
    /** The reason, with its code in each protocol. */
    public enum Kind {
        INVALID(400, io.grpc.Status.Code.INVALID_ARGUMENT),
        UNAUTHENTICATED(401, io.grpc.Status.Code.UNAUTHENTICATED),
        NOT_FOUND(404, io.grpc.Status.Code.NOT_FOUND),
        CONFLICT(409, io.grpc.Status.Code.FAILED_PRECONDITION),
        TOO_LARGE(413, io.grpc.Status.Code.RESOURCE_EXHAUSTED),
        TOO_MANY(429, io.grpc.Status.Code.RESOURCE_EXHAUSTED),
        UNAVAILABLE(503, io.grpc.Status.Code.UNAVAILABLE),
        FAULT(500, io.grpc.Status.Code.INTERNAL);

        public final int http;
        public final io.grpc.Status.Code grpc;

        Kind(int http, io.grpc.Status.Code grpc) {
            this.http = http;
            this.grpc = grpc;
        }
    }

    private static final int USUAL_RETRY_SECONDS = 5;

    private final Kind kind;
    private final List<Message> faults;
    private final int retrySeconds;

    public Refusal(Kind kind, String reason) {
        this(kind, reason, List.of(), USUAL_RETRY_SECONDS);
    }

    private Refusal(Kind kind, String reason, List<Message> faults, int retrySeconds) {
        super(reason, null, false, false);
        this.retrySeconds = retrySeconds;
        this.kind = kind;
        this.faults = faults;
    }

    /** Throws if any of the messages is an error. */
    public static void requireSound(List<Message> messages) {
        List<Message> errors = messages.stream()
                .filter(message -> message.level() == Message.Level.ERROR)
                .toList();
        if (!errors.isEmpty()) {
            throw new Refusal(Kind.INVALID, "Invalid inputs. See input_errors.", errors, USUAL_RETRY_SECONDS);
        }
    }

    /** What a caller is told of a failure. The details of our own stay in the log. */
    public static Refusal of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        } else if (failure instanceof RecordTooLargeException) {
            return new Refusal(
                    Kind.TOO_LARGE, "The request exceeds " + Topic.MAX_MESSAGE_BYTES + " bytes even when compressed.");
        } else if (failure instanceof KafkaException
                || failure instanceof Sql.Failure
                || failure instanceof StatusRuntimeException) {
            Logger.getLogger(Refusal.class).warnf("a request was turned away: %s", failure.toString());
            return unavailable();
        }
        Logger.getLogger(Refusal.class).error("a request met a fault in Dervish", failure);
        return new Refusal(Kind.FAULT, "A fault in Dervish. Please report it.");
    }

    public static Refusal unavailable() {
        return new Refusal(
                Kind.UNAVAILABLE,
                "The service is unavailable for now. Try again; with an Idempotency-Key, a retry cannot make a second study.");
    }

    public static Refusal tooSoon(String reason, int retrySeconds) {
        return new Refusal(Kind.TOO_MANY, reason, List.of(), retrySeconds);
    }

    public int retrySeconds() {
        return retrySeconds;
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public List<Message> faults() {
        return faults;
    }
}
