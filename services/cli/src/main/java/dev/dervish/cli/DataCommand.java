package dev.dervish.cli;

import dev.dervish.formats.JsonWriter;
import dev.dervish.ingestion.WholeFile;
import dev.dervish.ingestion.reference.Manifest;
import dev.dervish.ingestion.reference.ReferenceFetch;
import dev.dervish.ingestion.reference.ReferenceHome;
import dev.dervish.ingestion.reference.ReferenceImport;
import dev.dervish.ingestion.reference.ReferenceStore;
import dev.dervish.study.result.Outputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The reference data. */
@Command(name = "data", description = "Manages the reference data, kept under DERVISH_HOME (default: ~/.dervish).")
final class DataCommand {
    @Option(
            names = "--json",
            scope = ScopeType.INHERIT,
            description = "Print JSON, and nothing else, on standard output.")
    boolean json;

    private interface Change {
        void apply(ReferenceStore store, Consumer<String> progress) throws IOException;
    }

    @Command(name = "fetch", description = "Downloads what is missing or damaged, and checks each file's hash.")
    int fetch() {
        return changeAndReport(
                (store, progress) -> new ReferenceFetch(store, ReferenceHome.mirror()).all(progress),
                "Try again, set DERVISH_DATA_URL to a mirror, or use `dervish data import PATH`");
    }

    @Command(name = "import", description = "Takes the data from a copy, and checks each file's hash.")
    int importFrom(
            @Parameters(paramLabel = "PATH", description = "A zip or a folder that holds load_profiles and emissions.")
                    Path source) {
        return changeAndReport(
                (store, progress) -> ReferenceImport.from(source, store, progress),
                "Give a copy of the data folder of REopt.jl at commit "
                        + Manifest.pinned().commit());
    }

    @Command(name = "status", description = "Says how much of the data is in place and sound.")
    int status() {
        return changeAndReport((store, progress) -> progress.accept("checking"), "Check DERVISH_HOME");
    }

    private int changeAndReport(Change change, String advice) {
        try {
            ReferenceStore store = ReferenceHome.store();
            ReferenceStore.State state;
            try (ProgressLine progress = new ProgressLine()) {
                change.apply(store, progress);
                state = store.state();
            }
            print(state);
            return Dervish.OK;
        } catch (IOException failure) {
            System.err.println("dervish data: " + WholeFile.reason(failure) + ". " + advice + ".");
            return Dervish.BAD_INPUT;
        }
    }

    private void print(ReferenceStore.State state) throws IOException {
        if (json) {
            JsonWriter.write(Outputs.members(state), System.out);
            return;
        }
        String damaged = state.damaged() > 0 ? "; " + state.damaged() + " damaged" : "";
        System.out.println(
                "Reference data: " + state.present() + " of " + state.files() + " files in place" + damaged + ".");
        System.out.println("Folder: " + state.folder());
        if (!state.complete()) {
            System.out.println(
                    "A study fetches the files that it needs. `dervish data fetch` or `dervish data import PATH` completes the set.");
        }
    }
}
