package dev.dervish.gateway.access;

import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.Credentials;
import dev.dervish.study.Sha256;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Lets a caller in as a tenant, within its rate, or as the administrator. There is no anonymous way in. */
@Singleton
@io.quarkus.runtime.Startup
public class Door {
    private static final double NANOS_PER_MINUTE = 60e9;

    /** A token bucket that holds a minute's requests. */
    private record Allowance(int perMinute, double requests, long atNanos, boolean granted) {}

    private final String adminKey = Credentials.secret("admin-key");
    private final Map<String, Allowance> allowances = new ConcurrentHashMap<>();
    private final ReadModels models;
    private final OidcTokens tokens;

    Door(ReadModels models, OidcTokens tokens) {
        this.models = models;
        this.tokens = tokens;
    }

    public Tenant admit(String credential) {
        return withinRate(identify(credential));
    }

    public Tenant identify(String credential) {
        return models.tenantWithKey(Sha256.of(credential))
                .or(() -> tokens.tenantName(credential).map(Tenants::idOf).flatMap(models::tenantWithId))
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.UNAUTHENTICATED,
                        credential.isEmpty()
                                ? "No key was given. Send one as api_key, as X-Api-Key or as a bearer token."
                                : "The key or token is not valid."));
    }

    public Tenant withinRate(Tenant tenant) {
        int perMinute = tenant.limits().getMaxRequestsPerMinute();
        Allowance allowance = allowances.compute(tenant.id(), (id, before) -> {
            long nowNanos = System.nanoTime();
            double left = before == null || before.perMinute() != perMinute
                    ? perMinute
                    : Math.min(
                            perMinute,
                            before.requests() + perMinute * (double) (nowNanos - before.atNanos()) / NANOS_PER_MINUTE);
            return new Allowance(perMinute, left >= 1 ? left - 1 : left, nowNanos, left >= 1);
        });
        if (!allowance.granted()) {
            throw Refusal.tooSoon(
                    "This tenant may make " + perMinute + " requests a minute. Wait, or submit studies in batches.",
                    (int) Math.ceil(60 * (1 - allowance.requests()) / Math.max(1, perMinute)));
        }
        return tenant;
    }

    public void admitAdministrator(String credential) {
        if (!Credentials.matches(credential, adminKey)) {
            throw new Refusal(Refusal.Kind.UNAUTHENTICATED, "This route takes the administrator's key.");
        }
    }

    public static void requireWithin(long bodyBytes, int maxBytes) {
        if (bodyBytes > maxBytes) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "The body may have " + maxBytes
                            + " bytes at most. Send fewer studies at a time, or a smaller file.");
        }
    }
}
