package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

/** Paid losses double and then grow by a quarter, so the chain ladder gives 250, 275 and 300. */
class CloseWorkbookTest {
    private static final String NAME = "=SUM(1,2)";
    private static final CloseRequest REQUEST =
            CloseRequest.read("{valuation: 2013-12-31, method: paid-chain-ladder}".getBytes(UTF_8));
    private static final RunInput INPUT = new RunInput(
            NAME,
            REQUEST.valuation(),
            TableReader.read("""
            origin,valuation,paid,premium
            2011,2011-12-31,100,500
            2011,2012-12-31,200,500
            2011,2013-12-31,250,500
            2012,2012-12-31,110,500
            2012,2013-12-31,220,500
            2013,2013-12-31,120,500
            """.getBytes(UTF_8), "x").segments().get("x"),
            List.of(),
            AssumptionsReader.read("{tail: {factor: 1}}".getBytes(UTF_8)));

    private static List<org.dhatim.fastexcel.reader.Cell> cells(String worksheet) throws IOException {
        RecordedRun run = new RecordedRun(INPUT, Results.of(INPUT.run()), Run.ENGINE_VERSION, Engines.KNOWN);
        SegmentClose segment = new SegmentClose(
                NAME,
                new UUID(0, 1),
                1,
                Run.ENGINE_VERSION,
                REQUEST.method(),
                Booking.of(run, REQUEST).orThrow(),
                List.of(),
                null,
                INPUT.cells(),
                null,
                null,
                null,
                null,
                Projected.of(run));
        Close close = new Close(
                new UUID(0, 0),
                "actuary",
                Instant.EPOCH,
                REQUEST,
                null,
                1,
                12,
                List.of(segment),
                Close.EDITION,
                null,
                null);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(CloseWorkbook.of(close, null, Exhibits.of(close))))) {
            List<org.dhatim.fastexcel.reader.Cell> cells = new ArrayList<>();
            for (var sheet : workbook.getSheets()
                    .filter(sheet -> sheet.getName().matches(worksheet))
                    .toList()) {
                sheet.read()
                        .forEach(row -> row.stream().filter(Objects::nonNull).forEach(cells::add));
            }
            return cells;
        }
    }

    private static List<Double> savedWithFormulas(String worksheet) throws IOException {
        return cells(worksheet).stream()
                .filter(cell -> cell.getFormula() != null)
                .map(cell -> Double.valueOf(cell.getRawValue()))
                .toList();
    }

    /** 590 is paid of 825. With no opening, the prior years come in at their 55, and the current year adds 300 - 120. */
    @Test
    void totalsAndRollForwardsAreFormulasWithTheirValuesSaved() throws IOException {
        assertThat(savedWithFormulas("Summary")).contains(590.0, 235.0, 825.0);
        assertThat(savedWithFormulas("Roll-forward")).contains(55.0, 300.0, 120.0, 235.0);
    }

    /** The loss ratio is 825 over 1,500, and 60% of 2013 is to come. */
    @Test
    void soAreLinkRatiosFactorsAndUltimates() throws IOException {
        assertThat(savedWithFormulas("Segment 1 paid"))
                .contains(2.0, 1.25, 2.5, 275.0, 300.0)
                .anySatisfy(bf -> assertThat(bf).isCloseTo(120 + 0.6 * 500 * 825 / 1500, within(1e-9)));
    }

    @Test
    void usersTextIsNeverAFormula() throws IOException {
        assertThat(cells(".*"))
                .filteredOn(cell -> cell.getText().contains(NAME))
                .isNotEmpty()
                .allMatch(cell -> cell.getFormula() == null);
        assertThat(cells(".*"))
                .noneMatch(cell -> String.valueOf(cell.getFormula()).contains("SUM(1,2)"));
    }
}
