package dev.dervish.formats.report;

import dev.dervish.formats.Scale;
import dev.dervish.study.Series;
import dev.dervish.study.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stacked bars of dollars, in SVG. No user's text goes into it. */
final class Bars {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 320;
    private static final int LEFT = 84;
    private static final int TOP = 16;
    private static final int BOTTOM = 290;

    /** One colour of the stacks, with a series for each bar of a group. */
    record Part(String label, String colour, List<Series> byBar) {}

    private final StringBuilder svg = new StringBuilder();

    private Bars() {}

    /** Of two bars in a group, the first is paler. */
    static String of(String title, List<String> groups, List<Part> parts) {
        int bars = parts.get(0).byBar.size();
        List<Series> ends = IntStream.range(0, bars)
                .boxed()
                .flatMap(bar -> Stream.of(1, -1)
                        .map(sign -> parts.stream()
                                .map(part -> part.byBar.get(bar).map(value -> value * sign > 0 ? value : 0))
                                .reduce(Series::plus)
                                .orElseThrow()))
                .toList();
        Scale scale =
                Scale.of(DoubleStream.concat(DoubleStream.of(1), ends.stream().flatMapToDouble(Series::stream))
                        .summaryStatistics());
        Bars chart = new Bars();
        chart.add(
                "<ul class='legend'>%s</ul>",
                parts.stream()
                        .map(part -> "<li><svg viewBox='0 0 1 1'><rect width='1' height='1' fill='" + part.colour
                                + "'/></svg>" + part.label + "</li>")
                        .collect(Collectors.joining()));
        chart.add(
                "<svg viewBox='0 0 %d %d' role='img' aria-label='%s' font-size='13' fill='#33404d'>",
                WIDTH, HEIGHT, title);
        scale.ticks()
                .forEach(tick -> chart.add(
                        "<path d='M%d %2$.1fH%3$d' stroke='%4$s'/><text x='%5$d' y='%2$.1f' dy='4' text-anchor='end'>%6$s</text>",
                        LEFT,
                        scale.place(tick, BOTTOM, TOP),
                        WIDTH,
                        Math.abs(tick) < scale.tick() / 2 ? "#66727f" : "#e3e7eb",
                        LEFT - 8,
                        brief(tick)));
        double pitch = (double) (WIDTH - LEFT) / groups.size();
        for (int group = 0; group < groups.size(); group++) {
            if (groups.size() <= 12 || group % 5 == 0) {
                chart.add(
                        "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
                        LEFT + pitch * (group + 0.5), BOTTOM + 24, groups.get(group));
            }
            for (int bar = 0; bar < bars; bar++) {
                double[] reached = {0, 0};
                for (Part part : parts) {
                    double value = part.byBar.get(bar).get(group);
                    double from = scale.place(reached[value < 0 ? 1 : 0], BOTTOM, TOP);
                    reached[value < 0 ? 1 : 0] += value;
                    double to = scale.place(reached[value < 0 ? 1 : 0], BOTTOM, TOP);
                    chart.add(
                            "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s' fill-opacity='%s'><title>%s, %s: %s</title></rect>",
                            LEFT + pitch * (group + 0.14 + 0.74 * bar / bars),
                            Math.min(from, to),
                            pitch * 0.7 / bars,
                            Math.abs(to - from),
                            part.colour,
                            bar < bars - 1 ? "0.4" : "1",
                            groups.get(group),
                            part.label,
                            Words.dollars(value));
                }
            }
        }

        return chart.svg + "</svg>";
    }

    private static String brief(double dollars) {
        double size = Math.abs(dollars);
        return (dollars < 0 ? "-$" : "$")
                + (size >= 1e6
                        ? Words.rounded(size / 1e6) + "M"
                        : size >= 1e3 ? Words.rounded(size / 1e3) + "k" : Words.rounded(size));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of this module.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
