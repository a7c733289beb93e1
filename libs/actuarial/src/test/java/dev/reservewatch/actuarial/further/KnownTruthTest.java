package dev.reservewatch.actuarial.further;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.alert.Findings;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.reference.ClaimsBook;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On simulated books in which something has changed, the method that is meant for it beats chain ladder. */
class KnownTruthTest {
    private static final int BOOKS = 50;
    private static final ClaimsBook FASTER = new ClaimsBook(12, 12, 1.4, 1, 0.04);
    private static final ClaimsBook STRONGER = new ClaimsBook(12, 12, 1, 1.3, 0.04);
    private static final ClaimsBook DEARER = new ClaimsBook(12, 12, 1, 1, 0.14);
    private static final String NO_TAIL = "tail: {method: none}";

    @Test
    void aSpeedUp() {
        beats(0.5, FASTER, "{}", "paid-chain-ladder", "paid-berquist-sherman", "disposal-rate");
    }

    @Test
    void caseStrengthening() {
        beats(0.5, STRONGER, "{}", "reported-chain-ladder", "reported-berquist-sherman");
    }

    @Test
    void bothAtOnce() {
        beats(0.5, new ClaimsBook(12, 12, 1.4, 1.3, 0.04), "{}", "reported-chain-ladder", "reported-berquist-sherman");
    }

    /** The actuary knows when it came, and the method measures how large it is. */
    @Test
    void anInflationShock() {
        beats(1, DEARER, "calendarTrend: {changesAfter: 2023-06-30}", "paid-chain-ladder", "paid-calendar-trend");
    }

    @Test
    void anInflationShockThatTheActuaryExpectsToLast() {
        beats(0.5, DEARER, "inflation: {future: 0.14}", "paid-chain-ladder", "paid-separation");
    }

    /** On any grain, and between its dates. Thin quarterly cells have zeros, for which the calendar trend declines. */
    @ParameterizedTest
    @CsvSource({"12, 12, false", "12, 3, false", "3, 3, false", "3, 12, false", "12, 12, true"})
    void onASteadyBookEveryMethodIsNearTheTruth(int originMonths, int step, boolean stub) {
        ClaimsBook.Simulated book = new ClaimsBook(originMonths, stub ? 3 : step, 1, 1, 0.04).simulate(1);
        LocalDate date = stub ? LocalDate.of(2025, 9, 30) : ClaimsBook.END;
        Experience data = Experience.of(book.data().cells().stream()
                .filter(cell -> !stub
                        || cell.valuation().getMonthValue() == 12
                        || cell.valuation().equals(date))
                .toList());
        Run run = Run.of(
                data,
                date,
                Settings.of(NO_TAIL, "{clark: {maxAge: 84, curve: weibull}, onLevel: {trend: 0.04}}"),
                Further.ALL);

        assertThat(run.indications())
                .filteredOn(one -> !(one.method().endsWith("calendar-trend")
                        && one.total().note().contains("above zero")))
                .hasSizeGreaterThanOrEqualTo(20)
                .allSatisfy(one -> assertThat(one.total().unpaid())
                        .as(one.method() + one.total().note())
                        .isCloseTo(book.ultimate() - one.total().paid(), withinPercentage(15)));
    }

    @Test
    void aShiftRaisesItsAlertAndASteadyBookSeldomDoes() {
        int books = 200;
        long falseAlarms = alerted(ClaimsBook.STEADY, books, Rule.SETTLEMENT_SHIFT, Rule.CASE_RESERVE_SHIFT);
        long faster = alerted(FASTER, BOOKS, Rule.SETTLEMENT_SHIFT);
        long stronger = alerted(STRONGER, BOOKS, Rule.CASE_RESERVE_SHIFT);
        System.out.printf(
                "Alerts: %d of %d steady books; of %d, %d faster and %d stronger%n",
                falseAlarms, books, BOOKS, faster, stronger);
        // Two rules, each at a significance of 1%.
        assertThat(falseAlarms).isLessThanOrEqualTo(books * 4 / 100);
        assertThat(faster).isGreaterThanOrEqualTo(BOOKS * 9 / 10);
        assertThat(stronger).isGreaterThanOrEqualTo(BOOKS * 9 / 10);
    }

    private static long alerted(ClaimsBook kind, int books, Rule... rules) {
        return IntStream.range(0, books)
                .mapToObj(seed ->
                        new Study(Snapshot.of(kind.simulate(seed).data(), ClaimsBook.END), Settings.of(NO_TAIL)))
                .filter(study -> Findings.of(study, List.of()).stream()
                        .anyMatch(finding -> List.of(rules).contains(finding.rule())))
                .count();
    }

    @Test
    void anAlertSaysWhichWayAndPointsToTheRemedy() {
        Study study = new Study(Snapshot.of(FASTER.simulate(1).data(), ClaimsBook.END), Settings.of(NO_TAIL));
        Run run = Run.of(study, Further.named("paid-chain-ladder", "paid-berquist-sherman"));

        Finding finding = Runs.only(Findings.of(study, List.of()), one -> one.rule() == Rule.SETTLEMENT_SHIFT);
        assertThat(finding.message()).contains("faster", "Berquist-Sherman", "below the paid chain ladder");
        assertThat(finding.atStake())
                .isCloseTo(
                        run.indications().get(0).total().ultimate()
                                - run.indications().get(1).total().ultimate(),
                        within(1e-3));
    }

    /** By the mean absolute error in the total unpaid. The others miss by under that share of what the first does. */
    private static void beats(double share, ClaimsBook kind, String settings, String... methods) {
        double[] errors = new double[methods.length];
        for (int seed = 0; seed < BOOKS; seed++) {
            ClaimsBook.Simulated book = kind.simulate(seed);
            Run run = Run.of(book.data(), ClaimsBook.END, Settings.of(NO_TAIL, settings), Further.named(methods));
            for (int i = 0; i < methods.length; i++) {
                Line total = run.indication(methods[i]).total();
                errors[i] += Math.abs(total.ultimate() - book.ultimate()) / (book.ultimate() - total.paid()) / BOOKS;
            }
        }
        System.out.printf(
                "%s: %s miss by %s%n",
                kind,
                List.of(methods),
                Arrays.stream(errors).mapToObj(Numbers::percent).toList());
        assertThat(Arrays.stream(errors).skip(1).boxed())
                .allSatisfy(error -> assertThat(error).isLessThan(share * errors[0]));
    }
}
