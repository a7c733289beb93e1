package dev.reservewatch.standalone.cli;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.RangeAssumptions;
import dev.reservewatch.actuarial.backtest.BookScore;
import dev.reservewatch.actuarial.backtest.Calibration;
import dev.reservewatch.actuarial.backtest.Retrospective;
import dev.reservewatch.actuarial.backtest.Scorecard;
import dev.reservewatch.actuarial.backtest.Trial;
import dev.reservewatch.actuarial.range.Ranged;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.BacktestSheets;
import dev.reservewatch.formats.writing.RangeSheets;
import dev.reservewatch.formats.writing.Sheet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backtest",
        header = "Scores each method against what emerged later.",
        description =
                "It refits each segment on what was known at a past date. The actual is the ultimate last booked less the paid losses then. Where ultimates are not booked, it is the losses that have emerged since, against the part of each estimate that was due by now.",
        footer = {"%nExample:", "  reservewatch backtest examples/all-prior-medium/data.csv --as-of 2010-12-31"})
final class BacktestCommand implements Callable<Integer> {
    enum Level {
        BOOK,
        SEGMENT,
        AGE,
        EVALUATION,
        RANGE,
        PP,
        SUMMARY,
        CALIBRATION;

        boolean scoresRanges() {
            return compareTo(RANGE) >= 0;
        }
    }

    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Tables of losses that run past the date.")
    List<Path> files = new ArrayList<>();

    @Mixin
    InputOptions input;

