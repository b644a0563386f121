package dev.dervish.gateway.web;

import dev.dervish.formats.DispatchCsv;
import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.SweepFiles;
import dev.dervish.formats.proforma.ProForma;
import dev.dervish.formats.report.Block;
import dev.dervish.formats.report.Report;
import dev.dervish.formats.report.ReportFile;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.StudyDesk;
import dev.dervish.gateway.Submissions;
import dev.dervish.gateway.rest.Http;
import dev.dervish.gateway.store.StudyRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.planning.Request;
import dev.dervish.platform.wire.Wire;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Kind;
import dev.dervish.study.result.Result;
import dev.dervish.study.site.SettingsInputs;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One study: its progress, its result, and what can be done with it. */
@Path("/app/studies/{id}")
@Blocking
public class StudyPages {
    /** A study that has not ended. */
    public record Running(String title, Progress progress) {}

    /** One that has. It can be swept over the inputs that are listed. */
    public record Ended(String title, String id, Report report, List<Block.Cell> downloads, List<String> sweepable) {}

    private record Download(
            String name,
            String label,
            String mediaType,
            Predicate<Result> has,
            BiFunction<StudyRow, Result, byte[]> bytes) {}

    private final Visit visit;
    private final StudyDesk desk;
    private final Submissions submissions;
    private final List<Download> downloads;

    StudyPages(Visit visit, StudyDesk desk, Submissions submissions) {
        this.visit = visit;
        this.desk = desk;
        this.submissions = submissions;
        downloads = List.of(
                new Download(
                        "report.html",
                        "Report",
                        "text/html; charset=utf-8",
                        result -> true,
                        (study, result) ->
                                StudyDesk.bytes(target -> ReportFile.write(result, survival(study, result), target))),
                new Download(
                        "proforma.xlsx",
                        "Pro forma",
                        ProForma.MEDIA_TYPE,
                        ProForma::canWrite,
                        (study, result) -> desk.proForma(study)),
                new Download(
                        "dispatch.csv",
                        "Hourly data",
                        "text/csv",
                        result -> result.status().hasPlan() && !SweepFiles.canWrite(result),
                        (study, result) -> StudyDesk.bytes(target -> DispatchCsv.write(result, target))),
                new Download(
                        "sweep.csv",
                        "Table",
                        "text/csv",
                        SweepFiles::canWrite,
                        (study, result) -> desk.sweep(study, false)),
                new Download(
                        "result.json",
                        "JSON",
                        MediaType.APPLICATION_JSON,
                        result -> true,
                        (study, result) -> StudyDesk.bytes(target -> JsonWriter.write(result.toValue(), target))));
    }

    private Value survival(StudyRow study, Result result) {
        return result.outputs().at("Financial").isBlank() ? new Value.Null() : desk.resilience(study);
    }

    @GET
    public Response page(@PathParam("id") String id) {
        StudyRow study = desk.find(visit.tenant(), id);
        String name = Report.name(
                Wire.decode(study.summary().getHeadline()).at("description").text());
        return desk.result(study)
                .map(result -> Pages.show(
                        200,
                        "result",
                        new Ended(
                                name,
                                study.id(),
                                Report.of(result, survival(study, result)),
                                downloads.stream()
                                        .filter(file -> file.has.test(result))
                                        .map(file -> new Block.Cell(
                                                file.label,
                                                Pages.HOME + "/studies/" + study.id() + "/files/" + file.name))
                                        .toList(),
                                sweepable(result))))
                .orElseGet(() ->
                        Pages.show(200, "running", new Running(name, Progress.of(study.id(), desk.history(study)))));
    }

    private static List<String> sweepable(Result result) {
        return Request.SECTIONS.stream()
                .filter(section -> result.status().hasPlan()
                        && !SweepFiles.canWrite(result)
                        && result.inputs().at(section.name()) instanceof Value.Members)
                .flatMap(section -> section.fields().stream())
                .filter(field -> field.kind() instanceof Kind.Real && field.use() == Field.Use.OPTIONAL)
                .map(Field::path)
                .toList();
    }

    /** The page asks for this each second, and is loaded again when the study has ended. */
    @GET
    @Path("progress")
    public Response progress(@PathParam("id") String id) {
        StudyRow study = desk.find(visit.tenant(), id);
        return study.ended()
                ? Response.noContent().header("HX-Refresh", "true").build()
                : Pages.show(200, "progress", new Running("", Progress.of(study.id(), desk.history(study))));
    }

    @GET
    @Path("files/{name}")
    public Response download(@PathParam("id") String id, @PathParam("name") String name) {
        StudyRow study = desk.find(visit.tenant(), id);
        Result result = desk.ended(study);
        Download file = downloads.stream()
                .filter(one -> one.name.equals(name) && one.has.test(result))
                .findFirst()
                .orElseThrow(jakarta.ws.rs.NotFoundException::new);
        return Http.file(file.bytes.apply(study, result), file.mediaType, file.name);
    }

    @POST
    @Path("cancel")
    public Response cancel(@PathParam("id") String id) {
        StudyRow study = desk.find(visit.tenant(), id);
        desk.cancel(study);
        return Pages.goTo("/studies/" + study.id()).build();
    }

    @POST
    @Path("delete")
    public Response delete(@PathParam("id") String id) {
        desk.delete(desk.find(visit.tenant(), id));
        return Pages.goTo("").build();
    }

    @POST
    @Path("sweep")
    public Response sweep(@PathParam("id") String id, InputStream body) throws IOException {
        Tenant tenant = visit.tenant();
        Value.Members request = desk.request(desk.find(tenant, id));
        Visit.Form form = visit.form(body, tenant.limits().getMaxBodyBytes());
        if (form.one("values").matches(".*\\d,\\d{3}(\\D.*|)")) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "A comma before three digits could part two values or thousands. Part the values with spaces, and write 1500 for 1,500.");
        }
        Value.Members swept = request.withAt("Sweep.input", new Value.Text(form.one("input")))
                .withAt(
                        "Sweep.values",
                        new Value.Items(Stream.of(form.one("values").split("[,;\\s]+", -1))
                                .filter(word -> !word.isEmpty())
                                .<Value>map(Value.Text::new)
                                .toList()))
                .withAt(SettingsInputs.EXPLAIN.path(), new Value.Flag(false))
                .withAt(
                        "Meta.description",
                        new Value.Text("What if: "
                                + Report.name(request.at("Meta", "description").text())));
        return Pages.goTo("/studies/"
                        + submissions
                                .submit(tenant, List.of(swept), List.of(), "")
                                .get(0))
                .build();
    }
}
