package dev.reservewatch.actuarial.layer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Cover;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.reference.CanonicalCsv;
import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Printed;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Edward D. Dew and Barton W. Hedges, "Reserving for Excess Layers: A Guide to Practical Reserving Applications". */
class DewHedgesTest {
    private static final String FIGURES = "dew-hedges/printed.csv";
    private static final String SETTINGS = Examples.settings("excess-layer");
    private static final Experience DATA = Examples.data("excess-layer");
    private static final LayerAssumptions LAYER = Settings.of(SETTINGS).layer();
    private static final Map<String, String> METHODS = Map.of(
            "development",
            "development",
            "pinto_gogol",
            "pinto-gogol",
            "elf",
            "elf",
            "elf_bf",
            "elf-bf",
            "pareto1",
            "frequency-severity",
            "pareto2",
            "frequency-severity",
            "pareto1_bf",
            "frequency-severity-bf",
            "difference",
            "difference");

    @Test
    void reproducesExhibitsOneToFour() {
        Run one = Runs.latest(DATA, SETTINGS);
        Run two = Runs.latest(
                DATA,
                SETTINGS,
                "layer: {attachment: 250000, limit: 250000, severity: {distribution: two-parameter-pareto, q: 1.8, b: 1070, detrendCountLimit: false}}");

        assertThat(Printed.check(
                        "layer",
                        (quantity, origin, age) -> figure(quantity.startsWith("pareto2") ? two : one, quantity, origin),
                        FIGURES))
                .isEqualTo(125);
    }

    /** To about a dollar, on the unrounded pattern, with the printed intermediate figures in place of rounded inputs. */
    @Test
    void reproducesTheSharpFigures() {
        List<Cell> cells = new ArrayList<>(DATA.cells());
        for (Map<String, String> row : rows("printed-intermediates")) {
            double perClaim = Math.pow(0.8, 1.8) * 250_000 / 0.8 * (1 - Math.pow(0.5, 0.8));
            cells.add(new Cell(
                    Origin.parse(row.get("origin")),
                    LocalDate.of(1994, 12, 31),
                    Map.of(
                            Measure.LARGE_LOSSES,
                            new BigDecimal(row.get("elf_base_ultimate")),
                            Measure.LARGE_COUNT,
                            BigDecimal.valueOf(number(row, "pareto1_ultimate") / perClaim))));
        }
        Run run = Runs.latest(
                Experience.of(cells),
                SETTINGS,
                "layer: {attachment: 250000, limit: 250000, sharesReported: {layer: {12: %s, 24: %s, 36: %s, 48: %s, 60: %s}}, toUltimate: {large-count: {12: 1, 24: 1}, large-losses: {12: 1, 24: 1}}}"
                        .formatted(25.0 / 146, 50.0 / 146, 64.0 / 146, 78.0 / 146, 88.0 / 146));

        assertThat(Printed.check("sharp", (quantity, origin, age) -> figure(run, quantity, origin), FIGURES))
                .isEqualTo(36);
    }

    private static double figure(Run run, String quantity, String origin) {
        String method = METHODS.get(quantity.replaceFirst("_(ultimate|unreported)$", ""));
        if (method != null) {
            Line line = run.indication("layer-" + method).line(origin);
            return quantity.endsWith("ultimate") ? line.ultimate() : line.ibnr();
        }
        RunWorking working = run.working();
        IntStream places =
                origin.equals("total") ? IntStream.range(0, 5) : IntStream.of(Integer.parseInt(origin) - 1990);
        return places.mapToDouble(i -> {
                    PintoGogol.Row pinto = Runs.steps(working, "layer-pinto-gogol", PintoGogol.Steps.class)
                            .origins()
                            .get(i);
                    ElfMethod.Row elf = Runs.steps(working, "layer-elf", ElfMethod.Steps.class)
                            .origins()
                            .get(i);
                    FrequencySeverity.Row counts = Runs.steps(
                                    working, "layer-frequency-severity", FrequencySeverity.Steps.class)
                            .origins()
                            .get(i);
                    Difference.Row limited = Runs.steps(working, "layer-difference", Difference.Steps.class)
                            .origins()
                            .get(i);
                    return switch (quantity) {
                        case "pinto_gogol_factor" -> 1 / pinto.shareReported();
                        case "pinto_gogol_share_reported" -> pinto.shareReported();
                        case "elf_share_of_ground_up" -> elf.attachmentFactor() - elf.exhaustionFactor();
                        case "elf_share_of_base" ->
                            (elf.attachmentFactor() - elf.exhaustionFactor()) / elf.baseFactor();
                        case "elf_base_ultimate" -> elf.baseUltimate();
                        case "ultimate_count" -> counts.ultimateCount();
                        case "pareto1_count", "pareto2_count" -> counts.countInLayer();
                        case "pareto1_severity", "pareto2_severity" -> counts.severity();
                        case "detrend_factor" -> counts.trendFactor();
                        case "limited_500k_ultimate" -> limited.upperUltimate();
                        case "limited_250k_ultimate" -> limited.lowerUltimate();
                        case "difference_reported" -> limited.upperReported() - limited.lowerReported();
                        default -> throw new AssertionError(quantity);
                    };
                })
                .sum();
    }

