package dev.reservewatch.actuarial.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.alert.Findings;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.benchmark.Group;
import dev.reservewatch.actuarial.benchmark.Member;
import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On any book, every method gives a finite number or a reason, and can show its working. */
class DegenerateBooksTest {
    private static final int BOOKS = Integer.getInteger("books", 60);

    private static final String QUICK = "bootstrap: {trials: 100}";
    private static final String LAYER = "layer: {attachment: 100, limit: 100, simulation: {trials: 100}}";
    private static final List<String> TAILS =
            List.of("auto", "auto", "auto", "none", "bondy", "booked", "exponential", "inverse-power", "all-prior");

    private static final List<String> FURTHER = List.of(
            "{glm: {power: 2}, clark: {curve: weibull, maxAge: 24}, inflation: {past: 0.1, future: -0.2}, development: {periods: 1}}",
            "{onLevel: {trend: 0.1, rateChanges: [{effective: 2001-02-03, change: 0.5}]}, calendarTrend: {perVolume: true, changesAfter: 2001-12-31}}",
            "{development: {exclude: [{origin: 2000}, {age: 12}, {valuation: 2002-12-31}]}, claimCounts: {poolFrom: 1, closedTail: 2}, berquistSherman: {interpolation: linear}}");

    /** Months in an origin, and between valuations. */
    private static final int[][] GRAINS = {{12, 12}, {12, 12}, {12, 3}, {3, 3}, {3, 12}, {1, 1}, {6, 6}};

    private static final double[] SCALES = {1, 1, 1_000, 1e-9, 1e14};
    private static final List<Measure> MEASURES = List.of(
            Measure.PAID,
            Measure.REPORTED,
            Measure.BOOKED,
            Measure.PREMIUM,
            Measure.EXPOSURE,
            Measure.REPORTED_COUNT,
            Measure.CLOSED_COUNT);

