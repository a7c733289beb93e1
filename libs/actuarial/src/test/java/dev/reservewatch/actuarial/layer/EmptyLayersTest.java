package dev.reservewatch.actuarial.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Origins that have nothing in a layer yet. In every year the same five claims end with 120,000 in 100,000 xs 100,000. */
class EmptyLayersTest {
    private static final String LAYER = "layer: {attachment: 100000, limit: 100000}";
    private static final int NEWEST = 2024;

    /** Each claim's reported losses in thousands, at 12, 24 and 36 months or more. */
    private static final int[][] CLAIMS = {{60, 150, 200}, {30, 70, 120}, {55, 58, 58}, {10, 10, 10}, {20, 52, 65}};

    private static final List<String> FROM_CLAIMS =
            List.of("layer-frequency-severity", "layer-individual-claim", "layer-simulation");

    @Test
    void aShareReportedOfZeroGivesTheExpectedLosses() {
        Run run = run(LAYER, 1, List.of());

        assertThat(newest(run, "layer-development").ultimate()).isCloseTo(120_000, within(1e-6));
        assertThat(newest(run, "layer-development").notes())
                .extracting(Note::kind)
                .contains(Note.Kind.FALLBACK);
        assertThat(newest(run, "selected").ultimate()).isCloseTo(120_000, withinPercentage(10));
        for (String prior : List.of("layer-elf", "layer-frequency-severity", "layer-difference")) {
            assertThat(newest(run, prior + "-bf").ultimate())
                    .isPositive()
                    .isEqualTo(newest(run, prior).ultimate());
        }
    }

    /** Its claims are half the usual size, so none is over the data limit, and its premium says that it is twice as large. */
    @Test
    void anOriginWithNoLargeClaimExpectsThemByItsPremium() {
        List<Cell> premiums = IntStream.rangeClosed(2020, NEWEST)
                .mapToObj(year -> Cell.of(
                        Origin.year(year),
                        LocalDate.of(year, 12, 31),
                        Measure.PREMIUM,
                        BigDecimal.valueOf(year == NEWEST ? 2e6 : 1e6)))
                .toList();
        Run run = run(LAYER, 0.5, premiums);

        assertThat(newest(run, "layer-development").ultimate()).isCloseTo(240_000, within(1e-6));
        // Two of a year's four large claims are known at 12 months, so four of its eight are still to come.
        assertThat(Runs.steps(run.working(), "layer-frequency-severity", FrequencySeverity.Steps.class)
                        .origins()
                        .get(4)
                        .ultimateCount())
                .isCloseTo(4, withinPercentage(1));
        assertThat(FROM_CLAIMS).allSatisfy(method -> {
            assertThat(newest(run, method).ultimate()).isPositive();
            assertThat(newest(run, method).note()).contains("in proportion to premium");
        });
    }

    @Test
    void withNoPremiumTheGroundUpLossesShowItsSize() {
        Line line = newest(run(LAYER, 0.5, List.of()), "layer-development");

        assertThat(line.ultimate()).isCloseTo(60_000, within(1e-6));
        assertThat(line.note()).contains("in proportion to ground-up losses");
    }

    @Test
    void aLayerThatNoClaimHasReachedHasNoUnnotedZero() {
        Run run = run("layer: {attachment: 300000, limit: 100000, dataLimit: 50000}", 1, List.of());

        assertThat(newest(run, "selected").ultimate()).isPositive();
        assertThat(run.indications())
                .filteredOn(indication -> indication.method().startsWith("layer-"))
                .flatExtracting(Indication::lines)
                .filteredOn(line -> line.origin().equals("2024") && (line.declined() || line.ultimate() == 0))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line.notes()).isNotEmpty());
    }

    @Test
    void theEndOfKnownClaimsDevelopmentIsNoted() {
        Run run = run(LAYER, 1, List.of());

        assertThat(List.of("layer-individual-claim", "layer-simulation"))
                .allSatisfy(method ->
                        assertThat(run.indication(method).total().note()).contains("not to develop past 60 months"));
    }

    private static Line newest(Run run, String method) {
        return run.indication(method).line(String.valueOf(NEWEST));
    }

    private static Run run(String layer, double newestScale, List<Cell> volumes) {
        List<Listing> listings = IntStream.rangeClosed(2020, NEWEST)
                .mapToObj(year -> listing(year, newestScale))
                .toList();
        return Runs.latest(
                SegmentData.NONE
                        .plus(volumes, listings)
                        .layer(Settings.of(layer).layer(), LocalDate.MAX),
                layer);
    }

    private static Listing listing(int valued, double newestScale) {
        List<Claim> claims = new ArrayList<>();
        for (int year = 2020; year <= valued; year++) {
            for (int i = 0; i < CLAIMS.length; i++) {
                double reported = 1_000 * CLAIMS[i][Math.min(2, valued - year)] * (year == NEWEST ? newestScale : 1);
                claims.add(new Claim(10L * year + i, Origin.year(year), null, BigDecimal.valueOf(reported)));
            }
        }
        return new Listing(LocalDate.of(valued, 12, 31), claims);
    }
}
