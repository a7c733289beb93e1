package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.IndicationCsv;
import dev.reservewatch.formats.writing.IndicationJson;
import dev.reservewatch.formats.writing.IndicationRow;
import dev.reservewatch.formats.writing.IndicationText;
import dev.reservewatch.formats.writing.IndicationWriter;
import dev.reservewatch.formats.writing.Percentiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "analyze",
        header = "Estimates reserves from files, with no server.",
        description = "It gives the same figures as the services, to the last bit.",
        footer = {
            "%nExample:",
            "  reservewatch analyze examples/all-prior-medium/data.csv \\",
            "    --assumptions examples/all-prior-medium/assumptions.yaml"
        })
final class AnalyzeCommand implements Callable<Integer> {

    private record Place(String segment, LocalDate valuation) {}

    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Tables of losses. A later file restates an earlier one.")
    List<Path> files = new ArrayList<>();

    @Mixin
    InputOptions input;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "Use each segment's last valuation on or before this date. Default: its latest.")
    @Nullable
    LocalDate asOf;

    @Option(names = "--all-valuations", description = "Run every valuation, each on what was known then.")
    boolean allValuations;

    @Option(
            names = "--methods",
            split = ",",
            paramLabel = "METHOD",
            completionCandidates = MethodNames.class,
            description = "Any of $"
                    + "{COMPLETION-CANDIDATES}. Default: all, but the bootstrap only if the assumptions ask for it.")
    List<ReservingMethod> methods = new ArrayList<>();

    @Mixin
    TableOptions output;

    @Option(names = "--earned", description = "Count an origin that has not ended for its earned part alone.")
    boolean earned;

    @Option(
            names = "--percentiles",
            paramLabel = "LIST",
            description =
                    "Add these percentiles of the unpaid, such as 5,50,99.5, for the methods that have a distribution.")
    Percentiles percentiles = Percentiles.NONE;

    @Option(
            names = "--horizon",
            paramLabel = "HORIZON",
            description =
                    "Of the percentiles: ultimate (the default), or one-year for the next year's payments and re-estimate.")
    @Nullable
    Horizon horizon;

    @Option(names = "--working", description = "Print each run's working in place of its figures, as a line of JSON.")
    boolean working;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write the committee report, as one HTML page.")
    @Nullable
    Path report;

    @Option(names = "--dry-run", description = "Only show how the files are read.")
    boolean dryRun;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        input.checkOutput(report, files);
        PrintWriter out = spec.commandLine().getOut();
        if (dryRun) {
            input.book(
                    files,
                    spec.commandLine().getErr(),
                    (file, review) -> InputOptions.describe(file, review, true, out));
            return 0;
        }
        Book book = input.book(files, spec.commandLine().getErr());

        Map<String, List<LocalDate>> valuations = valuations(book);
        if (report != null) {
            ReportFile.write(book, valuations, report);
        }
        List<ReservingMethod> chosen = methods.stream().distinct().toList();

        List<Place> places = valuations.entrySet().stream()
                .flatMap(segment -> segment.getValue().stream().map(date -> new Place(segment.getKey(), date)))
                .toList();
        if (working) {
            record Worked(String segment, LocalDate valuation, RunWorking working) {}
            Ahead.forEach(
                    places,
                    place -> new Worked(
                            place.segment,
                            place.valuation,
                            book.run(place.segment, place.valuation, chosen).working()),
                    worked -> out.println(Json.write(worked)));
            return 0;
        }
        write(places, place -> rows(place, book.run(place.segment, place.valuation, chosen)), out);
        return 0;
    }

    private void checkOptions() {
        refuseIf(asOf != null && allValuations, "Give --as-of or --all-valuations, not both.");
        refuseIf(earned && working, "Give --earned or --working, not both: the working is for whole periods.");
        refuseIf(working && !percentiles.isEmpty(), "Give --percentiles or --working, not both.");
        refuseIf(horizon != null && percentiles.isEmpty(), "--horizon applies to --percentiles, so give those too.");
    }

    private void refuseIf(boolean wrong, String advice) {
        if (wrong) {
            throw new CommandLine.ParameterException(spec.commandLine(), advice);
        }
    }

    private List<IndicationRow> rows(Place place, Run run) {
        return IndicationRow.of(
                place.segment,
                place.valuation,
                null,
                earned ? run.earned() : run.indications(),
                percentiles,
                method -> RunRanges.of(run, method, earned, requireNonNullElse(horizon, Horizon.ULTIMATE)));
    }

    private Map<String, List<LocalDate>> valuations(Book book) {
        String none = "no paid or reported losses" + (asOf == null ? "" : " valued by " + asOf);
        Map<String, List<LocalDate>> wanted = new LinkedHashMap<>();
        List<String> empty = new ArrayList<>();
        book.valuations().forEach((segment, all) -> {
            NavigableSet<LocalDate> dates = all.headSet(asOf == null ? LocalDate.MAX : asOf, true);
            if (dates.isEmpty()) {
                empty.add(segment);
            } else {
                wanted.put(segment, allValuations ? List.copyOf(dates) : List.of(dates.last()));
            }
        });
        if (wanted.isEmpty()) {
            throw new BadInputException("the files hold " + none);
        }
        empty.forEach(segment -> warn("Segment " + Problem.quote(segment) + " is left out: it has " + none + "."));
        return wanted;
    }

    /** CSV is formatted on the workers' threads, since that is half the work of a long history. */
    private void write(List<Place> places, Function<Place, List<IndicationRow>> rows, PrintWriter out)
            throws IOException {
        if (output.format == TableOptions.Format.CSV) {
            new IndicationCsv(out, false, percentiles).finish();
            Ahead.forEach(places, place -> IndicationCsv.lines(rows.apply(place), false), out::write);
            return;
        }
        IndicationWriter writer =
                output.format == TableOptions.Format.JSON ? new IndicationJson(out) : new IndicationText(out);
        Ahead.forEach(places, rows, writer::write);
        writer.finish();
    }

    private void warn(String message) {
        spec.commandLine().getErr().println(message);
    }
}
