package dev.reservewatch.close;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Covers;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.run.EarnedIndications;
import dev.reservewatch.actuarial.run.FuturePayments;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.RunInput;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a run's estimates, or the ultimates in its data, into amounts that can be booked. */
public final class Booking {
    private Booking() {}

    /** The amounts to book. An origin that has not ended is booked for its earned part alone. */
    public static Outcome<Position> of(RecordedRun run, CloseRequest request) {
        return of(run, request, Map.of());
    }

    /** With some ultimates in place of the method's. An adjustment still stands over them. */
    static Outcome<Position> of(RecordedRun run, CloseRequest request, Map<Cohort, BigDecimal> given) {
        return of(run, request, run.input().valuation().equals(request.valuation()), given);
    }

    static Outcome<Position> unadjusted(RecordedRun run, CloseRequest request) {
        return of(run, request, false, Map.of());
    }

    private static Outcome<Position> of(
            RecordedRun run, CloseRequest request, boolean adjusts, Map<Cohort, BigDecimal> given) {
        RunInput input = run.input();
        String method = request.methodOf(input.segment());
        Indication indication = run.earned(method).orElse(null);
        if (indication == null) {
            return Outcome.declined("Its run has no method " + Problem.quote(method) + ".");
        }
        return of(run.study(), indication, input, request, adjusts, given);
    }

    static Outcome<Position> of(
            Study study,
            Indication indication,
            RunInput input,
            CloseRequest request,
            boolean adjusts,
            Map<Cohort, BigDecimal> given) {
        return position(
                study.snapshot().cohorts(),
                input.cells(),
                input.valuation(),
                Position.Source.ESTIMATED,
                request,
                cohort -> request.adjustment(input.segment(), cohort)
                        .filter(adjustment -> adjusts)
                        .map(adjustment -> Outcome.of(adjusted(study, cohort, adjustment)))
                        .or(() -> Optional.ofNullable(given.get(cohort)).map(Outcome::of))
                        .orElseGet(() -> estimate(study, indication, cohort)));
    }

    private static BigDecimal adjusted(Study study, Cohort cohort, CloseRequest.Adjustment adjustment) {
        return adjustment.covers() == Covers.WHOLE
                        && cohort.lastMonth() > study.snapshot().month()
                ? BigDecimal.valueOf(EarnedIndications.ofStated(
                        study, cohort, adjustment.ultimate().doubleValue()))
                : adjustment.ultimate();
    }

    /** Each origin's booked unpaid along its own pattern, if there is a paid one. */
    public static FuturePayments.@Nullable Schedule payments(RecordedRun run, String method, Position position) {
        return new FuturePayments(run.study())
                .of(
                        row -> position.cohorts().get(row).unpaid().doubleValue(),
                        Methods.named(method)
                                .filter(ReservingMethod::followsPaidPattern)
                                .isPresent());
    }

    /** The latest position before a run's date, and after another, that its data says was booked for every cohort. */
    public static Optional<Position> lastBooked(RunInput input, LocalDate after, CloseRequest request) {
        return input.cells().stream()
                .filter(cell -> cell.amount(Measure.BOOKED).isPresent())
                .map(Cell::valuation)
                .filter(date -> date.isAfter(after) && date.isBefore(input.valuation()))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(date ->
                        asBooked(new RunInput(input.segment(), date, input.cells(), List.of(), List.of()), request))
                .filter(Outcome::isMade)
                .map(Outcome::orThrow)
                .filter(position -> !position.cohorts().isEmpty())
                .findFirst();
    }

    private static Outcome<BigDecimal> estimate(Study study, Indication indication, Cohort cohort) {
        Line line = indication.lines().size() == 1 ? indication.total() : indication.line(cohort.label());
        if (line.ultimate() == null) {
            return Outcome.declined(indication.method() + " declines for " + cohort.label() + ". " + line.note());
        }
        if (indication.method().equals(Booked.NAME)) {
            return Outcome.of(latest(
                            study.snapshot().known().cells(),
                            cohort,
                            Measure.BOOKED,
                            study.snapshot().valuation())
                    .orElseThrow());
        }
        return Outcome.of(BigDecimal.valueOf(line.ultimate()));
    }

    /** What a run's data says was booked at its own date, if it says so for every cohort. */
    public static Outcome<Position> asBooked(RunInput input, CloseRequest request) {
        Snapshot snapshot = Snapshot.of(Experience.of(input.cells()), input.valuation());
        return position(
                snapshot.cohorts(),
                input.cells(),
                input.valuation(),
                Position.Source.BOOKED,
                request,
                cohort -> snapshot.booked(cohort)
                        .map(amount -> latest(input.cells(), cohort, Measure.BOOKED, input.valuation())
                                .orElseThrow()));
    }

    private static Outcome<Position> position(
            List<Cohort> cohorts,
            List<Cell> cells,
            LocalDate date,
            Position.Source source,
            CloseRequest request,
            Function<Cohort, Outcome<BigDecimal>> ultimate) {
        return Outcome.all(
                        cohorts,
                        cohort -> ultimate.apply(cohort)
                                .flatMap(amount -> latest(cells, cohort, Measure.PAID, date)
                                        .map(paid -> Outcome.of(new Position.Held(
                                                cohort,
                                                request.round(paid),
                                                request.round(latest(cells, cohort, Measure.REPORTED, date)
                                                        .orElse(paid)),
                                                request.round(amount))))
                                        .orElseGet(() -> Outcome.declined(
                                                "A close needs paid losses, and " + cohort.label() + " has none."))))
                .map(held -> new Position(date, source, null, held));
    }

    /** A cohort's last amount by that date. The cells are in order. */
    static Optional<BigDecimal> latest(List<Cell> cells, Cohort cohort, Measure measure, LocalDate date) {
        int low = 0;
        int high = cells.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int order = Cohort.ORDER.compare(cells.get(middle).origin(), cohort);
            if (order < 0 || (order == 0 && !cells.get(middle).valuation().isAfter(date))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return IntStream.iterate(low - 1, i -> i >= 0 && cells.get(i).origin().equals(cohort), i -> i - 1)
                .mapToObj(i -> cells.get(i).amount(measure))
                .flatMap(Optional::stream)
                .findFirst();
    }
}
