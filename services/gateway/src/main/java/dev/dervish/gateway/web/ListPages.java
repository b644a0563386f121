package dev.dervish.gateway.web;

import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.report.Block;
import dev.dervish.formats.report.Decision;
import dev.dervish.formats.report.Report;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.StudyDesk;
import dev.dervish.gateway.store.StudyRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.Ending;
import dev.dervish.proto.v1.StudySummary;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tenant's studies, listed and side by side. */
@Path("/app")
@Blocking
public class ListPages {
    private static final int SHOWN = 100;
    private static final int MOST_COMPARED = 6;

    /** One study in the list. */
    public record Row(String id, String name, String created, String status, String builds, String npv) {}

    /** The newest studies that match a search. */
    public record Listing(String title, String search, List<Row> rows, boolean more) {}

    private final Visit visit;
    private final StudyDesk desk;

    ListPages(Visit visit, StudyDesk desk) {
        this.visit = visit;
        this.desk = desk;
    }

    @GET
    public Response list(@QueryParam("q") Optional<String> search) {
        List<String> words = List.of(search.orElse("").toLowerCase(Locale.ROOT).split("\\s+", -1));
        List<Row> rows = desk.all(visit.tenant(), "")
                .filter(study -> {
                    Row row = row(study);
                    String text = String.join(
                                    " ",
                                    row.name,
                                    row.id,
                                    row.status,
                                    row.builds,
                                    JsonWriter.line(
                                            Wire.decode(study.getHeadline()).at("address")))
                            .toLowerCase(Locale.ROOT);
                    return words.stream().allMatch(text::contains);
                })
                .limit(SHOWN + 1)
                .map(ListPages::row)
                .toList();
        return Pages.show(
                200,
                "list",
                new Listing(
                        "Studies",
                        search.orElse(""),
                        rows.subList(0, Math.min(SHOWN, rows.size())),
                        rows.size() > SHOWN));
    }

    private static Row row(StudySummary study) {
        Value headline = Wire.decode(study.getHeadline());
        String builds = Stream.of(
                        "pv_kw=kW solar",
                        "batt_kwh=kWh battery",
                        "wind_kw=kW wind",
                        "chp_kw=kW CHP",
                        "gen_kw=kW generator")
                .map(size -> size.split("=", 2))
                .filter(size -> headline.at(size[0]).hasNonZero())
                .map(size -> Words.amount(headline.at(size[0]).number()) + " " + size[1])
                .collect(Collectors.joining(", "));
        return new Row(
                study.getStudyId(),
                Report.name(headline.at("description").text()),
                Pages.when(Instant.ofEpochMilli(study.getCreatedUnixMillis())),
                study.getEnding() == Ending.ENDING_UNSPECIFIED
                        ? "running"
                        : Wire.status(study.getEnding()).word(),
                builds,
                Pages.dollars(headline.at("npv_us_dollars")));
    }

    @GET
    @Path("compare")
    public Response compare(@QueryParam("id") List<String> ids) {
        Tenant tenant = visit.tenant();
        List<StudyRow> studies = ids.stream()
                .distinct()
                .limit(MOST_COMPARED + 1)
                .map(id -> desk.find(tenant, id))
                .toList();
        if (studies.size() < 2 || studies.size() > MOST_COMPARED) {
            throw new Refusal(Refusal.Kind.INVALID, "Tick from two to " + MOST_COMPARED + " studies to compare them.");
        }
        List<Result> results = studies.stream().map(desk::ended).toList();
        List<String> head = Stream.concat(Stream.of("Study"), studies.stream().map(study -> row(study.summary()).name))
                .toList();
        List<Map<String, String>> figures = results.stream()
                .map(Decision::of)
                .map(decision -> {
                    Map<String, String> own = new LinkedHashMap<>(Map.of("Answer", decision.title));
                    decision.figures.forEach(figure -> own.put(figure.label(), figure.value()));
                    return own;
                })
                .toList();
        Block.Table differences = Block.Table.of(
                        head,
                        sideBySide(results.stream().map(Report::inputs).toList())
                                .filter(row -> !row.get(0).equals("Meta.description")
                                        && row.stream().skip(1).distinct().count() > 1))
                .ofWords();
        Block inputs = new Block("inputs", "Inputs that differ").with(differences);
        return Pages.show(
                200,
                "plain",
                new Pages.Plain(
                        "Side by side",
                        List.of(
                                new Block("results", "Results")
                                        .with(Block.Table.of(head, sideBySide(figures))
                                                .ofWords()),
                                differences.rows().isEmpty() ? inputs.say("None.") : inputs)));
    }

    private static Stream<List<String>> sideBySide(List<Map<String, String>> columns) {
        // The fullest column sets the order, so that a row which others lack keeps its place.
        return columns.stream()
                .sorted(Comparator.comparingInt(column -> -column.size()))
                .flatMap(column -> column.keySet().stream())
                .distinct()
                .map(label -> Stream.concat(
                                Stream.of(label), columns.stream().map(column -> column.getOrDefault(label, "–")))
                        .toList());
    }
}