    static IntStream seeds() {
        return IntStream.range(0, BOOKS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void triangles(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Experience book = book(random);

        check(book, Settings.of(QUICK, "tail: {method: " + TAILS.get(random.nextInt(TAILS.size())) + "}"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void trianglesUnderTheFurtherMethodsChoices(int seed) {
        check(
                book(new Random(new SplittableRandom(-seed).nextLong())),
                Settings.of(QUICK, FURTHER.get(seed % FURTHER.size())));
    }

    /** The benchmark is made from books that are just as odd, and of other grains. */
    @ParameterizedTest
    @MethodSource("seeds")
    void trianglesWithABenchmark(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Member> members = IntStream.range(0, 1 + random.nextInt(6))
                .mapToObj(i -> Member.of("book-" + i, book(random), LocalDate.MAX, 1))
                .flatMap(Optional::stream)
                .toList();
        Benchmark benchmark = Group.of(members, null, null)
                .map(Group::benchmark)
                .optional()
                .orElse(Settings.of("benchmark: {paid: {toUltimate: {12: 3}}}")
                        .paid()
                        .benchmark());
        check(
                book(random),
                Settings.of(QUICK, "tail: {method: " + TAILS.get(random.nextInt(TAILS.size())) + "}")
                        .withBenchmark(benchmark));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void layers(int seed) {
        Assumptions assumptions = Settings.of(QUICK, LAYER);
        List<Listing> listings = listings(new Random(new SplittableRandom(seed).nextLong()));

        check(SegmentData.NONE.plus(List.of(), listings).layer(assumptions.layer(), LocalDate.MAX), assumptions);
    }

    /** A run turns an exception into a refusal, so any that it caught is thrown again here. */
    private static void check(Experience book, Assumptions assumptions) {
        Run run = Run.of(book, book.valuations().last(), assumptions, Methods.all());
        RunWorking working = run.working();
        run.faults().forEach((subject, fault) -> {
            throw new AssertionError(subject + " threw", fault);
        });

        checkRanges(run);
        working.methods().forEach((name, steps) -> {
            if (Methods.named(name).orElseThrow() instanceof FurtherMethod) {
                assertThat(steps.toString()).as(name).doesNotContain("NaN", "Infinity");
            }
        });
        for (Indication indication :
                Stream.concat(run.indications().stream(), run.earned().stream()).toList()) {
            for (Line line : indication.lines()) {
                if (line.declined()) {
                    assertThat(line.notes())
                            .as(indication.method())
                            .extracting(Note::kind)
                            .contains(Note.Kind.REFUSAL);
                } else {
                    assertThat(line.ultimate()).as(indication.method()).isFinite();
                    assertThat(working.methods()).containsKey(indication.method());
                }
            }
        }
    }

    private static void checkRanges(Run run) {
        Findings.of(run.study(), List.of());
        for (Indication indication : run.indications()) {
            for (Horizon horizon : Horizon.values()) {
                RunRanges.of(run, indication.method(), horizon == Horizon.ONE_YEAR, horizon)
                        .ifPresent(outcome -> {
                            assertThat(outcome.whyDeclined()).doesNotContain("A fault");
                            outcome.optional().stream()
                                    .flatMap(ranges ->
                                            Stream.concat(ranges.cohorts().values().stream(), ranges.total().stream()))
                                    .forEach(range -> assertThat(
                                                    List.of(range.at(0.005), range.at(0.5), range.at(0.995)))
                                            .as(indication.method())
                                            .isSorted()
                                            .allMatch(Double::isFinite));
                        });
            }
        }
    }

    private static Experience book(Random random) {
        int[] grain = GRAINS[random.nextInt(GRAINS.length)];
        Origin first = new Origin(2000 * 12, grain[0]);
        int valuations = 1 + random.nextInt(grain[1] == 12 ? 7 : 16);
        double scale = SCALES[random.nextInt(SCALES.length)];
        double oddness = random.nextDouble() * random.nextDouble();
        List<Cohort> cohorts = new ArrayList<>(random.nextBoolean() ? List.of(AllPrior.before(first)) : List.of());
        IntStream.range(0, Math.max(1, valuations * grain[1] / grain[0]))
                .mapToObj(first::plus)
                .forEach(cohorts::add);
        List<Measure> measures = MEASURES.stream()
                .filter(measure -> measure == Measure.PAID || random.nextInt(4) > 0)
                .toList();

        List<Cell> cells = new ArrayList<>();
        for (Cohort cohort : cohorts) {
            for (Measure measure : measures) {
                double amount = 0;
                int steps = 0;
                for (int i = 1; i <= valuations; i++) {
                    int month = first.monthAtAge(i * grain[1]);
                    if (cohort instanceof Origin origin && origin.firstMonth() > month) {
                        continue;
                    }
                    amount = random.nextDouble() < oddness ? odd(random, amount) : amount + 100 * Math.pow(0.6, steps);
                    steps++;
                    boolean hole = random.nextDouble() < oddness / 3 && !(cohort.equals(first) && i == 1);
                    if (!hole) {
                        cells.add(Cell.of(cohort, Months.lastDay(month), measure, BigDecimal.valueOf(amount * scale)));
                    }
                }
            }
        }
        return Experience.of(cells);
    }

    private static double odd(Random random, double before) {
        double[] choices = {0, 0, before, before, -before, before / 2, before + 1e-7, 1e-6, 1e6, -1};
        return choices[random.nextInt(choices.length)];
    }

    private static List<Listing> listings(Random random) {
        int years = 1 + random.nextInt(5);
        int claimsInYear = 1 + random.nextInt(8);
        double usual = 30 * Math.pow(3, random.nextInt(4));
        List<Listing> listings = new ArrayList<>();
        for (int valued = 2000; valued < 2000 + years; valued++) {
            List<Claim> claims = new ArrayList<>();
            for (int i = 0; i < claimsInYear * (valued - 1999); i++) {
                double size = random.nextInt(3) == 0 ? odd(random, usual) : usual * random.nextDouble();
                if (i == 0 || random.nextInt(6) > 0) {
                    claims.add(new Claim(
                            i,
                            Origin.year(2000 + i / claimsInYear),
                            BigDecimal.valueOf(size / 2),
                            BigDecimal.valueOf(size)));
                }
            }
            listings.add(new Listing(LocalDate.of(valued, 12, 31), claims));
        }
        return listings;
    }
}
