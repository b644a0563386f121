package dev.dervish.gateway.web;

import dev.dervish.formats.report.Block;
import dev.dervish.formats.report.Templates;
import dev.dervish.gateway.Refusal;
import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** What holds for every page: its frame, its headers, and that no other site may post to it. */
public class Pages {
    static final String HOME = "/app";

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

    /** A page that has nothing but blocks. */
    public record Plain(String title, List<Block> blocks) {}

    public static boolean serves(UriInfo uri) {
        return uri.getPath().equals(HOME) || uri.getPath().startsWith(HOME + "/");
    }

    @ServerRequestFilter
    public Optional<Response> refuseOtherSites(ContainerRequestContext request) {
        String site = request.getHeaderString("Sec-Fetch-Site");
        boolean own = site != null
                ? site.equals("same-origin")
                : String.valueOf(request.getHeaderString("Origin"))
                        .endsWith("://" + request.getUriInfo().getRequestUri().getRawAuthority());
        return !serves(request.getUriInfo()) || request.getMethod().matches("GET|HEAD") || own
                ? Optional.empty()
                : Optional.of(problem(403, "This form was sent from another site, so nothing was done."));
    }

    @ServerResponseFilter
    public void guard(ContainerRequestContext request, ContainerResponseContext response) {
        if (serves(request.getUriInfo())) {
            Map.of(
                            "Content-Security-Policy",
                            POLICY,
                            "X-Content-Type-Options",
                            "nosniff",
                            "Referrer-Policy",
                            "same-origin",
                            HttpHeaders.CACHE_CONTROL,
                            "no-store")
                    .forEach((name, value) -> response.getHeaders().putIfAbsent(name, List.<Object>of(value)));
        }
    }

    public static Response failure(Throwable failure) {
        if (failure instanceof WebApplicationException routing) {
            return problem(routing.getResponse().getStatus(), "There is no such page.");
        }
        Refusal refusal = Refusal.of(failure);
        return refusal.kind() == Refusal.Kind.UNAUTHENTICATED
                ? goTo("/sign-in").build()
                : problem(
                        refusal.kind().http,
                        refusal.kind() == Refusal.Kind.NOT_FOUND
                                ? "There is nothing here. It may have been deleted, or belong to someone else."
                                : refusal.faults().isEmpty()
                                        ? refusal.reason()
                                        : refusal.faults().stream()
                                                .map(Message::toString)
                                                .collect(Collectors.joining(" ")));
    }

    private static Response problem(int status, String reason) {
        return show(
                status,
                "plain",
                new Plain(
                        status == 404 ? "Not found" : "That did not work",
                        List.of(new Block("problem", "What happened").say(reason))));
    }

    static Response show(int status, String template, Record page) {
        return Response.status(status)
                .type("text/html; charset=utf-8")
                .entity(Templates.render("gateway/web/" + template, page))
                .build();
    }

    /** The address stays relative, since a proxy may have changed the scheme. */
    static Response.ResponseBuilder goTo(String path) {
        return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, HOME + path);
    }

    static String when(Instant time) {
        return WHEN.format(time);
    }

    static String dollars(Value figure) {
        return figure.isBlank() ? "" : Words.dollars(figure.number());
    }
}
