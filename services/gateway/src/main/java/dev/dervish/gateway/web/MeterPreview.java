package dev.dervish.gateway.web;

import dev.dervish.formats.Scale;
import dev.dervish.formats.meter.MeterFiles;
import dev.dervish.formats.meter.MeterOptions;
import dev.dervish.formats.meter.MeterYear;
import dev.dervish.formats.report.Block;
import dev.dervish.formats.report.Plot;
import dev.dervish.proto.v1.FileUploaded;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.SiteInputs;
import java.util.List;
import java.util.Optional;

/** A draft's meter file as the study will read it, with its repairs. */
final class MeterPreview {
    private MeterPreview() {}

    static MeterOptions options(Value.Members request) {
        Inputs load = new Inputs(LoadInputs.SECTION, request.at(LoadInputs.SECTION.name()), List.of(), new Messages());
        return MeterOptions.of(
                load,
                LoadInputs.FILE_OPTIONS,
                SiteInputs.withoutPlace(request.at(SiteInputs.SECTION.name()), new Messages()),
                load.find(LoadInputs.YEAR));
    }

    static Block of(FileUploaded file, Value.Members request) {
        Messages messages = new Messages();
        MeterOptions options = options(request);
        Optional<MeterYear> read = MeterFiles.read(file.getContent().toByteArray(), file.getName(), options, messages)
                .flatMap(readings -> MeterYear.of(readings, options, messages));
        Block block = new Block("preview", read.isPresent() ? "Your meter file" : "Your meter file cannot be used yet");
        read.ifPresent(year -> {
            Series loadKw = year.loadFields().at(LoadInputs.LOADS_KW.name()).series();
            Value given = year.loadFields().at(LoadInputs.YEAR.name());
            TimeAxis axis = new TimeAxis(
                    given.isBlank() ? 2017 : (int) given.number(),
                    year.stepsPerHour(),
                    year.zone()
                            .filter(any -> !year.loadFields()
                                    .at(LoadInputs.TIMESTAMPS.name())
                                    .isBlank()));
            block.say(year.provenance() + ".")
                    .show("In a year", Words.amount(axis.energyKwh(loadKw)) + " kWh", "")
                    .show("Peak", Words.amount(loadKw.max()) + " kW", "")
                    .with(Plot.inTime(
                            "The load in the meter file",
                            "kW",
                            axis,
                            0,
                            -1,
                            List.of(new Plot.Line("Load", Scale.COLOURS.get(0), "line", loadKw))));
        });
        return block.list(messages.list().stream()
                .map(message -> new Message(message.level(), "", file.getName() + ": " + message.text()))
                .toList());
    }
}
