package dev.dervish.gateway.web;

import dev.dervish.formats.JsonReader;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.access.OidcTokens;
import dev.dervish.platform.Credentials;
import dev.dervish.platform.Settings;
import dev.dervish.study.Messages;
import dev.dervish.study.Sha256;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** The authorization code flow, with PKCE. The state follows from the verifier, which only the browser's cookie holds. */
@Singleton
class OidcFlow {
    private static final long PATIENCE_SECONDS = 20;

    private final OidcTokens tokens;
    private final io.vertx.core.http.HttpClient client;

    OidcFlow(OidcTokens tokens, io.vertx.core.Vertx vertx) {
        this.tokens = tokens;
        client = vertx.createHttpClient();
    }

    private static String state(String verifier) {
        return Sha256.of("state/" + verifier);
    }

    URI start(String callback, String verifier) {
        String address = tokens.endpoint("authorization_endpoint");
        return URI.create(address
                + (address.contains("?") ? "&" : "?")
                + encoded(Map.of(
                        "response_type",
                        "code",
                        "scope",
                        "openid",
                        "client_id",
                        tokens.clientId(),
                        "redirect_uri",
                        callback,
                        "state",
                        state(verifier),
                        "code_challenge_method",
                        "S256",
                        "code_challenge",
                        Base64.getUrlEncoder()
                                .withoutPadding()
                                .encodeToString(HexFormat.of().parseHex(Sha256.of(verifier))))));
    }

    /** The ID token, as yet unchecked. */
    Optional<String> finish(String callback, String verifier, String state, String code) {
        if (!Credentials.matches(state, state(verifier)) || code.isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> form = new HashMap<>(Map.of(
                "grant_type",
                "authorization_code",
                "code",
                code,
                "client_id",
                tokens.clientId(),
                "redirect_uri",
                callback,
                "code_verifier",
                verifier));
        Settings.find("oidc.client-secret").ifPresent(secret -> form.put("client_secret", secret));
        try {
            byte[] reply = client.request(new io.vertx.core.http.RequestOptions()
                            .setMethod(io.vertx.core.http.HttpMethod.POST)
                            .setAbsoluteURI(tokens.endpoint("token_endpoint"))
                            .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED))
                    .compose(
                            request -> request.send(encoded(form)).compose(io.vertx.core.http.HttpClientResponse::body))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .get(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .getBytes();
            return JsonReader.readObject(new ByteArrayInputStream(reply), "reply", new Messages())
                    .map(tokensGiven -> tokensGiven.at("id_token").text());
        } catch (IOException | ExecutionException | TimeoutException | InterruptedException unanswered) {
            Logger.getLogger(OidcFlow.class).warnf("the OIDC issuer gave no token: %s", unanswered.toString());
            throw Refusal.unavailable();
        }
    }

    private static String encoded(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }
}