    @Test
    void reproducesTheCountTriangle() {
        Experience counts = CanonicalCsv.experience(Sources.text(Sources.paper("dew-hedges/claim-counts.csv")));
        BiFunction<String, Integer, DevelopmentWorking.Age> at = (settings, age) ->
                Runs.latest(counts, settings).working().reported().ages().get(age / 12 - 1);
        String selected =
                "development: {factors: {12: 5, 24: 2.25, 36: 1.9, 48: 1.5, 60: 1.25, 72: 1.175, 84: 1.065, 96: 1.1}}\ntail: {method: none}";

        assertThat(Printed.check(
                        "counts",
                        (quantity, origin, age) -> switch (quantity) {
                            case "detrended_data_limit" ->
                                new Cover(LAYER, Origin.year(1994)).countLimit(Origin.parse(origin));
                            case "link_ratio" ->
                                at.apply("{}", age)
                                        .links()
                                        .get(Integer.parseInt(origin) - 1987)
                                        .ratio();
                            case "simple_average_all" ->
                                at.apply("development: {average: simple}", age).average();
                            case "simple_average_3" ->
                                at.apply("development: {average: simple, periods: 3}", age)
                                        .average();
                            default -> at.apply(selected, age).toUltimate();
                        },
                        FIGURES))
                .isEqualTo(56);
    }

    @Test
    void reproducesExhibitFive() {
        for (Map<String, String> claim : rows("claims")) {
            Listing listing = new Listing(
                    LocalDate.of(1994, 12, 31),
                    List.of(new Claim(
                            1, Origin.parse(claim.get("origin")), null, new BigDecimal(claim.get("reported")))));
            String settings =
                    "layer: {attachment: 250000, limit: 250000, dataLimit: 100000, unreportedClaims: false, sharesReported: {known-claims: "
                            + "{12: 0.3509, 24: 0.5931, 36: 0.7117, 48: 0.7842, 60: 0.8255, 72: 0.8536, 84: 0.8791, 96: 0.8979}}}";
            Run run = Runs.latest(
                    SegmentData.NONE
                            .plus(List.of(), List.of(listing))
                            .layer(Settings.of(settings).layer(), listing.valuation()),
                    settings);
            double ultimate = Runs.steps(run.working(), "layer-individual-claim", IndividualClaim.Steps.class)
                    .largestClaims()
                    .get(0)
                    .ultimate();

            assertThat(Printed.check(
                            "claim-" + claim.get("claim"),
                            (quantity, origin, age) -> quantity.equals("claim_ultimate")
                                    ? ultimate
                                    : run.indication("layer-individual-claim")
                                            .total()
                                            .ultimate(),
                            FIGURES))
                    .isEqualTo(2);
        }
        FrequencySeverity.Row expected = Runs.steps(
                        Runs.latest(DATA, SETTINGS).working(),
                        "layer-frequency-severity",
                        FrequencySeverity.Steps.class)
                .origins()
                .get(0);
        List<IndividualClaim.Row> years = rows("known-claims").stream()
                .map(row -> IndividualClaim.Row.of(
                        Origin.parse(row.get("origin")),
                        1,
                        number(row, "projected_layer_loss"),
                        0,
                        (long) number(row, "projected_claims_in_layer"),
                        row.get("expected_claims_in_layer").isEmpty()
                                ? expected.countInLayer()
                                : number(row, "expected_claims_in_layer"),
                        expected.severity()))
                .toList();

        assertThat(Printed.check(
                        "individual",
                        (quantity, origin, age) -> years.stream()
                                .filter(row -> origin.equals("total")
                                        || row.origin().label().equals(origin))
                                .mapToDouble(row -> quantity.equals("ibnr_count")
                                        ? row.unreportedCount()
                                        : quantity.equals("ibnr_loss") ? row.unreportedLoss() : row.ultimate())
                                .sum(),
                        FIGURES))
                .isEqualTo(14);
    }

