package dev.dervish.cli;

import dev.dervish.barrier.Workers;
import dev.dervish.formats.DispatchCsv;
import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.SweepFiles;
import dev.dervish.formats.proforma.ProForma;
import dev.dervish.formats.report.ReportFile;
import dev.dervish.ingestion.WholeFile;
import dev.dervish.ingestion.reference.ReferenceHome;
import dev.dervish.outage.PlannedSystem;
import dev.dervish.planning.Studies;
import dev.dervish.planning.sweep.SweepInputs;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import dev.dervish.study.site.SettingsInputs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One study. */
@Command(name = "run", description = "Finds the cheapest system for a request, and how to run it.")
class RunCommand implements Callable<Integer> {
    private interface Writer {
        void write(Result result, OutputStream target) throws IOException;
    }

    /** A file, and the results that have it. */
    private record Product(String name, Predicate<Result> has, Writer writer) {}

    private final List<Product> products = List.of(
            new Product(
                    "result.json",
                    result -> true,
                    (result, target) -> JsonWriter.write(this.options.toValue(result), target)),
            new Product(
                    "report.html",
                    result -> true,
                    (result, target) -> ReportFile.write(result, survival(result), target)),
            new Product(
                    "dispatch.csv",
                    result -> result.status().hasPlan() && !SweepFiles.canWrite(result),
                    DispatchCsv::write),
            new Product("proforma.xlsx", ProForma::canWrite, ProForma::write),
            new Product("sweep.csv", SweepFiles::canWrite, SweepFiles::writeCsv),
            new Product("sweep.svg", SweepFiles::canWrite, SweepFiles::writeSvg));

    @Mixin
    StudyOptions.Required options = new StudyOptions.Required();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write result.json, report.html, and the tables and charts that go with it, into this folder.")
    @Nullable
    Path out;

    @Option(
            names = "--compare-tariff",
            paramLabel = "FILE",
            description =
                    "Also study the site on this tariff, with its own best system, and rank them. May be repeated.")
    List<Path> otherTariffs = new ArrayList<>();

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Run it on this Dervish server, with the key in DERVISH_API_KEY.")
    @Nullable
    String server;

    @Override
    public Integer call() throws IOException {
        Messages messages = new Messages();
        Result result;
        try (ProgressLine progress = new ProgressLine();
                Workers workers = new Workers(options.threads)) {
            result = options.read(messages)
                    .map(request -> explained(withOtherTariffs(asked(request), messages)))
                    .map(request -> server == null
                            ? new Studies(ReferenceHome.data(progress), workers)
                                    .run(options.files().complete(request, messages, progress), messages, progress)
                            : RemoteStudy.run(server, request, options.files(), messages, progress))
                    .orElseGet(() -> Result.without(Status.INVALID, messages));
        }
        // The result is printed first, so that a folder that cannot be written does not lose it.
        int code = options.print(result);
        if (out == null || result.status() == Status.INVALID) {
            return code;
        }
        try {
            save(result, out);
            return code;
        } catch (IOException unwritable) {
            System.err.println("--out: cannot be written: " + WholeFile.reason(unwritable)
                    + ". Give a folder that you may write to.");
            return Dervish.BAD_INPUT;
        }
    }

    /** The request, with what the command's own flags add. */
    Value.Members asked(Value.Members request) {
        return request;
    }

    private Value.Members withOtherTariffs(Value.Members request, Messages messages) {
        if (otherTariffs.isEmpty() || !(request.at("ElectricTariff") instanceof Value.Members own)) {
            return request;
        }
        List<Value> all = new ArrayList<>(
                own.at("alternatives").isBlank()
                        ? List.of()
                        : own.at("alternatives").oneOrMany());
        otherTariffs.forEach(file -> UserFile.tariff(file, messages)
                .ifPresent(tariff -> all.add(
                        tariff.at("name").isBlank()
                                ? tariff.with("name", new Value.Text(UserFile.name(file)))
                                : tariff)));
        return request.with("ElectricTariff", own.with("alternatives", new Value.Items(all)));
    }

    /** A report says why, unless the request declines that. */
    private Value.Members explained(Value.Members request) {
        Value settings = request.at(SettingsInputs.SECTION.name());
        boolean open = (settings instanceof Value.Members || settings.isBlank())
                && settings.at(SettingsInputs.EXPLAIN.name()).isBlank();
        return out != null && open && request.at(SweepInputs.SECTION.name()) instanceof Value.Null
                ? request.withAt(SettingsInputs.EXPLAIN.path(), new Value.Flag(true))
                : request;
    }

    private static Value survival(Result result) {
        return result.outputs().at("Financial").isBlank()
                ? new Value.Null()
                : PlannedSystem.read(result.toValue(), new Messages())
                        .<Value>map(system -> system.simulate().toValue())
                        .orElseGet(Value.Null::new);
    }

    private void save(Result result, Path folder) throws IOException {
        List<String> written = new ArrayList<>();
        for (Product product : products) {
            Path file = folder.resolve(product.name);
            if (product.has.test(result)) {
                WholeFile.write(file, target -> product.writer.write(result, target));
                written.add(file.toString());
            } else {
                // An earlier run's file would pass for this result's.
                Files.deleteIfExists(file);
            }
        }
        System.err.println("Wrote " + String.join(", ", written));
    }
}
