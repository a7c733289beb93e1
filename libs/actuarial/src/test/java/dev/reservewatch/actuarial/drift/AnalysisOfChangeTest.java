package dev.reservewatch.actuarial.drift;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.reference.QuarterlyBook;
import dev.reservewatch.actuarial.run.IdentitiesTest;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisOfChangeTest {
    private static final ChainLadder PAID = new ChainLadder(Basis.PAID);
    private static final Assumptions NO_TAIL = Assumptions.of(Sketch.noTail());

    @Test
    void eachStepIsOneChange() {
        Study from = study(Sketch.paid("2010: 100 200", "2011: 100"), NO_TAIL);
        Study to = study(
                Sketch.paid("2010: 100 200 220", "2011: 110 250", "2012: 50"),
                Assumptions.of(Sketch.noTail().withTail(TailAssumptions.constant(1.1))));
        double refitted = 250 * 0.1 + 50 * (450.0 / 210 * 1.1 - 1);

        AnalysisOfChange change = AnalysisOfChange.of(from, to, PAID).orThrow();

        assertThat(change.opening()).isEqualByComparingTo("100");
        assertThat(change.steps().stream()
                        .mapToDouble(step -> step.amount().doubleValue())
                        .toArray())
                .containsExactly(
                        new double[] {10, -110, 0, 50, refitted - 50, 0, 0.1 * (520 + refitted)}, within(1e-9));
    }

    @Test
    void aSurpriseIsCarriedToUltimateOnTheEarlierPattern() {
        Study from = study(Sketch.paid("2009: 100 200 300", "2010: 100 200", "2011: 100"), NO_TAIL);
        Study to = study(Sketch.paid("2009: 100 200 300 300", "2010: 100 200 300", "2011: 100 240"), NO_TAIL);

        ActualVersusExpected movement =
                ActualVersusExpected.of(from, to.snapshot(), Basis.PAID).orThrow();

        assertThat(movement.expected()).isCloseTo(200, within(1e-9));
        assertThat(movement.actual()).isEqualTo(240);
        assertThat(AnalysisOfChange.of(from, to, PAID)
                        .orThrow()
                        .steps()
                        .get(2)
                        .amount()
                        .doubleValue())
                .isCloseTo(40 * 0.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "EARNED_TO_DATE, selected,      2025-03-31, 2025-06-30",
        "EARNED_TO_DATE, reported-bf,   2024-09-30, 2025-03-31",
        "WHOLE_ONCE,     paid-cape-cod, 2025-09-30, 2025-12-31"
    })
    void newlyEarnedMonthsAreNewExposure(QuarterlyBook.Premium premium, String method, LocalDate from, LocalDate to) {
        QuarterlyBook book = new QuarterlyBook(0.2, false, premium, 12);
        Experience data = book.experience();
        double incurred = book.incurred(from, to);
        double paid = book.unpaid(from) + incurred - book.unpaid(to);

        AnalysisOfChange change = AnalysisOfChange.of(
                        new Study(Snapshot.of(data, from), Assumptions.DEFAULT),
                        new Study(Snapshot.of(data, to), Assumptions.DEFAULT),
                        Methods.named(method).orElseThrow())
                .orThrow();

        // A new origin enters net of what it has paid, so that is no part of the run-off.
        double paidOnNew = from.getYear() == to.getYear()
                ? 0
                : Snapshot.of(data, to)
                        .triangle(Basis.PAID)
                        .latest(Origin.year(to.getYear()))
                        .orElseThrow();
        assertThat(change.steps().stream()
                        .mapToDouble(step -> step.amount().doubleValue())
                        .toArray())
                .containsExactly(
                        new double[] {0, paidOnNew - paid, 0, incurred - paidOnNew, 0, 0, 0}, within(0.005 * incurred));
        assertThat(change.closing().doubleValue()).isCloseTo(book.unpaid(to), within(0.005 * incurred));
    }

    @Test
    void whatIsBookedForNewMonthsIsNoSurprise() {
        Sketch before = Sketch.ages(3, 3).rows(Measure.PAID, "2025: 10").rows(Measure.BOOKED, "2025: 250");
        Sketch after = Sketch.ages(3, 3).rows(Measure.PAID, "2025: 10 40").rows(Measure.BOOKED, "2025: 250 500");

        AnalysisOfChange change = AnalysisOfChange.of(study(before, NO_TAIL), study(after, NO_TAIL), new Booked())
                .orThrow();

        assertThat(change.steps().get(3).amount()).isEqualByComparingTo("250");
    }

    @Property(tries = 15, seed = "4")
    void theStepsAddUpExactlyForEveryMethod(@ForAll long seed) {
        Experience data = IdentitiesTest.segment(new Random(seed), seed % 2 == 0);
        Study to = new Study(Snapshot.of(data, data.valuations().last()), Assumptions.DEFAULT);
        Study from = new Study(
                Snapshot.of(
                        data,
                        requireNonNullElse(
                                data.valuations().lower(data.valuations().last()),
                                data.valuations().last())),
                NO_TAIL);

        for (ReservingMethod method : Methods.wanted(to)) {
            AnalysisOfChange.of(from, to, method)
                    .optional()
                    .ifPresent(change -> assertThat(change.steps().stream()
                                    .map(AnalysisOfChange.Step::amount)
                                    .reduce(change.opening(), BigDecimal::add))
                            .isEqualByComparingTo(change.closing()));
        }
    }

    private static Study study(Sketch data, Assumptions assumptions) {
        return data.run(assumptions).study();
    }
}
