package dev.dervish.cli;

import dev.dervish.barrier.Workers;
import dev.dervish.formats.DispatchCsv;
import dev.dervish.formats.JsonWriter;
import dev.dervish.ingestion.WholeFile;
import dev.dervish.ingestion.reference.ReferenceHome;
import dev.dervish.planning.Studies;
import dev.dervish.study.Messages;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One study. */
@Command(name = "run", description = "Finds the cheapest system for a request, and how to run it.")
final class RunCommand implements Callable<Integer> {
    private static final String RESULT_FILE = "result.json";
    private static final String DISPATCH_FILE = "dispatch.csv";

    @Mixin
    StudyOptions options = new StudyOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write " + RESULT_FILE + " and " + DISPATCH_FILE + " into this folder.")
    @Nullable
    Path out;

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
                    .map(request -> server == null
                            ? new Studies(ReferenceHome.buildings(progress), workers).run(request, messages, progress)
                            : RemoteStudy.run(server, request, messages, progress))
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

    private static void save(Result result, Path folder) throws IOException {
        Path dispatch = folder.resolve(DISPATCH_FILE);
        WholeFile.write(folder.resolve(RESULT_FILE), target -> JsonWriter.write(result.toValue(), target));
        if (result.status().hasPlan()) {
            WholeFile.write(dispatch, target -> DispatchCsv.write(result, target));
        } else {
            // An earlier run's dispatch would pass for this result's.
            Files.deleteIfExists(dispatch);
        }
        System.err.println(
                "Wrote " + folder.resolve(RESULT_FILE) + (result.status().hasPlan() ? " and " + dispatch : ""));
    }
}
