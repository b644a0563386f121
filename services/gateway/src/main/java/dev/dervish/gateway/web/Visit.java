package dev.dervish.gateway.web;

import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.rest.Http;
import dev.dervish.gateway.store.Tenant;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The browser's request in hand. */
@Singleton
class Visit {
    private final Sessions sessions;
    private final HttpHeaders headers;
    private final UriInfo uri;

    /** A posted form, by its fields' names. */
    record Form(Map<String, List<String>> values) {
        String one(String name) {
            return all(name).stream().findFirst().orElse("").strip();
        }

        List<String> all(String name) {
            return values.getOrDefault(name, List.of());
        }

        /** The page's script puts a chosen file into the form. */
        byte[] file() {
            try {
                return Base64.getDecoder().decode(one("file"));
            } catch (IllegalArgumentException malformed) {
                throw new Refusal(Refusal.Kind.INVALID, "The file did not arrive whole. Choose it again.");
            }
        }
    }

    Visit(Sessions sessions, HttpHeaders headers, UriInfo uri) {
        this.sessions = sessions;
        this.headers = headers;
        this.uri = uri;
    }

    Tenant tenant() {
        return sessions.tenant(cookie(Sessions.COOKIE))
                .orElseThrow(() -> new Refusal(Refusal.Kind.UNAUTHENTICATED, "Sign in first."));
    }

    String cookie(String name) {
        return Optional.ofNullable(headers.getCookies().get(name))
                .map(Cookie::getValue)
                .orElse("");
    }

    /** Where the browser thinks that this server is. */
    String origin() {
        boolean secure = "https".equals(headers.getHeaderString("X-Forwarded-Proto"))
                || uri.getRequestUri().getScheme().equals("https");
        return (secure ? "https://" : "http://") + uri.getRequestUri().getRawAuthority();
    }

    /** An empty value removes it. */
    NewCookie setCookie(String name, String value) {
        return new NewCookie.Builder(name)
                .value(value)
                .path(Pages.HOME)
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .secure(origin().startsWith("https"))
                .maxAge(value.isEmpty() ? 0 : -1)
                .build();
    }

    Form form(InputStream body, int maxBytes) throws IOException {
        Map<String, List<String>> values = new HashMap<>();
        try {
            for (String pair : new String(Http.bytes(body, headers, maxBytes), StandardCharsets.UTF_8).split("&", -1)) {
                String[] parts = (pair.contains("=") ? pair : pair + "=").split("=", 2);
                values.computeIfAbsent(URLDecoder.decode(parts[0], StandardCharsets.UTF_8), name -> new ArrayList<>())
                        .add(URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(Refusal.Kind.INVALID, "The form cannot be read. Load the page again.");
        }
        return new Form(values);
    }
}
