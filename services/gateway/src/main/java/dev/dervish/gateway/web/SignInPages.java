package dev.dervish.gateway.web;

import dev.dervish.formats.report.Templates;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.access.OidcTokens;
import dev.dervish.gateway.access.Tenants;
import dev.dervish.study.Sha256;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Signing in and out, and what the pages load. None of this needs a session. */
@Path("/app")
@Blocking
public class SignInPages {
    private static final String FLOW_COOKIE = "dervish-sign-in";
    private static final Duration FLOW_LIFE = Duration.ofMinutes(10);
    private static final int MOST_BYTES = 16_384;

    private static final Map<String, String> ASSETS = Map.of(
            "app.css", Templates.STYLE + Templates.resource("dev/dervish/gateway/web/app.css"),
            "app.js",
                    Templates.resource("META-INF/resources/webjars/htmx.org/2.0.10/dist/htmx.min.js") + ";\n"
                            + Templates.SCRIPT + Templates.resource("dev/dervish/gateway/web/app.js"),
            "icon.svg", Templates.resource("dev/dervish/gateway/web/icon.svg"));

    /** The sign-in page. */
    public record SignIn(String title, boolean hasIssuer, String error) {}

    private final Visit visit;
    private final Sessions sessions;
    private final OidcTokens tokens;
    private final OidcFlow flow;

    SignInPages(Visit visit, Sessions sessions, OidcTokens tokens, OidcFlow flow) {
        this.visit = visit;
        this.sessions = sessions;
        this.tokens = tokens;
        this.flow = flow;
    }

    @GET
    @Path("assets/{name}")
    public Response asset(@PathParam("name") String name) {
        String text = Optional.ofNullable(ASSETS.get(name)).orElseThrow(jakarta.ws.rs.NotFoundException::new);
        return Response.ok(
                        text,
                        (name.endsWith(".css")
                                        ? "text/css"
                                        : name.endsWith(".js") ? "text/javascript" : "image/svg+xml")
                                + "; charset=utf-8")
                .header(HttpHeaders.CACHE_CONTROL, "max-age=300")
                .build();
    }

    @GET
    @Path("sign-in")
    public Response form() {
        return Pages.show(200, "sign-in", new SignIn("Sign in", tokens.isSetUp(), ""));
    }

    @POST
    @Path("sign-in")
    public Response byKey(InputStream body) throws IOException {
        return enter(Optional.of(visit.form(body, MOST_BYTES).one("key")), "That key is not valid.");
    }

    @GET
    @Path("once")
    public Response byLink(@QueryParam("token") Optional<String> token) {
        return enter(
                token.flatMap(sessions::spendLink),
                "That link has been used, or is over an hour old. Give the key in the server's api-key file.");
    }

    @GET
    @Path("oidc")
    public Response toIssuer() {
        String verifier = Sha256.of(Tenants.newKey());
        return !tokens.isSetUp()
                ? form()
                : Response.seeOther(flow.start(callback(), verifier))
                        .cookie(visit.setCookie(FLOW_COOKIE, sessions.sealed("flow:" + verifier, FLOW_LIFE)))
                        .build();
    }

    @GET
    @Path("oidc/callback")
    public Response fromIssuer(@QueryParam("code") Optional<String> code, @QueryParam("state") Optional<String> state) {
        return enter(
                sessions.unsealed(visit.cookie(FLOW_COOKIE))
                        .filter(text -> text.startsWith("flow:"))
                        .map(text -> text.substring("flow:".length()))
                        .flatMap(verifier -> flow.finish(callback(), verifier, state.orElse(""), code.orElse(""))),
                "Your organisation did not sign you in as one of this server's tenants. Try again, or ask its administrator.");
    }

    private String callback() {
        return visit.origin() + "/app/oidc/callback";
    }

    private Response enter(Optional<String> credential, String otherwise) {
        try {
            return Pages.goTo("")
                    .cookie(
                            visit.setCookie(Sessions.COOKIE, sessions.open(credential.orElse(""))),
                            visit.setCookie(FLOW_COOKIE, ""))
                    .build();
        } catch (Refusal refusal) {
            return Pages.show(
                    refusal.kind().http,
                    "sign-in",
                    new SignIn(
                            "Sign in",
                            tokens.isSetUp(),
                            refusal.kind() == Refusal.Kind.UNAUTHENTICATED ? otherwise : refusal.reason()));
        }
    }

    @POST
    @Path("sign-out")
    public Response signOut() {
        return Pages.goTo("/sign-in")
                .cookie(visit.setCookie(Sessions.COOKIE, ""))
                .build();
    }
}
