package dev.dervish.cli;

import dev.dervish.formats.JsonWriter;
import dev.dervish.ingestion.reference.ReferenceHome;
import dev.dervish.ingestion.web.TariffSearch;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A search of the Utility Rate Database. */
@Command(
        name = "tariffs",
        description = "Lists the rates of a place or a utility in the Utility Rate Database, or prints one record.")
final class TariffsCommand implements Callable<Integer> {
    @Option(names = "--latitude", paramLabel = "DEGREES", description = "North is positive.")
    String latitude = "";

    @Option(names = "--longitude", paramLabel = "DEGREES", description = "East is positive.")
    String longitude = "";

    @Option(names = "--utility", paramLabel = "NAME", description = "As the database spells it.")
    String utility = "";

    @Option(names = "--sector", paramLabel = "SECTOR", description = "Residential, Commercial, Industrial or Lighting.")
    String sector = "";

    @Option(names = "--label", paramLabel = "LABEL", description = "Print this whole record, as JSON.")
    String label = "";

    @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Messages messages = new Messages();
        Value parameters = Value.Members.NONE
                .with("latitude", new Value.Text(latitude))
                .with("longitude", new Value.Text(longitude))
                .with("utility", new Value.Text(utility))
                .with("sector", new Value.Text(sector))
                .with("label", new Value.Text(label));
        Optional<Value.Members> found = TariffSearch.run(
                        parameters, ReferenceHome.services().urdb(), messages)
                .found();
        if (found.isEmpty()) {
            messages.list()
                    .forEach(message ->
                            System.err.println(message.renaming("Search.", "--").renaming("Search", "tariffs")));
            return Dervish.BAD_INPUT;
        } else if (json || !label.isBlank()) {
            JsonWriter.write(found.get(), System.out);
        } else {
            printTable(found.get().at("rates").elements());
        }
        return StudyOptions.ifWritten(Dervish.OK);
    }

    private static void printTable(List<Value> rates) {
        System.out.println(rates.size() + (rates.size() == 1 ? " rate" : " rates"));
        for (Value rate : rates) {
            Function<String, String> cell =
                    name -> rate.at(name) instanceof Value.Text text ? Words.printable(text.value()) : "";
            System.out.printf(
                    "  %s  %-11s  %-10s to %-10s  %s: %s%n",
                    cell.apply("label"),
                    cell.apply("sector"),
                    cell.apply("start_date"),
                    cell.apply("end_date").isEmpty() ? "now" : cell.apply("end_date"),
                    cell.apply("utility"),
                    cell.apply("name"));
        }
    }
}
