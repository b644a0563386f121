package dev.dervish.gateway.access;

import dev.dervish.gateway.Refusal;
import dev.dervish.platform.Settings;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.HttpsJwks;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.HttpsJwksVerificationKeyResolver;

/** Checks the tokens of the one issuer in the settings, if there is one. A claim holds the tenant's name. */
@Singleton
public class OidcTokens {
    private final Optional<String> issuer = Settings.find("oidc.issuer");
    private final String audience = Settings.find("oidc.audience").orElse("dervish");
    private final String claim = Settings.find("oidc.tenant-claim").orElse("tenant");
    private Optional<JwtConsumer> verifier = Optional.empty();

    public boolean isSetUp() {
        return issuer.isPresent();
    }

    /** Dervish's name at the issuer, which is also the audience of its tokens. */
    public String clientId() {
        return audience;
    }

    Optional<String> tenantName(String token) {
        if (issuer.isEmpty() || token.chars().filter(letter -> letter == '.').count() != 2) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(
                    verifier(issuer.get()).processToClaims(token).getStringClaimValue(claim));
        } catch (InvalidJwtException | MalformedClaimException refused) {
            // Its message quotes the token, so it is not logged.
            return Optional.empty();
        }
    }

    private synchronized JwtConsumer verifier(String url) {
        if (verifier.isEmpty()) {
            HttpsJwks keys = new HttpsJwks(endpoint("jwks_uri"));
            verifier = Optional.of(new JwtConsumerBuilder()
                    .setExpectedIssuer(url)
                    .setExpectedAudience(audience)
                    .setRequireExpirationTime()
                    .setAllowedClockSkewInSeconds(30)
                    .setJwsAlgorithmConstraints(
                            AlgorithmConstraints.ConstraintType.PERMIT,
                            "RS256",
                            "RS384",
                            "RS512",
                            "PS256",
                            "PS384",
                            "PS512",
                            "ES256",
                            "ES384",
                            "ES512")
                    .setVerificationKeyResolver(new HttpsJwksVerificationKeyResolver(keys))
                    .build());
        }
        return verifier.get();
    }

    /** One of the addresses in the issuer's configuration. */
    public String endpoint(String name) {
        String url = issuer.orElseThrow();
        try {
            String document = new org.jose4j.http.Get()
                    .get(url.replaceFirst("/$", "") + "/.well-known/openid-configuration")
                    .getBody();
            if (org.jose4j.json.JsonUtil.parseJson(document).get(name) instanceof String address) {
                return address;
            }
        } catch (IOException | org.jose4j.lang.JoseException unreachable) {
            Logger.getLogger(OidcTokens.class)
                    .warnf("the OIDC issuer's configuration cannot be had: %s", unreachable.toString());
        }
        throw Refusal.unavailable();
    }
}
