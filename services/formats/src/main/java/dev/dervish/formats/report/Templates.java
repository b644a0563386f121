package dev.dervish.formats.report;

import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.TemplateLocator;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Renders the pages among the resources. Every value is escaped unless a template marks it raw. */
public final class Templates {
    private static final Engine ENGINE = Engine.builder()
            .addDefaults()
            .addValueResolver(ValueResolvers.rawResolver())
            .addValueResolver(new ReflectionValueResolver())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .addLocator(id -> Optional.of(new TemplateLocator.TemplateLocation() {
                @Override
                public Reader read() {
                    return new StringReader(resource("dev/dervish/" + id + ".html"));
                }

                @Override
                public Optional<Variant> getVariant() {
                    return Optional.of(Variant.forContentType(Variant.TEXT_HTML));
                }
            }))
            .build();

    private static final String UPLOT = "META-INF/resources/webjars/uplot/1.6.30/dist/";

    /** What a page needs to show a report. */
    public static final String STYLE =
            resource(UPLOT + "uPlot.min.css") + resource("dev/dervish/formats/report/report.css");

    public static final String SCRIPT =
            resource(UPLOT + "uPlot.iife.min.js") + resource("dev/dervish/formats/report/charts.js");

    private Templates() {}

    /** The template knows its data as {@code page}. */
    public static String render(String template, Object page) {
        return ENGINE.getTemplate(template).data("page", page).render();
    }

    public static String resource(String path) {
        try (InputStream source =
                Objects.requireNonNull(Templates.class.getClassLoader().getResourceAsStream(path), path)) {
            return new String(source.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
