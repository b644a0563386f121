package dev.dervish.gateway.web;

import dev.dervish.gateway.access.Door;
import dev.dervish.gateway.access.Tenants;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.Credentials;
import dev.dervish.study.Sha256;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Who a browser is. Its cookie is signed, so that every gateway honours it and none keeps it. */
@Singleton
public class Sessions {
    static final String COOKIE = "dervish-session";

    private static final Duration LIFE = Duration.ofHours(12);
    private static final Duration LINK_LIFE = Duration.ofHours(1);

    private record Link(String key, Instant expiry) {}

    private final SecretKeySpec secret = new SecretKeySpec(
            Sha256.of("sessions/" + Credentials.secret("admin-key")).getBytes(StandardCharsets.UTF_8), "HmacSHA256");
    private final Map<String, Link> links = new ConcurrentHashMap<>();
    private final Door door;
    private final ReadModels models;

    Sessions(Door door, ReadModels models) {
        this.door = door;
        this.models = models;
    }

    /** The path of a link that signs in with a key, once. */
    public String onceLink(String key) {
        String token = Sha256.of(Tenants.newKey());
        links.put(Sha256.of(token), new Link(key, Instant.now().plus(LINK_LIFE)));
        return "/app/once?token=" + token;
    }

    Optional<String> spendLink(String token) {
        return Optional.ofNullable(links.remove(Sha256.of(token)))
                .filter(link -> link.expiry.isAfter(Instant.now()))
                .map(Link::key);
    }

    /** The cookie's value for a key or a token. One made from a key ends when that is revoked. */
    String open(String credential) {
        Tenant tenant = door.identify(credential);
        String hash = Sha256.of(credential);
        return sealed(models.tenantWithKey(hash).isPresent() ? "key:" + hash : "tenant:" + tenant.id(), LIFE);
    }

    Optional<Tenant> tenant(String cookie) {
        return unsealed(cookie)
                .map(text -> text.split(":", 2))
                .flatMap(who -> switch (who[0]) {
                    case "key" -> models.tenantWithKey(who[1]);
                    case "tenant" -> models.tenantWithId(who[1]);
                    default -> Optional.empty();
                })
                .map(door::withinRate);
    }

    String sealed(String text, Duration life) {
        String dated = text + "." + Instant.now().plus(life).getEpochSecond();
        return dated + "." + signature(dated);
    }

    Optional<String> unsealed(String cookie) {
        String[] parts = cookie.split("\\.", -1);
        boolean sound = parts.length == 3
                && Credentials.matches(parts[2], signature(parts[0] + "." + parts[1]))
                && Long.parseLong(parts[1]) > Instant.now().getEpochSecond();
        return Optional.of(parts[0]).filter(any -> sound);
    }

    private String signature(String text) {
        try {
            Mac mac = Mac.getInstance(secret.getAlgorithm());
            mac.init(secret);
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
