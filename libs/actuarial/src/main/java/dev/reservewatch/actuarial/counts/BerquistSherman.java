package dev.reservewatch.actuarial.counts;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BerquistShermanAssumptions.Adjustment;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.modelling.PooledTrend;
import dev.reservewatch.actuarial.modelling.YearlyRate;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Fitting;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.tail.Tail;
import dev.reservewatch.actuarial.tail.TailFactors;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * After Berquist and Sherman, "Loss Reserve Adequacy Testing: A Comprehensive, Systematic Approach". The history is
 * restated as if claims had always been closed, and reserved for, as on the latest diagonal. Chain ladder does the rest.
 */
public record BerquistSherman(Basis basis) implements FurtherMethod {
    private static final Note LEFT_OUT =
            Note.fallback("Cells that lack a claim count cannot be adjusted, and are left out.");

    /**
     * The working.
     *
     * @param trend by which average case reserves were taken back, if they were
     * @param adjusted the whole triangle, with the latest diagonal as it was
     */
    public record Steps(
            Adjustment adjustment,

            @Figure(kind = RATIO, label = "Yearly trend") @Nullable
            Double trend,

            List<Age> ages,
            List<Adjusted> adjusted,
            List<ChainLadder.Row> origins)
            implements Working {}

    /**
     * The latest diagonal at one age, and the adjusted triangle's factor from it.
     *
     * @param caseTrend of the actual average case reserves at that age, which helps to choose the trend
     */
    public record Age(
            @Figure(kind = COUNT, label = "Age in months") int age,

            @Figure(kind = RATIO, label = "Disposal rate") @Nullable
            Double disposalRate,

            @Figure(kind = AMOUNT, label = "Average case reserve") @Nullable
            Double averageCase,

            @Figure(kind = RATIO, label = "Its yearly trend") @Nullable
            Double caseTrend,

            @Figure(kind = FACTOR, label = "Adjusted factor") @Nullable
            Double factor) {}

    /** One cell. Its reported losses are given where they are the basis. */
    public record Adjusted(
            Origin origin,
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = COUNT, label = "Closed claims") double closed,
            @Figure(kind = AMOUNT, label = "Paid") double paid,

