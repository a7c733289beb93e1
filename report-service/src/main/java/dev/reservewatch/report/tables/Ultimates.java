package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.writing.Sheet;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The estimates now, and how they have moved across valuations. */
final class Ultimates {
    private static final int ORIGINS_DRAWN = 12;

    private Ultimates() {}

    static List<Panel> panels(RunView view) {
        SortedMap<LocalDate, List<Indication>> history = view.history();
        return List.of(byOrigin(view, history), byMethod(view, history), origins(view), methods(view));
    }

    private static Panel byOrigin(RunView view, SortedMap<LocalDate, List<Indication>> history) {
        List<String> origins = view.run().results().rows().stream()
                .map(Results.Row::origin)
                .filter(origin -> !origin.equals(Line.TOTAL))
                .toList();
        Sheet.Builder sheet =
                Sheet.titled("Ultimates by origin").text("valuation").columns(Sheet.Kind.AMOUNT, origins);
        history.forEach((valuation, indications) -> sheet.row(
                valuation,
                origins.stream()
                        .map(origin -> ultimate(indications, view.method(), origin))
                        .toList()));
        sayIfWhole(view, sheet);
        return Panel.of(sheet)
                .drawn(
                        Panel.Kind.LINE,
                        "Ultimate, " + view.method(),
                        origins.subList(Math.max(0, origins.size() - ORIGINS_DRAWN), origins.size())
                                .toArray(String[]::new));
    }

    private static Panel byMethod(RunView view, SortedMap<LocalDate, List<Indication>> history) {
        List<String> methods = view.run().results().methods().stream()
                .map(Results.Method::method)
                .toList();
        Sheet.Builder sheet =
                Sheet.titled("Ultimates by method").text("valuation").columns(Sheet.Kind.AMOUNT, methods);
        history.forEach((valuation, indications) -> sheet.row(
                valuation,
                methods.stream()
                        .map(method -> ultimate(indications, method, view.origin()))
                        .toList()));
        sayIfWhole(view, sheet);
        Stream<String> usual = view.run().study().assumptions().layer() != null
                ? Stream.of("layer-development", "layer-elf-bf", "layer-frequency-severity-bf", "layer-simulation")
                : Stream.of("paid-chain-ladder", "reported-chain-ladder", "paid-bf", "reported-bf");
        return Panel.of(sheet)
                .drawn(
                        Panel.Kind.LINE,
                        "Ultimate, " + view.origin(),
                        Stream.concat(usual, Stream.of(view.method(), "booked"))
                                .distinct()
                                .toArray(String[]::new));
    }

    private static void sayIfWhole(RunView view, Sheet.Builder sheet) {
        if (view.run().results().earned() != null) {
            sheet.note(
                    "An estimate here covers its origin's whole period. The reserves below are for the earned part.");
        }
    }

    static @Nullable Double ultimate(List<Indication> indications, String method, String origin) {
        return indications.stream()
                .filter(indication -> indication.method().equals(method))
                .flatMap(indication -> indication.lines().stream())
                .filter(line -> line.origin().equals(origin))
                .findFirst()
                .map(Line::ultimate)
                .orElse(null);
    }

    private static Panel origins(RunView view) {
        Sheet.Builder sheet = Sheet.titled("Reserves by origin")
                .text("origin")
                .amounts("paid", "reported", "ultimate", "unpaid", "ibnr", "std_error")
                .text("note");
        view.run()
                .results()
                .reserve(view.method())
                .ifPresent(indication -> indication
                        .lines()
                        .forEach(line -> sheet.row(
                                line.origin(),
                                line.paid(),
                                line.reported(),
                                line.ultimate(),
                                line.unpaid(),
                                line.ibnr(),
                                line.stdError(),
                                line.note())));
        return Panel.of(sheet);
    }

    private static Panel methods(RunView view) {
        Sheet.Builder sheet = Sheet.titled("Reserves by method")
                .text("method")
                .amounts("ultimate", "unpaid", "ibnr", "std_error")
                .text("note");
        view.run().results().reserves().forEach(indication -> {
            Line total = indication.total();
            sheet.row(
                    indication.method(),
                    total.ultimate(),
                    total.unpaid(),
                    total.ibnr(),
                    total.stdError(),
                    total.note());
        });
        return Panel.of(sheet);
    }
}
