package dev.reservewatch.formats.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Memory;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Marks;
import dev.reservewatch.formats.reading.result.Reading;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.formats.writing.CellCsv;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small invented files, each of a kind that people send. Ultimates are the paid chain ladder's, with no tail. */
class OtherPeoplesFilesTest {
    private static final Path FILES = Fixtures.ROOT.resolve("libs/formats/src/test/resources/files");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            noncumulative-title.csv  |                           | 3600    | 7740.09 | 2023-12-31
            noncumulative-column.csv |                           | 1340    | 2644.66 | 2023-12-31
            row-id-listing.csv       |                           | 510     | 665.55  | 2023-12-31
            row-id-listing.csv       | valuation: 2023-12-31     | 510     | 665.55  | 2023-12-31
            equal-increments.csv     | repeats: add              | 740     | 875.51  | 2023-12-31
            lags-as-halves.csv       | ages: years               | 1760    | 1760    | 2023-12-31
            half-year-start.csv      |                           | 520     | 663.49  | 2023-06-30
            quarter-start.csv        |                           | 520     | 663.49  | 2023-09-30
            numbered-origins.csv     | valuation: 2023-12-31     | 510     | 665.55  | 2023-12-31
            transposed-ages.csv      |                           | 2770    | 4196.21 | 2023-12-31
            transposed-calendar.csv  |                           | 2770    | 4196.21 | 2023-12-31
            blank-last-origin.csv    |                           | 695     |         | 2023-12-31
            nan-padding.csv          |                           | 510     | 665.55  | 2023-12-31
            payments-only.csv        | valuation: 2022-12-31     | 380     | 448     | 2022-12-31
            solvency-s1901.csv       | valuation: 2023-12-31     | 3465    |         | 2023-12-31
            period-first-day.csv     |                           | 520     | 663.49  | 2022-06-30
            semester-labels.csv      |                           | 520     | 663.49  | 2022-06-30
            loss-ratio-triangle.csv  |                           | 6732    |         | 2023-12-31
            listing-recoveries.csv   |                           | 100     |         | 2023-12-31
            old-excel.xls            |                           | 510     | 665.55  | 2023-12-31
            working-sheet.xlsx       |                           | 510     | 665.55  | 2023-12-31
            working-sheet.xlsx       | sheets: {Results: ignore} | 510     | 665.55  | 2023-12-31
            count-sheet.xlsx         |                           | 510     | 665.55  | 2023-12-31
            severities-column.csv    |                           | 290     |         | 2023-12-31
            exact-heading-loses.csv  |                           | 290     |         | 2023-12-31
            french-title.csv         |                           | 5100    |         | 2023-12-31
            french-long.csv          | measure: paid             | 290     |         | 2023-12-31
            german-long.csv          |                           | 5100    |         | 2023-12-31
            level-increments.csv     |                           | 60      | 80      | 2021-12-31
            dates-1904.xlsx          |                           | 5900    | 8250    | 2023-12-31
            text-amounts.xlsx        | decimal: comma            | 5660    |         | 2023-12-31
            hidden-sheet.xlsx        | hidden: skip              | 5900    | 8250    | 2023-12-31
            hidden-row.xlsx          | hidden: skip              | 5900    | 8250    | 2023-12-31
            hidden-row.xlsx          | hidden: count             | 23900   |         | 2023-12-31
            thousands.xlsx           |                           | 5900000 |         | 2023-12-31
            formula-blank.xlsx       |                           | 5900    | 8250    | 2023-12-31
            strict.xlsx              |                           | 5900    | 8250    | 2023-12-31
            iso-dates.xlsx           |                           | 5900    | 8250    | 2023-12-31
            """)
    void isRead(String file, String mapping, double paid, Double ultimate, LocalDate valuation) {
        List<Cell> cells = read(file, mapping).segments().get("x");

        assertThat(Reading.latest(cells)).isEqualTo(valuation);
        Reading.Segment totals = Reading.Segment.of("x", cells);
        assertThat(Optional.ofNullable(totals.toDate())
                        .orElse(totals.latestDiagonal())
                        .get(Measure.PAID)
                        .doubleValue())
                .isEqualTo(paid);
        if (ultimate != null) {
            assertThat(Fixtures.latestRun(Experience.of(cells), "tail: {method: none}")
                            .indication("paid-chain-ladder")
                            .total()
                            .ultimate())
                    .isCloseTo(ultimate, within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            years-later.csv        | measure: booked                              | x    | BOOKED         | 4750
            schedule-p-part5.csv   |                                              | x    | CLOSED_COUNT   | 102
            listing-recoveries.csv |                                              | x    | REPORTED       | 170
            count-sheet.xlsx       |                                              | x    | REPORTED_COUNT | 37
            count-sheet.xlsx       |                                              | x    | EXPOSURE       | 15600
            severities-column.csv  |                                              | x    | REPORTED       | 410
            gross-and-net.csv      | '' | 'x [gross]' | REPORTED | 290
            gross-and-net.csv      | '' | 'x [net]' | REPORTED | 203
            gross-and-net.csv      | 'columns: {Gross Reported Claims: reported}' | x    | REPORTED       | 290
            gross-and-net.csv      | 'columns: {Net Reported Claims: reported}'   | x    | REPORTED       | 203
            claims-currency.csv    | 'columns: {Currency: segment}'               | EUR  | PAID           | 100
            claims-currency.csv    | 'columns: {Currency: segment}'               | JPY  | PAID           | 9000
            claims-line.csv        | 'columns: {Line of Business: segment}'       | Auto | PAID           | 130
            unnamed-splitter.csv   | 'columns: {Scenario: segment}'               | Low  | PAID           | 290
            unnamed-splitter.csv   | 'columns: {Scenario: segment}'               | High | PAID           | 330
            quarter-start.csv      | 'columns: {Paid: reported_count}'            | x    | REPORTED_COUNT | 520
            """)
    void hasOnItsLatestDiagonal(String file, String mapping, String segment, Measure measure, BigDecimal total) {
        List<Cell> cells = read(file, mapping).segments().get(segment);

        assertThat(Reading.diagonal(cells, Reading.latest(cells)).get(measure)).isEqualByComparingTo(total);
    }

    /** Each cause comes once, and each choice that it offers leads on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            claims-currency.csv   | more than one currency                         | 2
            equal-increments.csv  | option repeats                                 | 2
            lags-as-halves.csv    | option ages                                    | 4
            unnamed-first-age.csv | "n/a" is not an age                            | 1
            numbered-origins.csv  | option valuation                               | 0
            years-later.csv       | option measure                                 | 6
            unnamed-splitter.csv  | "Scenario" tells them apart                    | 2
            ref-row.xlsx          | cell A4 holds the error #REF!                  | 0
            ref-long.xlsx         | cell A7 holds the error #REF!                  | 0
            unsaved-row.xlsx      | open the workbook in a spreadsheet and save it | 0
            text-amounts.xlsx     | option decimal                                 | 2
            """)
    void isRefusedWithAdviceThatWorks(String file, String cause, int choices) {
        List<Problem> problems = catchThrowableOfType(BadInputException.class, () -> read(file, ""))
                .problems();

        assertThat(problems)
                .singleElement()
                .extracting(Problem::cause)
                .asString()
                .contains(cause)
                .doesNotContain("reported: count");
        assertThat(problems.get(0).choices()).hasSize(choices);
        for (Choice choice : problems.get(0).choices()) {
            Throwable next = catchThrowable(() -> read(file, Json.write(choice.mapping())));
            assertThat(next == null ? "" : next.getMessage()).as(choice.label()).doesNotContain(cause);
        }
        assertThat(choices == 0
                        || problems.get(0).choices().stream()
                                .anyMatch(choice ->
                                        catchThrowable(() -> read(file, Json.write(choice.mapping()))) == null))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            claims-line.csv       |                       | Warning: Column "Line of Business" has several values
            hidden-sheet.xlsx     |                       | Warning: Sheet "Test" is hidden, and what is hidden is counted
            hidden-row.xlsx       |                       | Warning: Sheet "Claims" has hidden rows, and what is hidden is counted
            hidden-row.xlsx       | hidden: skip          | Passed over sheet "Claims", row 8: it is hidden
            working-sheet.xlsx    |                       | Passed over sheet "Results", rows 2 to 4
            blank-last-origin.csv |                       | Passed over row 7: its origin has no amounts
            years-later.csv       | measure: booked       | Passed over row 7
            solvency-s1901.csv    | valuation: 2023-12-31 | Passed over column "In Current year"
            trapezoid-total.csv   |                       | paid 310; to date, with origins that stop earlier, paid 480
            thousands.xlsx        |                       | by their format, and are read whole
            dates-1904.xlsx       |                       | origins 2021 to 2023
            """)
    void says(String file, String mapping, String line) {
        assertThat(String.join("\n", read(file, mapping).reading().describe(true)))
                .contains(line)
                .doesNotContain("option scale");
    }

    @ParameterizedTest
    @ValueSource(strings = {"firstAge: 6", "ages: halves", "valuation: 2023-12-31", "every: years", "measure: booked"})
    void anOptionThatCannotTakeEffectIsRefused(String option) {
        assertThatThrownBy(() -> read("half-year-start.csv", option))
                .hasMessageStartingWith(option.replaceFirst(":.*", ": it has no effect"));
    }

    @Test
    void everyNumberInAFileThatIsReadIsUsedOrPassedOver() throws IOException {
        List<Preview> previews;
        try (Stream<Path> files = Files.list(FILES)) {
            previews = files.map(file -> Preview.of(
                            Fixtures.bytes(file),
                            Mapping.NONE,
                            "x",
                            "key",
                            Memory.UNLIMITED,
                            table -> new Review.Builder(table).build()))
                    .filter(preview -> preview.review() != null)
                    .toList();
        }

        assertThat(previews).hasSizeGreaterThan(25).allSatisfy(preview -> {
            List<String> marks = preview.sheets().stream()
                    .flatMap(sheet -> sheet.rows().stream())
                    .flatMap(line -> IntStream.range(0, line.fields().size())
                            .filter(i -> Amounts.isNumber(line.fields().get(i)))
                            .mapToObj(line.marks()::get))
                    .toList();
            assertThat(marks).isNotEmpty().doesNotContain("", Marks.TITLE);
            assertThat(marks.contains(Marks.PASSED_OVER)
                            && preview.review().reading().passedOver().isEmpty())
                    .isFalse();
        });
    }

    @Test
    void aNameStaysTextWhereSemicolonsSeparate() {
        Table table = read("semicolon-name.csv", "");
        String exported = CellCsv.of(table.segments());

        assertThat(exported.split("[;\n]", -1)).noneMatch(field -> field.startsWith("="));
        assertThat(TableReader.read(exported.getBytes(UTF_8), null).segments()).isEqualTo(table.segments());
    }

    private static Table read(String file, String mapping) {
        return TableReader.read(
                Fixtures.bytes(FILES.resolve(file)), Mapping.of(mapping == null ? "" : mapping, Map.of()), "x");
    }
}
