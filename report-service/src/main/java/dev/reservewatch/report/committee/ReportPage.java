package dev.reservewatch.report.committee;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Sheet;
import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Template;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays a report out. It has a template engine of its own, since the command line starts no framework. */
public final class ReportPage {
    private static final Template TEMPLATE = template();
    private static final int ROW_HEIGHT = 22;
    private static final int BARS_START = 190;
    private static final int BARS_WIDTH = 380;

    /** A chapter, as the template takes it. */
    public record Chapter(String title, List<Part> parts) {}

    /** A section, with its chart's height. */
    public record Part(String title, String text, int height, List<Box> boxes, List<Grid> grids) {}

    /** A bar in the chart's coordinates. */
    public record Box(String label, String amount, String shade, long x, int y, long width) {}

    /** A table. */
    public record Grid(List<Field> headings, List<Row> rows, List<String> notes) {}

    /** One of its rows. */
    public record Row(List<Field> fields, boolean total) {}

    /** One of its cells. */
    public record Field(String text, String style) {}

    private ReportPage() {}

    private static Template template() {
        try (InputStream source = requireNonNull(ReportPage.class.getResourceAsStream("/committee/report.html"))) {
            return Engine.builder()
                    .addDefaults()
                    .addValueResolver(new ReflectionValueResolver())
                    .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                    .build()
                    .parse(new String(source.readAllBytes(), UTF_8), Variant.forContentType(Variant.TEXT_HTML));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String of(String title, String scope, List<CommitteeReport.Chapter> chapters) {
        return TEMPLATE.data("title", title)
                .data("scope", scope)
                .data(
                        "chapters",
                        chapters.stream()
                                .map(chapter -> new Chapter(
                                        chapter.title(),
                                        chapter.sections().stream()
                                                .map(ReportPage::part)
                                                .toList()))
                                .toList())
                .render();
    }

    private static Part part(Section section) {
        return new Part(
                section.title(),
                String.join(" ", section.sentences()),
                ROW_HEIGHT * section.bars().size(),
                boxes(section.bars()),
                section.tables().stream().map(ReportPage::grid).toList());
    }

    private static List<Box> boxes(List<Section.Bar> bars) {
        DoubleSummaryStatistics ends = bars.stream()
                .flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.to()))
                .summaryStatistics();
        double scale = BARS_WIDTH / Math.max(1, ends.getMax() - ends.getMin());
        List<Box> boxes = new ArrayList<>();
        for (Section.Bar bar : bars) {
            boxes.add(new Box(
                    bar.label(),
                    Section.money(bar.to() - bar.from()),
                    Labels.of(bar.shade()),
                    BARS_START + Math.round(scale * (Math.min(bar.from(), bar.to()) - ends.getMin())),
                    ROW_HEIGHT * boxes.size(),
                    Math.max(1, Math.round(scale * Math.abs(bar.to() - bar.from())))));
        }
        return boxes;
    }

    private static Grid grid(Sheet sheet) {
        List<Sheet.Column> columns = sheet.columns();
        return new Grid(
                columns.stream()
                        .map(column -> new Field(column.heading(), style(column)))
                        .toList(),
                sheet.rows().stream()
                        .map(row -> new Row(
                                IntStream.range(0, columns.size())
                                        .mapToObj(i -> field(columns.get(i), row.get(i)))
                                        .toList(),
                                Sheet.isTotal(row)))
                        .toList(),
                sheet.notes());
    }

    /** An estimate is shown in whole units, and a booked amount exactly. */
    private static Field field(Sheet.Column column, @Nullable Object value) {
        return new Field(
                column.kind() == Sheet.Kind.AMOUNT && value instanceof Double estimate
                        ? Section.money(estimate)
                        : column.kind().show(value),
                style(column));
    }

    private static String style(Sheet.Column column) {
        return column.kind() == Sheet.Kind.TEXT ? "text" : "number";
    }
}
