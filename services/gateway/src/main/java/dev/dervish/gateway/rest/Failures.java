package dev.dervish.gateway.rest;

import dev.dervish.formats.v1.V1Result;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.web.Pages;
import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Every failure, in the shape of REopt's errors. */
public class Failures {
    private static final String INVALID_INPUTS =
            "Invalid inputs. No optimization task has been created. See messages for details.";

    @ServerExceptionMapper
    public Response map(Throwable failure, UriInfo uri) {
        if (Pages.serves(uri)) {
            return Pages.failure(failure);
        }
        if (failure instanceof WebApplicationException routing) {
            int code = routing.getResponse().getStatus();
            String advice = code == 404 || code == 405
                    ? "The routes are listed at /q/openapi."
                    : "Check the Accept and Content-Type headers against /q/openapi.";
            return Http.json(code, error(routing.getResponse().getStatusInfo().getReasonPhrase() + ". " + advice));
        }
        Refusal refusal = Refusal.of(failure);
        Value body = refusal.faults().isEmpty()
                ? error(refusal.reason())
                : uri.getPath().startsWith("/v1/job")
                        ? V1Result.of(
                                "",
                                new Result(Status.INVALID, Value.Members.NONE, Value.Members.NONE, refusal.faults()))
                        : Http.object("status", uri.getPath().contains("/job") ? INVALID_INPUTS : "error")
                                .with("run_uuid", new Value.Text(""))
                                .with("api_version", new Value.Quantity(3))
                                .with(
                                        "messages",
                                        Http.object("error", refusal.reason())
                                                .with("input_errors", bySection(refusal.faults())));
        Response.ResponseBuilder response = Response.fromResponse(Http.json(refusal.kind().http, body));
        return (switch (refusal.kind()) {
                    case TOO_MANY, UNAVAILABLE -> response.header(HttpHeaders.RETRY_AFTER, refusal.retrySeconds());
                    case UNAUTHENTICATED -> response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    default -> response;
                })
                .build();
    }

    private static Value error(String reason) {
        return Http.object("status", "error").with("messages", Http.object("error", reason));
    }

    /** REopt's nesting: section, then field, then sentences. A fault of a whole section is under {@code __all__}. */
    private static Value bySection(List<Message> faults) {
        Map<String, List<Message>> grouped = new LinkedHashMap<>();
        for (Message fault : faults) {
            String[] parts = fault.path().split("\\.", 2);
            grouped.computeIfAbsent(parts[0], section -> new ArrayList<>())
                    .add(new Message(fault.level(), parts.length > 1 ? parts[1] : "__all__", fault.text()));
        }
        Map<String, Value> sections = new LinkedHashMap<>();
        grouped.forEach((section, messages) ->
                sections.put(section, Result.grouped(messages).at("errors")));
        return new Value.Members(sections);
    }
}
