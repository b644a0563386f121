package dev.dervish.e2e;

import dev.dervish.barrier.Workers;
import dev.dervish.formats.JsonReader;
import dev.dervish.ingestion.reference.Manifest;
import dev.dervish.ingestion.reference.ReferenceStore;
import dev.dervish.ingestion.reference.StoredData;
import dev.dervish.planning.Studies;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.site.ReferenceData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Studies without the cost of starting a process. */
final class InProcess {
    private InProcess() {}

    /** The reference data that the launcher of the same folder has. */
    static ReferenceData data(Path folder) {
        return new StoredData(
                () -> new ReferenceStore(folder.resolve("home"), Manifest.pinned()),
                Optional.of(Launcher.DEAD_MIRROR),
                stage -> {});
    }

    static Value.Members parse(String json) throws IOException {
        return JsonReader.readObject(
                        new java.io.ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)),
                        "request",
                        new Messages())
                .orElseThrow();
    }

    static Result run(String request, Path folder, Workers workers) throws IOException {
        return new Studies(data(folder), workers).run(parse(request), new Messages(), stage -> {});
    }
}