    @Test
    void reproducesTheTrialOfExhibitSix() {
        int checked = 0;
        for (Map<String, String> row : Stream.concat(
                        rows("trial-known-claims").stream(), rows("trial-ibnr-claims").stream())
                .toList()) {
            double loss = row.containsKey("drawn_loss")
                    ? number(row, "drawn_loss")
                    : number(row, "reported") * number(row, "drawn_factor");
            checked += Printed.check(
                    "record-" + row.get("record"),
                    (quantity, origin, age) -> switch (quantity) {
                        case "lookup_value" ->
                            FactorDistribution.lookUp(number(row, "random"), number(row, "size_percentile"), -0.25);
                        case "projected_loss" -> loss;
                        default -> LAYER.terms(Origin.parse(origin)).of(loss);
                    },
                    FIGURES);
        }
        assertThat(checked).isEqualTo(63);
    }

    @Test
    void reproducesTheTwoSmallExamples() {
        List<Map<String, String>> ten = rows("ten-claims");
        List<Map<String, String>> three = rows("inflation-example");

        assertThat(ten.stream()
                        .mapToInt(row -> Printed.check(
                                "ten-claims-" + row.get("claim"),
                                (quantity, origin, age) -> knownClaimFactor(List.of(row)),
                                FIGURES))
                        .sum())
                .isEqualTo(10);
        assertThat(Printed.check("ten-claims", (quantity, origin, age) -> knownClaimFactor(ten), FIGURES))
                .isEqualTo(1);
        assertThat(three.stream()
                        .mapToInt(row -> Printed.check(
                                "inflation-" + row.get("claim"),
                                (quantity, origin, age) -> excess(List.of(row), origin),
                                FIGURES))
                        .sum())
                .isEqualTo(5);
        assertThat(Printed.check("inflation", (quantity, origin, age) -> excess(three, origin), FIGURES))
                .isEqualTo(2);
    }

    private static double knownClaimFactor(List<Map<String, String>> claims) {
        Function<String, Stream<Claim>> listed = column -> claims.stream()
                .map(row -> new Claim(
                        Long.parseLong(row.get("claim")), Origin.year(2000), null, new BigDecimal(row.get(column))));
        Run run = layer(
                "layer: {attachment: 1000, limit: 1000, unreportedClaims: false}",
                new Listing(
                        LocalDate.of(2000, 12, 31),
                        listed.apply("reported_at_12").toList()),
                new Listing(
                        LocalDate.of(2001, 12, 31),
                        Stream.concat(
                                        listed.apply("reported_at_24"),
                                        Stream.of(new Claim(0, Origin.year(2001), null, BigDecimal.ONE)))
                                .toList()));
        return Runs.steps(run.working(), "layer-individual-claim", IndividualClaim.Steps.class)
                .origins()
                .get(1)
                .factor();
    }

    private static double excess(List<Map<String, String>> claims, String origin) {
        return layer(
                        "layer: {attachment: 100000, limit: 1000000}",
                        new Listing(
                                LocalDate.of(1993, 12, 31),
                                claims.stream()
                                        .map(row -> new Claim(
                                                Long.parseLong(row.get("claim")),
                                                Origin.parse(origin),
                                                null,
                                                new BigDecimal(row.get("loss_in_1992"))
                                                        .multiply(
                                                                new BigDecimal(origin.equals("1993") ? "1.15" : "1"))))
                                        .toList()))
                .indication("selected")
                .total()
                .reported();
    }

    private static Run layer(String settings, Listing... listings) {
        return Runs.latest(
                SegmentData.NONE
                        .plus(List.of(), List.of(listings))
                        .layer(Settings.of(settings).layer(), LocalDate.MAX),
                settings);
    }

    private static List<Map<String, String>> rows(String file) {
        return Sources.csv(Sources.paper("dew-hedges/" + file + ".csv"));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
