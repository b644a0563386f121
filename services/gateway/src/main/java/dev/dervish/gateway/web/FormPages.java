package dev.dervish.gateway.web;

import dev.dervish.formats.TextBytes;
import dev.dervish.formats.meter.MeterFiles;
import dev.dervish.formats.meter.MeterReadings;
import dev.dervish.formats.report.Block;
import dev.dervish.formats.report.Templates;
import dev.dervish.formats.v1.V1Request;
import dev.dervish.gateway.FileDesk;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.StudyDesk;
import dev.dervish.gateway.Submissions;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.planning.Request;
import dev.dervish.planning.Spelling;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SettingsInputs;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Making a study. */
@Path("/app/new")
@Blocking
public class FormPages {
    private final Visit visit;
    private final Submissions submissions;
    private final StudyDesk desk;
    private final FileDesk files;

    FormPages(Visit visit, Submissions submissions, StudyDesk desk, FileDesk files) {
        this.visit = visit;
        this.submissions = submissions;
        this.desk = desk;
        this.files = files;
    }

    @GET
    public Response form(@QueryParam("from") Optional<String> copied) {
        Tenant tenant = visit.tenant();
        return show(
                tenant,
                copied.map(id -> Draft.of(desk.request(desk.find(tenant, id)))).orElse(Draft.NEW),
                List.of(),
                copied.isPresent() ? "This is a copy. Change what you like; the first study stays as it is." : "");
    }

    @POST
    @Path("sample")
    public Response sample() {
        Value.Members office = (Value.Members) Draft.json(Templates.resource("dev/dervish/gateway/web/office.json"))
                .orElseThrow();
        return run(
                visit.tenant(),
                Draft.of(office.withAt("Meta.description", new Value.Text("A sample office, with made data"))));
    }

    @POST
    public Response post(InputStream body) throws IOException {
        Tenant tenant = visit.tenant();
        Visit.Form form = visit.form(body, tenant.limits().getMaxBodyBytes());
        Draft draft = Draft.read(form);
        try {
            return !form.one("file_name").isEmpty()
                    ? attach(tenant, draft, form)
                    : form.one("action").equals("preview") ? show(tenant, draft, List.of(), "") : run(tenant, draft);
        } catch (Refusal refusal) {
            return show(
                    tenant,
                    draft,
                    refusal.faults().isEmpty()
                            ? List.of(new Message(Message.Level.ERROR, "", refusal.reason()))
                            : refusal.faults(),
                    "");
        }
    }

    private Response run(Tenant tenant, Draft draft) {
        return Pages.goTo("/studies/"
                        + submissions
                                .submit(tenant, List.of(draft.request()), List.of(), "")
                                .get(0))
                .build();
    }

    /** A file is known by what is in it. */
    private Response attach(Tenant tenant, Draft draft, Visit.Form form) {
        byte[] content = form.file();
        String name = Words.printable(form.one("file_name")).replaceFirst("(.{77}).{4,}", "$1...");
        Messages messages = new Messages();
        if (form.one("file_kind").equals("weather")) {
            Value.Members less = draft.request()
                    .with("PV", draft.request().section("PV").without(List.of("production_factor_series")));
            return show(
                    tenant,
                    new Draft(less.withAt(
                            "PV.weather_file",
                            new Value.Text(files.upload(tenant, name, content).getFileId()))),
                    List.of(),
                    name + " is now the weather for solar PV.");
        } else if (!TextBytes.decode(Arrays.copyOf(content, Math.min(content.length, 200)), name, new Messages())
                .strip()
                .matches("(?s)[{\\[].*")) {
            Draft metered =
                    draft.withMeterFile(files.upload(tenant, name, content).getFileId());
            int minutes = MeterFiles.read(content, name, MeterPreview.options(metered.request()), messages)
                    .map(MeterReadings::intervalMinutes)
                    .orElse(60);
            // Longer steps would flatten the peaks that demand charges go by.
            return minutes >= 60
                            || !metered.text(SettingsInputs.TIME_STEPS_PER_HOUR).isEmpty()
                    ? show(tenant, metered, List.of(), name + " is now the load.")
                    : show(
                            tenant,
                            new Draft(metered.request()
                                    .withAt(
                                            SettingsInputs.TIME_STEPS_PER_HOUR.path(),
                                            new Value.Quantity(minutes == 30 ? 2 : 4))),
                            List.of(),
                            name + " is now the load, and the study will keep its short steps.");
        }
        Optional<Value> json = Draft.json(content, name, messages)
                .map(read -> read.at("inputs").isBlank() ? read : read.at("inputs"));
        Refusal.requireSound(messages.list());
        if (json.orElseThrow() instanceof Value.Members given
                && given.values().keySet().stream()
                        .anyMatch(section -> section.matches("(?i)Scenario|Site|ElectricLoad"))) {
            Value.Members request =
                    V1Request.is(given) ? V1Request.translate(given, messages) : Spelling.mend(given, messages);
            Refusal.requireSound(messages.list());
            return show(
                    tenant,
                    Draft.of(Request.withoutClientFields(request)),
                    List.of(),
                    ("The form now holds the request in " + name + ". "
                                    + messages.list().stream()
                                            .map(Message::toString)
                                            .collect(Collectors.joining(" ")))
                            .strip());
        }
        return show(tenant, draft.withTariff(json.orElseThrow()), List.of(), name + " is now the tariff.");
    }

    private Response show(Tenant tenant, Draft draft, List<Message> errors, String notice) {
        List<Block> preview = files
                .read(tenant, draft.text(LoadInputs.PATH_TO_CSV))
                .map(file -> MeterPreview.of(file, draft.request()))
                .stream()
                .toList();
        return Pages.show(errors.isEmpty() ? 200 : 400, "form", StudyForm.of(draft, errors, preview, notice));
    }
}
