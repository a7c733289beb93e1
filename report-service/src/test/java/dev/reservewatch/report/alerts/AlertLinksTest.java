package dev.reservewatch.report.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.alert.Findings;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.reference.ClaimsBook;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Restatement;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.runs.RunSummary;
import dev.reservewatch.report.tables.AlertTables;
import dev.reservewatch.report.tables.Panel;
import dev.reservewatch.report.tables.RunView;
import dev.reservewatch.report.tables.Tab;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every amount in an alert's sentence is in a table of the tab that the alert links to. */
class AlertLinksTest {
    /** Dates, origins and counts, which are the only other figures in a sentence. */
    private static final Pattern NOT_MONEY = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\d|losses for \\d{4}\\S*|for \\d{4}\\S* went|\\d+ (origin|valuations|changes|of them)|and \\d+ more|[\\d.]+%");

    private static final Pattern MONEY = Pattern.compile("\\d{1,3}(,\\d{3})*(\\.\\d\\d)?");

    private final RunStore runs = mock(RunStore.class);
    private final Set<Rule> tied = EnumSet.noneOf(Rule.class);

    @Test
    void inTheExamplesAndTheInventedBooks() {
        for (String example : List.of(
                "synthetic-book",
                "all-prior-high",
                "all-prior-low",
                "all-prior-medium",
                "booked-vs-mechanical",
                "early-maturity",
                "relative-unpaid",
                "whole-triangle")) {
            checkFile(Sources.example(example, "data.csv"), Sources.text(Sources.example(example, "assumptions.yaml")));
        }
        Stream.of(
                        "oldest-origin",
                        "prior-row",
                        "long-tails",
                        "first-quarter",
                        "selected-thin",
                        "selected-zero",
                        "young-book")
                .forEach(name -> checkFile(book(name), "{}"));
        checkFile(book("prior-row"), "paid: {tail: {method: constant, factor: 1.2}}");

        check(input("x", new ClaimsBook(12, 12, 1.4, 1.3, 0.04).simulate(1).data(), "{}"), List.of());

        assertThat(tied).isEqualTo(EnumSet.complementOf(EnumSet.of(Rule.RESTATED, Rule.OVERDUE, Rule.VIEWS_DISAGREE)));
    }

    @Test
    void inTheCasDatabase() {
        CasDatabase.segments(1997).forEach((name, data) -> {
            if (name.startsWith("medmal") || name.startsWith("prodliab")) {
                check(input(name, data, "{}"), List.of());
            }
        });

        assertThat(tied).contains(Rule.EMERGENCE, Rule.CREEP, Rule.BOOKED_OUTSIDE_RANGE);
    }

    @Test
    void betweenYearEndsAndWithAnOriginThatIsNotBooked() {
        List<Cell> cells = new ArrayList<>(read(book("first-quarter")).get("x"));
        LocalDate june = LocalDate.of(2024, 6, 30);
        cells.add(Cell.of(Origin.year(2024), june, Measure.PAID, BigDecimal.valueOf(200_000)));
        Stream.of(2018, 2019, 2021, 2022, 2023, 2024)
                .forEach(year -> cells.add(Cell.of(
                        Origin.year(year),
                        june,
                        Measure.BOOKED,
                        BigDecimal.valueOf(year == 2018 ? 700_000 : 600_000))));

        check(input("x", Experience.of(cells).asOf(june), "{}"), List.of());

        assertThat(tied).contains(Rule.EMERGENCE, Rule.DIVERGENCE, Rule.BOOKED_OUTSIDE_RANGE);
    }

    @Test
    void ofAnAmountThatCameLateAndWasRestatedTwice() {
        LocalDate date = LocalDate.of(2024, 12, 31);
        SegmentData data = SegmentData.NONE;
        List<RunHeader> headers = new ArrayList<>();
        RunInput input = null;
        for (Cell cell : List.of(
                Cell.of(Origin.year(2024), date, Measure.PAID, BigDecimal.valueOf(500)),
                Cell.of(Origin.year(2024), date, Measure.BOOKED, BigDecimal.valueOf(1_000)),
                Cell.of(Origin.year(2024), date, Measure.BOOKED, BigDecimal.valueOf(1_200)),
                Cell.of(Origin.year(2024), date, Measure.BOOKED, BigDecimal.valueOf(1_700)))) {
            data = data.plus(List.of(cell), List.of());
            input = input("x", data.groundUp(), "{}");
            LoadedRun run = loaded(input, headers.size() + 1);
            headers.add(run.header());
            when(runs.byId(run.header().id())).thenReturn(run);
        }
        when(runs.headers(any())).thenReturn(headers);

        check(input, data.restated(date));

        assertThat(tied).containsExactly(Rule.RESTATED);
    }

