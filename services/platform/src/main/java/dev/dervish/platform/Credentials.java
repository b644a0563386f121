package dev.dervish.platform;

import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.quarkus.grpc.GlobalInterceptor;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** Finds what a caller offers as proof of who it is. Each gRPC method decides what will do. */
@Singleton
@GlobalInterceptor
public class Credentials implements ServerInterceptor {
    public static final Metadata.Key<String> AUTHORIZATION =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

    private static final Metadata.Key<String> API_KEY = Metadata.Key.of("x-api-key", Metadata.ASCII_STRING_MARSHALLER);
    private static final Context.Key<String> OFFERED = Context.keyWithDefault("dervish-credential", "");
    private static final String BEARER = "Bearer ";
    private static final int SHORTEST_SECRET = 16;

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        return Contexts.interceptCall(
                Context.current().withValue(OFFERED, from(headers.get(API_KEY), headers.get(AUTHORIZATION))),
                call,
                headers,
                next);
    }

    /** That of the gRPC call in hand, or "". */
    public static String offered() {
        return OFFERED.get();
    }

    public static String from(@Nullable String apiKey, @Nullable String authorization) {
        if (apiKey != null && !apiKey.isBlank()) {
            return apiKey.strip();
        }
        boolean bearer = authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length());
        return authorization != null && bearer
                ? authorization.substring(BEARER.length()).strip()
                : "";
    }

    /** A secret from the settings, which must be long enough not to be guessed. */
    public static String secret(String setting) {
        String secret = Settings.require(setting);
        if (secret.length() < SHORTEST_SECRET) {
            throw new IllegalStateException(
                    "dervish." + setting + " needs at least " + SHORTEST_SECRET + " characters");
        }
        return secret;
    }

    /** Compares in constant time. */
    public static boolean matches(String offered, String secret) {
        return MessageDigest.isEqual(offered.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }
}
