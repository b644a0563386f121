package dev.dervish.formats.report;

import dev.dervish.formats.JsonWriter;
import dev.dervish.study.Message;
import dev.dervish.study.result.Outputs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One titled part of a page. What it lacks is empty, and is not shown. */
public final class Block {
    /** A number that is read at a glance. */
    public record Figure(String label, String value, String remark) {}

    /** Text, which is a link if it has an address. */
    public record Cell(String text, String href) {}

    /** If it is numeric, all but its first column hold numbers. With a title to be folded under, it begins closed. */
    public record Table(List<String> head, List<List<Cell>> rows, boolean numeric, String foldedAs) {
        public static Table of(List<String> head, Stream<List<String>> rows) {
            return new Table(
                    head,
                    rows.map(row -> row.stream().map(text -> new Cell(text, "")).toList())
                            .toList(),
                    true,
                    "");
        }

        public Table ofWords() {
            return new Table(head, rows, false, foldedAs);
        }

        public Table folded(String title) {
            return new Table(head, rows, numeric, title);
        }
    }

    /** A sentence, and the input that it is about. */
    public record Item(String about, String text) {}

    public final String id;
    public final String title;
    public final List<String> paragraphs = new ArrayList<>();
    public final List<Figure> figures = new ArrayList<>();

    /** Markup that this package has made and escaped. */
    public final List<String> drawings = new ArrayList<>();

    /** JSON for the page's script to draw. */
    public final List<String> plots = new ArrayList<>();

    public final List<Table> tables = new ArrayList<>();
    public final List<Item> items = new ArrayList<>();

    public Block(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public Block say(String paragraph) {
        paragraphs.add(paragraph);
        return this;
    }

    public Block show(String label, String value, String remark) {
        figures.add(new Figure(label, value, remark));
        return this;
    }

    public Block with(Table table) {
        if (!table.rows.isEmpty()) {
            tables.add(table);
        }
        return this;
    }

    public Block with(Plot plot) {
        plots.add(JsonWriter.line(Outputs.members(plot)));
        return this;
    }

    Block draw(String svg) {
        drawings.add(svg);
        return this;
    }

    public Block list(List<Message> messages) {
        messages.forEach(message -> items.add(new Item(message.path(), message.text())));
        return this;
    }

    boolean isEmpty() {
        return Stream.of(paragraphs, figures, drawings, plots, tables, items).allMatch(List::isEmpty);
    }
}
