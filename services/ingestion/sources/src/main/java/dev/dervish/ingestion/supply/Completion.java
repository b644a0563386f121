package dev.dervish.ingestion.supply;

import dev.dervish.formats.meter.MeterFiles;
import dev.dervish.formats.meter.MeterOptions;
import dev.dervish.formats.meter.MeterYear;
import dev.dervish.formats.meter.PriceFiles;
import dev.dervish.formats.meter.ThermalFiles;
import dev.dervish.ingestion.web.ServiceFault;
import dev.dervish.ingestion.web.Urdb;
import dev.dervish.ingestion.web.WebServices;
import dev.dervish.planning.Request;
import dev.dervish.planning.sweep.SweepKind;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Kind;
import dev.dervish.study.input.Section;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.ThermalFields;
import dev.dervish.study.site.ThermalLoads;
import dev.dervish.study.site.Timestamps;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.tariff.Tariffs;
import dev.dervish.technology.Resources;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Fills in the series and the records that a request names but does not hold. What comes out is a request that needs
 * neither its files nor a service again.
 */
public final class Completion {
    private final Opener opener;
    private final WebServices services;
    private final ReferenceBuildings buildings;
    private final Messages messages;
    private final Consumer<String> progress;
    private Value.Members request;

    private Completion(
            Value.Members request,
            Opener opener,
            WebServices services,
            ReferenceBuildings buildings,
            Consumer<String> progress) {
        this.request = request;
        this.opener = opener;
        this.services = services;
        this.buildings = buildings;
        this.progress = progress;
        messages = opener.messages();
    }

    /** A request with faults comes back as it is, for the study to list them, and costs no call. */
    public static Value.Members of(
            Value.Members raw,
            RequestFiles files,
            WebServices services,
            ReferenceBuildings buildings,
            Messages messages,
            Consumer<String> progress) {
        Completion completion = new Completion(raw, new Opener(files, messages), services, buildings, progress);
        // The load comes first, as it settles the calendar.
        completion
                .checked()
                .flatMap(checked -> LoadInputs.PATH_TO_CSV.isNeededIn(checked.inputs(LoadInputs.SECTION))
                        ? completion.withLoad(checked)
                        : Optional.of(checked))
                .ifPresent(completion::addTheRest);
        Value.Members completed = completion.request;
        return (completed.equals(raw) ? Optional.<Request>empty() : completion.checked())
                .flatMap(Request::sweep)
                .filter(sweep -> sweep.kind() == SweepKind.INPUT)
                .map(sweep -> SweptSupply.add(sweep, raw, completed, point -> {
                    Messages said = new Messages();
                    Value.Members own = of(point, files, services, buildings, said, progress);
                    said.list().stream()
                            .filter(message -> message.level() == Message.Level.ERROR)
                            .forEach(messages::add);
                    return own;
                }))
                .orElse(completed);
    }

    /** The same for a bill, which has its load, and neither a place nor technologies. */
    public static Value.Members ofBill(
            Value.Members raw,
            RequestFiles files,
            WebServices services,
            ReferenceBuildings buildings,
            Messages messages) {
        Completion completion = new Completion(raw, new Opener(files, messages), services, buildings, stage -> {});
        Messages faults = new Messages();
        Function<Section, Inputs> read = section -> new Inputs(section, raw.at(section.name()), List.of(), faults);
        Inputs site = SiteInputs.withoutPlace(raw.at(SiteInputs.SECTION.name()), faults);
        Inputs tariff = read.apply(TariffInputs.SECTION);
        TimeAxis axis = Timestamps.axis(read.apply(LoadInputs.SECTION), site, read.apply(SettingsInputs.SECTION));
        if (!faults.hasErrors()) {
            completion.addRates(tariff, site, axis);
        }
        return completion.request;
    }

    private Optional<Request> checked() {
        Messages faults = new Messages();
        return messages.hasErrors()
                ? Optional.empty()
                : Optional.of(new Request(request, faults)).filter(read -> !faults.hasErrors());
    }

    private Optional<Request> withLoad(Request checked) {
        Inputs load = checked.inputs(LoadInputs.SECTION);
        Inputs site = checked.inputs(SiteInputs.SECTION);
        MeterOptions options = MeterOptions.of(load, LoadInputs.FILE_OPTIONS, site, load.find(LoadInputs.YEAR));
        opener.read(
                        load,
                        LoadInputs.PATH_TO_CSV,
                        (content, name, said) -> MeterFiles.read(content, name, options, said)
                                .flatMap(readings -> MeterYear.of(readings, options, said)),
                        MeterYear::provenance)
                .ifPresent(read -> {
                    MeterYear year = read.value();
                    year.loadFields().values().forEach((field, value) -> {
                        if (field.equals(LoadInputs.YEAR.name())
                                && load.given(LoadInputs.YEAR)
                                && value.number() != load.get(LoadInputs.YEAR)) {
                            messages.warn(
                                    LoadInputs.YEAR.path(),
                                    "not used, because the file's timestamps put the load in " + value.brief());
                        }
                        if (field.equals(LoadInputs.YEAR.name())
                                || request.at(load.label(), field).isBlank()) {
                            request = request.withAt(load.label() + "." + field, value);
                        }
                    });
                    if (!site.given(SiteInputs.TIME_ZONE)
                            && !year.loadFields()
                                    .at(LoadInputs.TIMESTAMPS.name())
                                    .isBlank()) {
                        year.zone()
                                .ifPresent(zone -> request =
                                        request.withAt(SiteInputs.TIME_ZONE.path(), new Value.Text(zone.getId())));
                    }
                    year.loadFields().values().keySet().stream()
                            .filter(field -> field.contains("loads_")
                                    && load.echo().at(field).isBlank())
                            .forEach(field -> messages.source(load.label() + "." + field, read.provenance()));
                });
        return checked();
    }

