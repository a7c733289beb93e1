package dev.reservewatch.close;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.run.FuturePayments;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** The year-end exhibits, worked by hand from a small book with a prior row. */
class ExhibitsTest {
    private static final List<Cell> CELLS =
            TableReader.read("""
            origin,valuation,paid,reported,booked,premium
            prior,2023-12-31,1000,1060,1100,
            prior,2024-12-31,1040,1080,1110,
            prior,2025-12-31,1070,1095,1125,
            2023,2023-12-31,100,200,300,500
            2023,2024-12-31,200,280,320,500
            2023,2025-12-31,280,310,330,500
            2024,2024-12-31,110,220,350,600
            2024,2025-12-31,220,300,375,600
            2025,2025-12-31,120,240,400,1000
            """.getBytes(UTF_8), "x").segments().get("x");
    private static final CloseRequest REQUEST = CloseRequest.read(
            "{valuation: 2025-12-31, method: booked, decimals: 0, surplus: {2023-12-31: 200, 2024-12-31: 500, 2025-12-31: 1000}, discountRates: {0: 0.21}}"
                    .getBytes(UTF_8));

    @Test
    void thePriorRowCountsOnlyPaymentsAfterTheFirstColumn() {
        assertThat(exhibit("schedule-p-part-3")).contains("x,2022 & prior,0,40,70\n");
        assertThat(exhibit("schedule-p-part-2")).contains("x,2022 & prior,100,110,125,15,25\n", "Total,,,,,50,55\n");
        assertThat(exhibit("schedule-p-part-4")).contains("x,2022 & prior,40,30,30\n");
    }

    /** Developed reserves are 430 + 50 on a premium of 600 and 300 + 55 on 500, so 1,000 of premium needs 755, and 540 is held. */
    @Test
    void theIrisRatios() {
        assertThat(exhibit("iris-ratios"))
                .contains(",50,500,0.1,0.2,usual", ",55,200,0.275,0.2,unusual", ",215,1000,0.215,0.25,usual");
    }

    @Test
    void theRollForwardAndTheDevelopmentTablesTie() {
        assertThat(exhibit("roll-forward")).endsWith("Total,,,430,400,50,120,220,0,540,0\n");
        assertThat(exhibit("reconciliation"))
                .contains("shown\",1105\n", "shown\",-620\n", "older years\",55\n", "Total,540\n");
    }

    @Test
    void paymentsAreDiscountedFromTheMiddleOfTheYearAndFoot() {
        assertThat(exhibit("future-payments")).endsWith("2026-12-31,360,327\n2027-12-31,180,135\nTotal,540,462\n");
    }

    @Test
    void anOriginThatHasNotEndedIsBookedForItsEarnedPart() {
        List<Cell> cells = TableReader.read(
                        "origin,valuation,paid\n2024,2024-06-30,100\n2024,2024-12-31,400\n2025,2025-06-30,110\n"
                                .getBytes(UTF_8),
                        "x")
                .segments()
                .get("x");
        RunInput input = new RunInput("x", LocalDate.of(2025, 6, 30), cells, List.of(), List.of());

        Position position = Booking.of(
                        new RecordedRun(
                                input, Results.of(input.run().indications()), Run.ENGINE_VERSION, Engines.KNOWN),
                        CloseRequest.read("{valuation: 2025-06-30, method: paid-chain-ladder}".getBytes(UTF_8)))
                .orThrow();

        assertThat(position.cohorts().get(1).ultimate()).isEqualByComparingTo("220");
    }

    private static String exhibit(String id) {
        IntFunction<Position> at = year -> Booking.asBooked(
                        new RunInput("x", LocalDate.of(year, 12, 31), CELLS, List.of(), List.of()), REQUEST)
                .orThrow();
        SegmentClose segment = new SegmentClose(
                "x",
                new UUID(0, 0),
                1,
                "1",
                "booked",
                at.apply(2025),
                List.of(at.apply(2023), at.apply(2024)),
                null,
                CELLS,
                new FuturePayments.Schedule(LocalDate.of(2026, 12, 31), 12, List.of(2.0, 1.0)),
                LocalDate.of(2024, 12, 31),
                null,
                null,
                null);
        return Fixtures.only(
                        Exhibits.of(new Close(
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
                                null)),
                        sheet -> sheet.id().equals(id))
                .csv();
    }
}
