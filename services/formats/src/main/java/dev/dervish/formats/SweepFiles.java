package dev.dervish.formats;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sweep's result as a table and as a chart. */
public final class SweepFiles {
    private static final int WIDTH = 820;
    private static final int HEIGHT = 480;
    private static final int LEFT = 90;
    private static final int RIGHT = 660;
    private static final int TOP = 50;
    private static final int BOTTOM = 420;

    private static final List<String> FIGURES = List.of(
            "bill",
            "saving",
            "saving_fraction",
            "rolling_saving",
            "wear_cost",
            "lcc",
            "npv",
            "cycles",
            "cycles_per_percent_saved",
            "equivalent_full_cycles",
            "gap_fraction");

    private SweepFiles() {}

    public static boolean canWrite(Result result) {
        return !points(result).isEmpty();
    }

    private static List<Value> points(Result result) {
        return result.outputs().at("Sweep", "points").elements();
    }

    private static String text(Value value) {
        return value instanceof Value.Text text ? text.value() : "";
    }

    /** A row for each point. No cell begins with a user's text. */
    public static void writeCsv(Result result, OutputStream target) throws IOException {
        List<Value> points = points(result);
        List<String> figures = FIGURES.stream()
                .filter(name ->
                        points.stream().anyMatch(point -> !point.at(name).isBlank()))
                .toList();
        List<String> sizes = points.stream()
                .flatMap(point -> point.at("sizes") instanceof Value.Members own
                        ? own.values().keySet().stream()
                        : Stream.<String>empty())
                .distinct()
                .toList();
        Function<Value, String> number =
                value -> value.isBlank() ? "" : JsonWriter.line(value).strip();
        try (CsvWriter csv = CsvWriter.builder().build(target, StandardCharsets.UTF_8)) {
            csv.writeRecord(Stream.of(List.of("line", "value", "status"), figures, sizes, List.of("knee"))
                    .flatMap(List::stream)
                    .toList());
            for (int index = 0; index < points.size(); index++) {
                Value point = points.get(index);
                List<String> row = new ArrayList<>(
                        List.of(text(point.at("line")), number.apply(point.at("value")), text(point.at("status"))));
                figures.forEach(name -> row.add(number.apply(point.at(name))));
                sizes.forEach(name -> row.add(number.apply(point.at("sizes", name))));
                row.add(knee(result, index));
                csv.writeRecord(row);
            }
        }
    }

    /** Whether a point is the knee of the whole sweep, of its line, or neither. */
    public static String knee(Result result, int index) {
        Value sweep = result.outputs().at("Sweep");
        return sweep.at("knee_index").number() == index
                ? "best"
                : sweep.at("line_knee_indexes").elements().stream().anyMatch(knee -> knee.number() == index)
                        ? "line"
                        : "";
    }

    /** The bill of a dispatch, or the life-cycle cost of a study, along each line. */
    public static void writeSvg(Result result, OutputStream target) throws IOException {
        List<Value> points = points(result);
        String measure = points.stream().anyMatch(point -> !point.at("lcc").isBlank()) ? "lcc" : "bill";
        List<Integer> solved = IntStream.range(0, points.size())
                .filter(index -> !points.get(index).at(measure).isBlank())
                .boxed()
                .toList();
        Scale across = Scale.of(solved.stream()
                .mapToDouble(index -> points.get(index).at("value").number())
                .summaryStatistics());
        Scale up = Scale.of(solved.stream()
                .mapToDouble(index -> points.get(index).at(measure).number())
                .summaryStatistics());
        ToDoubleFunction<Integer> x =
                index -> across.place(points.get(index).at("value").number(), LEFT, RIGHT);
        ToDoubleFunction<Integer> y =
                index -> up.place(points.get(index).at(measure).number(), BOTTOM, TOP);
        String along = escaped(text(result.outputs().at("Sweep", "value_title")));
        String title = measure.equals("lcc") ? "Life-cycle cost, $" : "Bill, $";

        StringBuilder svg = new StringBuilder();
        add(
                svg,
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13' role='img'>",
                WIDTH,
                HEIGHT);
        add(svg, "<title>%s, by: %s</title><rect width='100%%' height='100%%' fill='white'/>", title, along);
        add(svg, "<text x='16' y='28' font-size='16' font-weight='bold'>%s</text>", title);
        add(svg, "<text x='%d' y='%d' text-anchor='middle'>%s</text>", (LEFT + RIGHT) / 2, BOTTOM + 44, along);
        up.ticks()
                .forEach(tick -> add(
                        svg,
                        "<path d='M%d %2$.1fH%3$d' stroke='#ddd'/><text x='%4$d' y='%2$.1f' dy='4' text-anchor='end'>%5$s</text>",
                        LEFT,
                        up.place(tick, BOTTOM, TOP),
                        RIGHT,
                        LEFT - 8,
                        up.label(tick)));
        across.ticks()
                .forEach(tick -> add(
                        svg,
                        "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
                        across.place(tick, LEFT, RIGHT),
                        BOTTOM + 20,
                        across.label(tick)));
        Map<String, List<Integer>> lines = solved.stream()
                .collect(Collectors.groupingBy(
                        index -> text(points.get(index).at("line")), LinkedHashMap::new, Collectors.toList()));
        int number = 0;
        double pitch = Math.min(20, (BOTTOM - TOP - 40.0) / lines.size());
        for (Map.Entry<String, List<Integer>> line : lines.entrySet()) {
            String colour = Scale.COLOURS.get(number % Scale.COLOURS.size());
            String stroke = "fill='none' stroke-width='2' stroke='" + colour
                    + (number < Scale.COLOURS.size() ? "'" : "' stroke-dasharray='6 4'");
            add(
                    svg,
                    "<polyline %s points='%s'/>",
                    stroke,
                    line.getValue().stream()
                            .sorted(Comparator.comparingDouble(x))
                            .map(index -> String.format(
                                    Locale.ROOT, "%.1f,%.1f", x.applyAsDouble(index), y.applyAsDouble(index)))
                            .collect(Collectors.joining(" ")));
            line.getValue()
                    .forEach(index -> add(
                            svg,
                            "<circle cx='%.1f' cy='%.1f' r='%d' fill='%s'/>",
                            x.applyAsDouble(index),
                            y.applyAsDouble(index),
                            knee(result, index).isEmpty() ? 2 : 5,
                            colour));
            if (!line.getKey().isEmpty()) {
                add(
                        svg,
                        "<path d='M%d %2$.1fh24' %3$s/><text x='%4$d' y='%2$.1f' dy='4'>%5$s</text>",
                        RIGHT + 20,
                        TOP + pitch * number,
                        stroke,
                        RIGHT + 50,
                        escaped(line.getKey()));
            }
            number++;
        }
        solved.stream().filter(index -> knee(result, index).equals("best")).forEach(index -> {
            add(
                    svg,
                    "<circle cx='%.1f' cy='%.1f' r='10' fill='none' stroke='black' stroke-width='2'/>",
                    x.applyAsDouble(index),
                    y.applyAsDouble(index));
            add(
                    svg,
                    "<text x='%d' y='28' text-anchor='end'>Large dots are knees. The ring is at %s kWh</text>",
                    RIGHT,
                    escaped((text(points.get(index).at("line")) + ", "
                                    + Words.rounded(
                                            points.get(index).at("value").number()))
                            .replaceFirst("^, ", "")));
        });
        target.write(svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not a dependency.
    private static void add(StringBuilder svg, String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String escaped(String text) {
        return Words.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
