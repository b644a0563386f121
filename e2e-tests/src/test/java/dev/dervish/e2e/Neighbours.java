package dev.dervish.e2e;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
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

    Neighbours() throws IOException, JoseException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        url = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            traces.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
            String reply = path.equals("/keys")
                    ? new JsonWebKeySet(signingKey).toJson()
                    : path.endsWith("openid-configuration") ? "{\"jwks_uri\": \"" + url + "/keys\"}" : "";
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(reply.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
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