    @Test
    void ofADiagonalThatIsOverdue() {
        LoadedRun run =
                loaded(input("x", Experience.of(read(book("first-quarter")).get("x")), "{}"), 1);
        LocalDate next = LocalDate.of(2025, 6, 30);
        RunSummary summary = new RunSummary(
                Map.of(Selected.NAME, new RunSummary.Total(5e6, 1_102_158.4, null)),
                new RunComputed.Profile(new TreeMap<>(), null, 1, next, null, 0),
                List.of(),
                List.of(),
                false,
                null,
                null,
                null);
        when(runs.summaries(any())).thenReturn(List.of(new RunStore.Summarised(run.header(), summary)));
        Overdue late = new Overdue("x", next, next.plusDays(45), summary.unpaid(Selected.NAME), null, 1);

        tie(Rule.OVERDUE, late.alert().message(), new RunView(runs, run, null, Selected.NAME, Line.TOTAL));
    }

    private void checkFile(Path file, String settings) {
        read(file).forEach((name, cells) -> check(input(name, Experience.of(cells), settings), List.of()));
    }

    private void check(RunInput input, List<Restatement> restated) {
        List<Finding> findings = Findings.of(input.study(), restated);
        if (findings.isEmpty()) {
            return;
        }
        RunView view = new RunView(runs, loaded(input, 4), null, Selected.NAME, Line.TOTAL);
        findings.forEach(finding -> tie(finding.rule(), finding.message(), view));
    }

    private void tie(Rule rule, String sentence, RunView view) {
        List<Double> shown = amountsOn(AlertTables.tabOf(rule), view);
        assertThat(amountsIn(sentence).isEmpty()).as(sentence).isEqualTo(rule == Rule.INCOMPLETE);
        for (String amount : amountsIn(sentence)) {
            double said = Double.parseDouble(amount.replace(",", ""));
            double rounding = (amount.contains(".") ? 0.005 : 0.5) + 1e-6;
            assertThat(shown)
                    .withFailMessage("%s: no table has the %s of: %s", view.segment(), amount, sentence)
                    .anyMatch(value -> Math.abs(Math.abs(value) - said) <= rounding);
        }
        tied.add(rule);
    }

    private static List<String> amountsIn(String sentence) {
        return MONEY.matcher(NOT_MONEY.matcher(sentence).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static List<Double> amountsOn(Tab tab, RunView view) {
        List<Double> amounts = new ArrayList<>();
        for (Sheet sheet : tab.panels(view).stream().map(Panel::sheet).toList()) {
            for (int i = 0; i < sheet.columns().size(); i++) {
                for (List<Object> row : sheet.rows()) {
                    if (sheet.columns().get(i).kind() == Sheet.Kind.AMOUNT && row.get(i) instanceof Number amount) {
                        amounts.add(amount.doubleValue());
                    }
                }
            }
        }
        return amounts;
    }

    private static Path book(String name) {
        return Sources.ROOT.resolve("libs/actuarial/src/test/resources/books/" + name + ".csv");
    }

    private static Map<String, List<Cell>> read(Path file) {
        return TableReader.read(Sources.bytes(file), "x").segments();
    }

    private static RunInput input(String segment, Experience data, String settings) {
        List<AssumptionVersion> assumptions = AssumptionsReader.read(settings.getBytes(UTF_8)).stream()
                .filter(version ->
                        version.segment() == null || version.segment().equals(segment))
                .toList();
        return new RunInput(segment, data.valuations().last(), data.cells(), List.of(), assumptions);
    }

    private static LoadedRun loaded(RunInput input, int revision) {
        Run run = Run.of(input.study(), List.of(Methods.SELECTED));
        RunHeader header = new RunHeader(
                new UUID(0, revision),
                input.segment(),
                input.valuation(),
                revision,
                false,
                revision,
                new UUID(1, revision),
                "submitter",
                Instant.EPOCH,
                null,
                Instant.EPOCH,
                Run.ENGINE_VERSION,
                1);
        return new LoadedRun(
                header,
                new RecordedRun(input, Results.of(run.indications()), Run.ENGINE_VERSION, Engines.KNOWN),
                Json.write(run.working(ReservingMethod::simulates)));
    }
}