            @Figure(kind = AMOUNT, label = "Reported") @Nullable
            Double reported) {}

    @Override
    public String name() {
        return basis.label() + "-berquist-sherman";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        Adjustment adjustment = study.assumptions().berquistSherman().adjust();
        if (adjustment == (basis == Basis.PAID ? Adjustment.CASE_ADEQUACY : Adjustment.SETTLEMENT_RATE)) {
            return Outcome.declined(
                    "The adjustment in berquistSherman.adjust does not alter " + basis.label() + " losses.");
        }
        return Settlement.of(study).flatMap(settlement -> {
            if (basis == Basis.PAID) {
                return develop(
                        study,
                        settlement,
                        new Restated(settlement.adjusted(), Adjustment.SETTLEMENT_RATE, null, settlement.notes()));
            }
            boolean both = adjustment == Adjustment.BOTH;
            YearlyRate trend = trend(study, settlement);
            ClaimHistory history = atTodaysAdequacy(both ? settlement.adjusted() : settlement.actual(), trend);
            return develop(
                    study,
                    settlement,
                    new Restated(
                            history,
                            adjustment,
                            trend.rate(),
                            Notes.union(both ? settlement.notes() : List.of(), trend.notes())));
        });
    }

    private record Restated(
            ClaimHistory history,
            Adjustment adjustment,
            @Nullable Double trend,
            List<Note> notes) {}

    static YearlyRate trend(Study study, Settlement settlement) {
        Double given = givenTrend(study);
        return given != null
                ? YearlyRate.given(given)
                : YearlyRate.measured(
                        settlement.severityTrend(), "The trend of paid severity", "berquistSherman.trend");
    }

    static @Nullable Double givenTrend(Study study) {
        Double own = study.assumptions().berquistSherman().trend();
        return own != null ? own : study.assumptions().claimCounts().severityTrend();
    }

    /** Each open claim is reserved as the latest diagonal's are, at its own origin's prices. With none open there, the cell stands. */
    private static ClaimHistory atTodaysAdequacy(ClaimHistory history, YearlyRate trend) {
        return history.restated(cell -> {
            ClaimCell latest = history.latestAt(cell.age());
            double average = latest.averageCase() / trend.over(latest.origin().yearsAfter(cell.origin()));
            return Double.isNaN(average)
                    ? cell
                    : new ClaimCell(
                            cell.origin(),
                            cell.age(),
                            cell.paid(),
                            cell.paid() + Math.max(0, cell.open()) * average,
                            cell.claims(),
                            cell.closed());
        });
    }

    private Outcome<Projection> develop(Study study, Settlement settlement, Restated restated) {
        Snapshot actual = study.snapshot();
        List<Cell> cells = new ArrayList<>();
        List<Note> notes = restated.notes;
        for (Cell cell : actual.known().cells()) {
            Cell adjusted = adjusted(actual, restated.history, cell);
            notes = adjusted.hasLosses() == cell.hasLosses() ? notes : Notes.union(notes, List.of(LEFT_OUT));
            cells.add(adjusted);
        }
        List<Note> shared = notes;
        Study adjusted = new Study(
                Snapshot.of(Experience.of(cells), actual.valuation()), study.assumptions(), withTailOf(study));
        return adjusted.projection(new ChainLadder(basis))
                .map(chainLadder -> Projection.of(
                        actual,
                        cohort -> chainLadder.of(cohort).map(ultimate -> ultimate.restingOn(shared)),
                        () -> steps(
                                settlement,
                                restated,
                                adjusted.development(basis).orThrow(),
                                (ChainLadder.Steps) chainLadder.working().get())));
    }

    /** The tail is the segment's own. One that was fitted to restated cells would follow the noise that they add. */
    private static Fitting withTailOf(Study actual) {
        return (snapshot, basis, assumptions, premiums, rules) -> Development.of(
                        snapshot, basis, assumptions, premiums, rules)
                .map(adjusted -> actual.development(basis)
                        .optional()
                        .filter(own -> own.selection()
                                .grid()
                                .equals(adjusted.selection().grid()))
                        .map(own -> joined(adjusted, own))
                        .orElse(adjusted));
    }

    private static Development joined(Development adjusted, Development own) {
        Selection factors = adjusted.selection();
        DevelopmentPattern pattern = TailFactors.lasting(
                factors, own.pattern(), Math.max(0, own.pattern().endAge() - factors.tailAge() + 11) / 12);
        return new Development(
                own.basis(),
                adjusted.losses()
                        .withTail(new Tail(
                                own.tail().method(),
                                pattern,
                                null,
                                null,
                                own.tail().notes(),
                                own.tail().weighing(),
                                null)),
                own.backCast());
    }

    /** An origin's latest losses never change, and nor does the prior row. */
    private Cell adjusted(Snapshot actual, ClaimHistory history, Cell cell) {
        int month = Months.of(cell.valuation());
        if (!(cell.origin() instanceof Origin origin)
                || actual.triangle(basis)
                        .find(origin)
                        .filter(row -> row.latestMonth() > month)
                        .isEmpty()) {
            return cell;
        }
        Map<Measure, BigDecimal> amounts = new HashMap<>(cell.amounts());
        amounts.keySet().removeAll(List.of(Measure.PAID, Measure.REPORTED));
        history.row(origin).stream().filter(counted -> counted.month() == month).forEach(counted -> {
            amounts.put(Measure.PAID, BigDecimal.valueOf(counted.paid()));
            Numbers.finite(counted.reported())
                    .ifPresent(reported -> amounts.put(Measure.REPORTED, BigDecimal.valueOf(reported)));
        });
        return new Cell(origin, cell.valuation(), amounts);
    }

    private Steps steps(
            Settlement settlement, Restated restated, Development development, ChainLadder.Steps chainLadder) {
        ClaimHistory actual = settlement.actual();
        Selection factors = development.selection();
        List<Age> ages = new ArrayList<>();
        actual.points(cell -> StrictMath.log(cell.averageCase()), cell -> 1)
                .forEach((age, points) -> ages.add(new Age(
                        age,
                        Numbers.orNull(settlement.disposalRate(age)),
                        Numbers.orNull(actual.latestAt(age).averageCase()),
                        PooledTrend.of(List.of(points)).map(PooledTrend::growth).orElse(null),
                        factors.grid().contains(age) && age < factors.tailAge()
                                ? Numbers.orNull(development.pattern().factor(age))
                                : null)));
        return new Steps(
                restated.adjustment,
                restated.trend,
                ages,
                restated.history.cells().stream()
                        .map(cell -> new Adjusted(
                                cell.origin(),
                                cell.age(),
                                cell.closed(),
                                cell.paid(),
                                basis == Basis.PAID ? null : Numbers.orNull(cell.reported())))
                        .toList(),
                chainLadder.origins());
    }
}
