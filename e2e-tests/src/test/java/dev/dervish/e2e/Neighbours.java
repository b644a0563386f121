package dev.dervish.e2e;

import com.sun.net.httpserver.HttpServer;
import dev.dervish.study.Sha256;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** A small OIDC issuer and a collector of traces, on loopback. */
final class Neighbours {
    /** The body of each export, a character to a byte. */
    final List<String> traces = new CopyOnWriteArrayList<>();

    final String url;
    final RsaJsonWebKey signingKey = newKey();

    /** What it gives a browser that signs in and proves its challenge. */
    volatile String idToken = "";

    private volatile String challenge = "";

    Neighbours() throws IOException, JoseException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        url = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1);
            traces.add(body);
            if (path.equals("/authorize")) {
                Map<String, String> asked = parameters(exchange.getRequestURI().getRawQuery());
                challenge = asked.get("code_challenge");
                exchange.getResponseHeaders()
                        .set("Location", asked.get("redirect_uri") + "?code=made&state=" + asked.get("state"));
                exchange.sendResponseHeaders(302, -1);
                return;
            }
            String reply = path.equals("/keys")
                    ? new JsonWebKeySet(signingKey).toJson()
                    : path.endsWith("openid-configuration")
                            ? "{\"jwks_uri\": \"@/keys\", \"authorization_endpoint\": \"@/authorize\", \"token_endpoint\": \"@/token\"}"
                                    .replace("@", url)
                            : path.equals("/token")
                                            && Arrays.equals(
                                                    Base64.getUrlDecoder().decode(challenge),
                                                    HexFormat.of()
                                                            .parseHex(Sha256.of(parameters(body)
                                                                    .get("code_verifier"))))
                                    ? "{\"id_token\": \"" + idToken + "\"}"
                                    : "";
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(reply.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
    }

    private static Map<String, String> parameters(String encoded) {
        return Stream.of(encoded.split("&", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    static RsaJsonWebKey newKey() throws JoseException {
        return RsaJwkGenerator.generateJwk(2048);
    }

    static String token(RsaJsonWebKey key, String issuer, String audience, String tenant, int secondsLeft)
            throws JoseException {
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(Launcher.JSON
                .createObjectNode()
                .put("iss", issuer)
                .put("aud", audience)
                .put("tenant", tenant)
                .put("exp", Instant.now().getEpochSecond() + secondsLeft)
                .toString());
        token.setAlgorithmHeaderValue("RS256");
        token.setKey(key.getPrivateKey());
        return token.getCompactSerialization();
    }
}