    private void addTheRest(Request checked) {
        Inputs site = checked.inputs(SiteInputs.SECTION);
        Tariffs.sections(checked.inputs(TariffInputs.SECTION))
                .forEach(tariff -> addRates(tariff, site, checked.axis()));
        ThermalLoads.FIELDS.forEach(fields -> checked.thermal()
                .of(fields)
                .filter(fields.file()::isNeededIn)
                .ifPresent(load -> addThermal(load, fields, site, checked.axis())));
        Resources resources = new SiteResources(
                site, checked.axis(), () -> checked.averageLoadKw(buildings), opener, services.nlr(), progress);
        for (Request.Candidate candidate : checked.candidates()) {
            Inputs own = candidate.inputs();
            candidate
                    .technology()
                    .supply(own, resources)
                    .ifPresent(supplied -> set(
                            supplied.field().equals(SiteInputs.AIR_DEG_F)
                                    ? SiteInputs.AIR_DEG_F.path()
                                    : own.path(supplied.field()),
                            new Value.Numbers(supplied.series()),
                            supplied.provenance()));
            // The study will find the series given, and so cannot repeat what the model had to say.
            own.messages().list().stream()
                    .filter(message -> message.path().startsWith(own.label() + "."))
                    .forEach(messages::add);
        }
    }

    private void addThermal(Inputs load, ThermalFields fields, Inputs site, TimeAxis axis) {
        MeterOptions options = MeterOptions.of(load, fields.fileOptions(), site, Optional.of(axis.year()));
        ThermalFields.FileUnit unit =
                Objects.requireNonNull(fields.fileUnits().get(options.unit().orElseThrow()));
        opener.read(
                        load,
                        fields.file(),
                        (content, name, said) -> ThermalFiles.read(content, name, options, unit.isRate(), axis, said),
                        ThermalFiles.Year::provenance)
                .ifPresent(read -> set(
                        load.path(fields.profile().series()),
                        new Value.Numbers(read.value().perHour().times(unit.size())),
                        read.provenance()));
    }

    private void addRates(Inputs tariff, Inputs site, TimeAxis axis) {
        lookUp(tariff);
        TariffInputs.PRICE_FILES.stream()
                .filter(file -> file.isNeededIn(tariff))
                .forEach(file -> addPrices(tariff, file, site, axis));
    }

    private void lookUp(Inputs tariff) {
        if (tariff.given(TariffInputs.URDB_RESPONSE)
                || !(tariff.given(TariffInputs.URDB_LABEL) || tariff.given(TariffInputs.URDB_RATE_NAME))) {
            return;
        }
        boolean labelled = tariff.given(TariffInputs.URDB_LABEL);
        progress.accept("asking the Utility Rate Database");
        try {
            Urdb.Found found = labelled
                    ? services.urdb().byLabel(tariff.get(TariffInputs.URDB_LABEL))
                    : services.urdb()
                            .byName(
                                    tariff.get(TariffInputs.URDB_UTILITY_NAME),
                                    tariff.get(TariffInputs.URDB_RATE_NAME));
            set(tariff.path(TariffInputs.URDB_RESPONSE), found.record(), found.provenance());
        } catch (ServiceFault fault) {
            fault.report(
                    Urdb.NAME,
                    tariff.path(labelled ? TariffInputs.URDB_LABEL : TariffInputs.URDB_RATE_NAME),
                    "give the record in urdb_response",
                    messages);
        }
    }

    private void addPrices(Inputs tariff, Field<String> file, Inputs site, TimeAxis axis) {
        MeterOptions options = MeterOptions.of(tariff, TariffInputs.PRICE_FILE_OPTIONS, site, Optional.of(axis.year()));
        opener.read(
                        tariff,
                        file,
                        (content, name, said) -> PriceFiles.read(content, name, options, axis, said),
                        prices -> prices.provenance())
                .ifPresent(read -> set(
                        tariff.label() + "."
                                + ((Kind.FileName) file.kind()).fills().get(0),
                        new Value.Numbers(read.value().perKwh()),
                        read.provenance()));
    }

    private void set(String path, Value value, String provenance) {
        request = request.withAt(path, value);
        messages.source(path, provenance);
    }
}
