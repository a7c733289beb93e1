package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.backtest.Backtest;
import dev.reservewatch.actuarial.backtest.BookScore;
import dev.reservewatch.actuarial.backtest.HorowitzScreen;
import dev.reservewatch.actuarial.backtest.Retrospective;
import dev.reservewatch.actuarial.backtest.Scorecard;
import dev.reservewatch.actuarial.backtest.Trial;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.BacktestSheets;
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
        EVALUATION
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
            description =
                    "book (the default) or segment; or, over every valuation up to the date, age for Wacek's test of booked against mechanical ultimates, or evaluation for Dew and Hedges' test of the layer methods.")
    Level level = Level.BOOK;

    @Option(names = "--methods", split = ",", paramLabel = "METHOD", description = "As for analyze.")
    List<ReservingMethod> methods = new ArrayList<>();

    @Option(
            names = "--min-emergence",
            paramLabel = "AMOUNT",
            description = "Leave out segments whose actual is less than this.")
    double leastEmergence = Double.NEGATIVE_INFINITY;

    @Option(
            names = "--horowitz-screen",
            description =
                    "Keep only segments with positive premiums, no negative payments in the last year, and case reserves of at least 25 in every ratio.")
    boolean screen;

    @Option(names = "--exclude", paramLabel = "SEGMENT", description = "Leave out a segment. It may be repeated.")
    List<String> excluded = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Book book = input.book(files, spec.commandLine().getErr());
        SortedMap<String, NavigableSet<LocalDate>> segments = book.valuations();
        for (String segment : Set.copyOf(excluded)) {
            if (segments.remove(segment) == null) {
                throw new BadInputException(null, "--exclude", "the files hold no segment " + Problem.quote(segment));
            }
        }
        segments.values().removeIf(dates -> dates.floor(asOf) == null);
        Sheet sheet = switch (level) {
            case BOOK -> BacktestSheets.book(BookScore.of(trials(book, segments)));
            case SEGMENT -> BacktestSheets.segments(trials(book, segments));
            case AGE ->
                BacktestSheets.ages(each(
                        segments,
                        (segment, dates) -> Scorecard.of(
                                book.study(segment, dates.last()).snapshot(),
                                history(book, segment, dates.headSet(asOf, true)))));
            case EVALUATION ->
                BacktestSheets.evaluations(each(
                        segments,
                        (segment, dates) -> Retrospective.of(history(book, segment, dates.headSet(asOf, true)))));
        };
        if (sheet.rows().isEmpty()) {
            throw new BadInputException("no segment can be scored at " + asOf);
        }
        output.print(sheet, spec.commandLine().getOut());
        return 0;
    }

    private List<Trial> trials(Book book, SortedMap<String, NavigableSet<LocalDate>> segments) {
        List<Trial> trials = new ArrayList<>();
        Map<String, Integer> notes = new LinkedHashMap<>();
        segments.forEach((segment, dates) -> {
            Outcome<Backtest> test = Backtest.of(
                            book.experience(segment, dates.last()),
                            book.study(segment, requireNonNull(dates.floor(asOf))))
                    .flatMap(this::admitted);
            test.optional()
                    .ifPresent(made -> trials.addAll(
                            made.trials(segment, methods.stream().distinct().toList())));
            notes.merge(
                    test.map(made -> made.emergence().toUltimate()
                                    ? "scored against the ultimates last booked"
                                    : "scored against the "
                                            + made.emergence().basis().label() + " losses since")
                            .optional()
                            .orElse("left out: " + test.whyDeclined()),
                    1,
                    Integer::sum);
        });
        notes.forEach((note, count) ->
                spec.commandLine().getErr().println(count + (count == 1 ? " segment " : " segments ") + note + "."));
        return trials;
    }

    private Outcome<Backtest> admitted(Backtest test) {
        if (test.emergence().actual() < leastEmergence || test.emergence().actual() == 0) {
            return Outcome.declined("too little emerged");
        }
        return screen && !HorowitzScreen.admits(test.past().snapshot())
                ? Outcome.declined("it fails Horowitz's screen")
                : Outcome.of(test);
    }

    private static <T> Map<String, T> each(
            SortedMap<String, NavigableSet<LocalDate>> segments, BiFunction<String, NavigableSet<LocalDate>, T> test) {
        Map<String, T> results = new LinkedHashMap<>();
        segments.forEach((segment, dates) -> results.put(segment, test.apply(segment, dates)));
        return results;
    }

    private static SortedMap<LocalDate, List<Indication>> history(Book book, String segment, Set<LocalDate> dates) {
        SortedMap<LocalDate, List<Indication>> history = new TreeMap<>();
        dates.forEach(
                date -> history.put(date, book.run(segment, date, List.of()).indications()));
        return history;
    }
}