    @Mixin
    TableOptions output;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            required = true,
            description = "Refit at each segment's last valuation on or before this date.")
    LocalDate asOf = LocalDate.MAX;

    @Option(
            names = "--by",
            paramLabel = "LEVEL",
            description = {
                "book (the default) or segment, for the estimates' errors;",
                "range for how the ranges held, or pp for the points of their P-P plot;",
                "summary for the selection's errors, range and warning together;",
                "calibration for assumptions that scale its range to this book;",
                "or, over every valuation up to the date, age for Wacek's test of booked against mechanical ultimates, or evaluation for Dew and Hedges' test of the layer methods."
            })
    Level level = Level.BOOK;

    @Option(names = "--methods", split = ",", paramLabel = "METHOD", description = "As for analyze.")
    List<ReservingMethod> methods = new ArrayList<>();

    @Option(
            names = "--min-emergence",
            paramLabel = "AMOUNT",
            description = "Score errors only for segments whose actual is at least this.")
    double leastEmergence = Double.NEGATIVE_INFINITY;

    @Option(
            names = "--min-reserve",
            paramLabel = "AMOUNT",
            description =
                    "Score ranges and warnings only for segments whose booked unpaid, or else selected, was at least this.")
    double leastReserve = Double.NEGATIVE_INFINITY;

    @Option(
            names = "--benchmark",
            description =
                    "Give each line a benchmark, made from what its segments knew at the date. A line is a class, or else a file.")
    boolean withBenchmarks;

    @Option(names = "--all-valuations", description = "Score every valuation up to the date, and not only the last.")
    boolean allValuations;

    @Option(names = "--plot", paramLabel = "F", description = "Also draw the ranges' P-P plot, as an HTML file.")
    @Nullable
    Path plot;

    @Option(
            names = "--horowitz-screen",
            description =
                    "Keep only segments with positive premiums, no negative payments in the last year, and case reserves of at least 25 in every ratio.")
    boolean screen;

    @Option(names = "--exclude", paramLabel = "SEGMENT", description = "Leave out a segment. It may be repeated.")
    List<String> excluded = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        checkOptions();
        input.checkOutput(plot, files);
        Book book = input.book(files, spec.commandLine().getErr());
        SortedMap<String, NavigableSet<LocalDate>> segments = book.valuations();
        for (String segment : Set.copyOf(excluded)) {
            if (segments.remove(segment) == null) {
                throw new BadInputException(null, "--exclude", "the files hold no segment " + Problem.quote(segment));
            }
        }
        segments.values().removeIf(dates -> dates.floor(asOf) == null);
        PastBook past = new PastBook(book, segments.keySet(), withBenchmarks);
        Refits refits = new Refits(past, Refits.cases(book, segments, asOf, allValuations), screen);
        if (refits.haveHindsight()) {
            spec.commandLine()
                    .getErr()
                    .println("A benchmark in the assumptions knows of later losses, so these scores may flatter it.");
        }
        if (level == Level.CALIBRATION) {
            calibrate(ranges(refits));
            return 0;
        }
        Sheet sheet = switch (level) {
            case BOOK -> BacktestSheets.book(BookScore.of(trials(refits)));
            case SEGMENT -> BacktestSheets.segments(trials(refits));
            case AGE ->
                BacktestSheets.ages(each(
                        segments,
                        (segment, dates) -> Scorecard.of(
                                book.study(segment, dates.last()).snapshot(),
                                history(past, segment, dates.headSet(asOf, true)))));
            case EVALUATION ->
                BacktestSheets.evaluations(each(
                        segments,
                        (segment, dates) -> Retrospective.of(history(past, segment, dates.headSet(asOf, true)))));
            case RANGE -> RangeSheets.scores(ranges(refits).scores());
            case PP -> RangeSheets.percentiles(ranges(refits).scores());
            case SUMMARY, CALIBRATION -> summary(refits);
        };
        if (sheet.rows().isEmpty()) {
            throw new BadInputException("no segment can be scored at " + asOf);
        }
        output.print(sheet, spec.commandLine().getOut());
        return 0;
    }

    /** An option that would do nothing is refused. */
    private void checkOptions() {
        boolean ofSelected = level == Level.SUMMARY || level == Level.CALIBRATION;
        String objection = null;
        if (!level.scoresRanges() && (plot != null || leastReserve > Double.NEGATIVE_INFINITY)) {
            objection = "--plot and --min-reserve are for ranges, so give --by range, pp, summary or calibration.";
        } else if (level.scoresRanges() && level != Level.SUMMARY && leastEmergence > Double.NEGATIVE_INFINITY) {
            objection =
                    "Picking segments by their outcomes would bias a range's score. Give --min-reserve in place of --min-emergence.";
        } else if (ofSelected && !methods.isEmpty()) {
            objection = "--by " + Labels.of(level) + " is of the selection alone, so leave out --methods.";
        } else if (level.scoresRanges()
                && !methods.isEmpty()
                && methods.stream().noneMatch(Ranged.class::isInstance)) {
            objection =
                    "None of those methods has a range. Those that do are selected, Mack, the bootstrap and layer-simulation.";
        }
        if (objection != null) {
            throw new CommandLine.ParameterException(spec.commandLine(), objection);
        }
    }

    private List<ReservingMethod> methods() {
        return level == Level.SUMMARY || level == Level.CALIBRATION
                ? List.of(Methods.SELECTED)
                : methods.stream().distinct().toList();
    }

    private Sheet summary(Refits refits) {
        RangeBacktest ranges = ranges(refits);
        return RangeSheets.summary(BookScore.of(trials(refits)), ranges.scores(), ranges.warnings());
    }

    private List<Trial> trials(Refits refits) {
        Refits.Scored scored = refits.trials(methods(), leastEmergence);
        String unit = allValuations ? " valuation" : " segment";
        scored.counts()
                .forEach((how, count) ->
                        spec.commandLine().getErr().println(count + unit + (count == 1 ? " " : "s ") + how + "."));
        return scored.trials();
    }

    private RangeBacktest ranges(Refits refits) {
        RangeBacktest test = refits.ranges(
                methods(),
                leastReserve,
                study -> level == Level.CALIBRATION
                        ? study.under(study.assumptions().withRange(RangeAssumptions.DEFAULT))
                        : study);
        if (plot != null && !test.trials().isEmpty()) {
            PpPlot.write(test.scores(), plot);
        }
        return test;
    }

    private void calibrate(RangeBacktest test) {
        Outcome<Calibration> outcome = Calibration.of(test.trials());
        Calibration fitted = outcome.optional()
                .orElseThrow(() -> new BadInputException(
                        outcome.whyDeclined() + (allValuations ? "" : " --all-valuations may give more.")));
        spec.commandLine()
                .getErr()
                .println("The scale rests on " + fitted.outcomes() + " outcomes, and there are "
                        + fitted.oneYearOutcomes() + " over one year.");
        spec.commandLine()
                .getOut()
                .printf(
                        "range:%n  scale: %s%n  oneYearScale: %s%n",
                        Numbers.rounded(fitted.scale(), 3), Numbers.rounded(fitted.oneYearScale(), 3))
                .flush();
    }

    private static <T> Map<String, T> each(
            SortedMap<String, NavigableSet<LocalDate>> segments, BiFunction<String, NavigableSet<LocalDate>, T> test) {
        Map<String, T> results = new LinkedHashMap<>();
        segments.forEach((segment, dates) -> results.put(segment, test.apply(segment, dates)));
        return results;
    }

    private static SortedMap<LocalDate, List<Indication>> history(PastBook past, String segment, Set<LocalDate> dates) {
        SortedMap<LocalDate, List<Indication>> history = new TreeMap<>();
        for (LocalDate date : dates) {
            Study study = past.study(segment, date);
            history.put(date, Run.of(study, Methods.wanted(study)).indications());
        }
        return history;
    }
}
