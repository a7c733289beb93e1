package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.DecayCurve;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.prior.BackCast;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.prior.RowReserve;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits several curves to the late movements, and weighs them into one tail by how well each explains those. */
final class WeighedTail {
    /** Movements share their errors, by origin and by year, so this many count as one. */
    private static final double AS_ONE = 3;

    /** A curve that would take away most of the losses is no curve of run-off. */
    private static final double LEAST_TAIL = 0.5;

    /** A miss under this share of a movement is rounding. */
    private static final double ROUNDING = 1e-4;

    private static final double UNTESTED_ODDS = 0.1;
    private static final double FAR_LONGER = 3;

    /** A curve with less weight than this is not mentioned in a note. */
    private static final double NOTICED = 0.1;

    private final Selection selection;
    private final Tail simple;
    private final @Nullable BackCast cast;
    private final LateMovements late;
    private final OddMovements odd;
    private final CurveFitter fitter;
    private final List<Fit> fits;
    private final double[] weights;

    private WeighedTail(
            Selection selection, Tail simple, @Nullable BackCast cast, LateMovements late, List<Movement> movements) {
        this.selection = selection;
        this.simple = simple;
        this.cast = cast;
        this.late = late;
        this.odd = OddMovements.of(
                movements, selection.tailAge(), selection.ratios().originMonths());
        this.fitter = odd.fitter();
        this.fits = fits();
        this.weights = weights();
    }

    /** Empty where the movements are too few to show more than the simple tail does. */
    static Optional<Tail> of(
            Selection selection,
            Tail simple,
            Triangle losses,
            Outcome<PriorRow> row,
            TailAssumptions assumptions,
            boolean decays) {
        LateMovements late =
                new LateMovements(selection, assumptions, selection.ratios().originMonths());
        List<Movement> ofTriangle = late.ofTriangle(losses);
        Function<DevelopmentPattern, Optional<Tail>> sizedBy = pattern -> {
            BackCast cast = row.flatMap(known -> known.backCast(pattern))
                    .optional()
                    .filter(made -> !made.origins().isEmpty())
                    .orElse(null);
            List<Movement> movements = new ArrayList<>(ofTriangle);
            movements.addAll(cast == null ? List.of() : late.ofRow(cast));
            // A book of three years has only three, which will do if its factors show a decay too.
            return canFit(Weighing.Curve.EXPONENTIAL, movements) || (movements.size() == 3 && decays)
                    ? new WeighedTail(selection, simple, cast, late, movements).tail()
                    : Optional.empty();
        };
        Optional<Tail> first =
                sizedBy.apply(TailFactors.lasting(selection, simple.pattern(), assumptions.weighedYears()));
        // An ultimate that is given includes the tail, so the size that it implies is known only once the tail is.
        return row.isMade() && givesUltimates(row.orThrow())
                ? first.flatMap(tail -> sizedBy.apply(tail.pattern()))
                : first;
    }

    private static boolean givesUltimates(PriorRow row) {
        return row.assumptions().lossRatio() != null
                || !row.assumptions().lossRatios().isEmpty()
                || row.snapshot().triangle(Measure.BOOKED).origins().stream().anyMatch(row.cohort()::contains);
    }

    private static boolean canFit(Weighing.Curve curve, List<Movement> movements) {
        return movements.size() >= 2 * curve.parameters();
    }

    /** Only a prior row shows enough years for a curve that bends. */
    private List<Fit> fits() {
        List<Movement> movements = fitter.movements();
        long ofRow = movements.stream().filter(Movement::ofRow).count();
        IntToDoubleFunction alongFactors = alongFactors();
        List<Fit> tried =
                new ArrayList<>(List.of(fitter.given(Weighing.Curve.FACTORS, alongFactors), fitter.exponential()));
        if (ofRow >= 3 && canFit(Weighing.Curve.SLOWING, movements)) {
            tried.add(fitter.slowing());
            tried.add(fitter.twoSpeed());
            if (movements.size() - ofRow >= 3 && canFit(Weighing.Curve.ROW_APART, movements)) {
                tried.add(fitter.rowApart(alongFactors));
            }
        }
        // Without a row, nothing checks a curve that shows no decay.
        tried.removeIf(
                fit -> !Double.isFinite(fit.misfit()) || !(tail(fit) > LEAST_TAIL) || (ofRow == 0 && isHeld(fit)));
        if (isFarTooLong(tried)) {
            tried.remove(0);
        }
        return tried;
    }

    /** The curve through the factors errs on the short side. Far longer than curves that fit better, it is noise. */
    private boolean isFarTooLong(List<Fit> tried) {
        if (tried.size() < 2 || tried.get(0).curve() != Weighing.Curve.FACTORS) {
            return false;
        }
        Fit factors = tried.get(0);
        return tried.stream()
                .skip(1)
                .allMatch(other -> other.misfit() < factors.misfit()
                        && tail(factors) - 1 > FAR_LONGER * Math.abs(tail(other) - 1));
    }

    /** The simple tail, after its own curve inside the triangle, or else after the selected factors. */
    private IntToDoubleFunction alongFactors() {
        AgeGrid grid = selection.grid();
        DecayCurve curve = simple.curve();
        double[] factors = new double[grid.index(simple.pattern().endAge())];
        Arrays.setAll(
                factors,
                i -> curve != null && i < selection.size()
                        ? curve.factor(grid.period(grid.age(i)))
                        : simple.pattern().factor(grid.age(i)).orElse(1));
        DevelopmentPattern pattern =
                DevelopmentPattern.of(grid, selection.ratios().originMonths(), factors);
        double atTail = share(pattern, selection.tailAge());
        return age -> (1 - share(pattern, age)) / atTail;
    }

    private static double share(DevelopmentPattern pattern, int age) {
        return pattern.shareDeveloped(age).optional().orElse(Double.NaN);
    }

    private double[] weights() {
        double power = (fitter.movements().size() - 2) / AS_ONE / 2;
        double[] odds = fits.stream()
                .mapToDouble(fit -> odds(fit) * StrictMath.pow(misfit(fit), -power))
                .toArray();
        double total = DoubleStream.of(odds).sum();
        return DoubleStream.of(odds).map(own -> own / total).toArray();
    }

    /** In a book's first years the curve through its factors fits them by construction, and is known to die too soon. */
    private double odds(Fit fit) {
        boolean untested = fit.curve() == Weighing.Curve.FACTORS && selection.tailAge() < Tails.YOUNG;
        return untested ? UNTESTED_ODDS : fit.curve().odds();
    }

    /** Over the best curve's. Misfits that are only rounding count as equal. */
    private double misfit(Fit fit) {
        double rounding = ROUNDING * ROUNDING * fitter.misfitOfNothing() + Double.MIN_NORMAL;
        return (fit.misfit() + rounding)
                / (fits.stream().mapToDouble(Fit::misfit).min().orElseThrow() + rounding);
    }

    private double tail(Fit fit) {
        return 1 + fit.between(selection.tailAge(), late.endAge());
    }

    private static boolean isHeld(Fit fit) {
        return CurveFitter.isHeld(fit.decay());
    }

    private double weighed(ToDoubleFunction<Fit> figure) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * figure.applyAsDouble(fits.get(i));
        }
        return sum;
    }

    private Optional<Tail> tail() {
        if (fits.stream().allMatch(fit -> fit.curve() == Weighing.Curve.FACTORS)) {
            return Optional.empty();
        }
        return Optional.of(new Tail(
                TailMethod.AUTO,
                TailFactors.reaching(selection, this::reached, late.endAge()),
                simple.curve(),
                simple.calibration(),
                notes(),
                weighing(),
                null));
    }

    /** The losses at an age in the tail, for each unit at its start. */
    private double reached(int age) {
        return 1 + weighed(fit -> fit.between(selection.tailAge(), Math.min(age, late.endAge())));
    }

    private List<Note> notes() {
        List<Note> notes = new ArrayList<>(odd.notes());
        List<Fit> noticed = IntStream.range(0, weights.length)
                .filter(i -> weights[i] >= NOTICED)
                .mapToObj(fits::get)
                .toList();
        if (noticed.stream()
                .anyMatch(fit -> isHeld(fit) && fit.fitted().stream().anyMatch(estimate -> estimate != 0))) {
            notes.add(Note.cap("The late movements barely decay, so a curve's decay is held at "
                    + Numbers.percent(-StrictMath.expm1(-CurveFitter.SLOWEST)) + " a year."));
        }
        DoubleSummaryStatistics tails = noticed.stream().mapToDouble(this::tail).summaryStatistics();
        double tail = reached(late.endAge());
        if (tails.getMax() - tails.getMin() > Math.max(0.005, Math.abs(tail - 1) / 2)) {
            notes.add(Note.guess(
                    "The tail of " + Numbers.rounded(tail, 3) + " is not well known: curves that fit give from "
                            + Numbers.rounded(tails.getMin(), 3) + " to " + Numbers.rounded(tails.getMax(), 3) + "."));
        }
        return notes;
    }

    private Weighing weighing() {
        if (cast == null) {
            return new Weighing(List.of(), candidates(null), null, RowReserve.BACK_CAST, List.of());
        }
        PriorRow row = cast.row();
        SortedMap<Integer, Double> future = late.futureOfRow(cast);
        double[] fitted = IntStream.range(0, fitter.movements().size())
                .mapToDouble(i -> weighed(fit -> fit.fitted().get(i)))
                .toArray();
        Weighing.CaseEvidence held = CaseRunOff.of(row, fitter, fitted).orElse(null);
        double ofCurves = held == null ? 1 : 1 - held.weight();
        double apart = weighed(fit -> Fit.sum(future, fit.ofRow()) - Fit.sum(future, fit.remaining()));
        RowReserve reserve = new RowReserve(
                ofCurves,
                ofCurves * apart,
                row.losses().latestMonth(),
                fits.get(fits.size() - 1).decay(),
                held == null ? 0 : held.weight() * CaseRunOff.toDevelop(row.basis(), held.paidPerUnit()));
        List<Weighing.RowMovement> movements = fitter.movements().stream()
                .filter(Movement::ofRow)
                .map(movement -> new Weighing.RowMovement(Months.lastDay(movement.toMonth()), movement.actual()))
                .toList();
        return new Weighing(movements, candidates(future), held, reserve, rowNotes(held, apart, future));
    }

    private List<Note> rowNotes(Weighing.@Nullable CaseEvidence held, double apart, SortedMap<Integer, Double> future) {
        List<Note> notes = new ArrayList<>();
        if (Math.abs(apart) > NOTICED * Math.abs(weighed(fit -> Fit.sum(future, fit.ofRow())))) {
            notes.add(Note.remark("The prior row moves by " + (apart > 0 ? "more" : "less")
                    + " than the triangle's tail would explain, so its reserve follows its own movements."));
        }
        if (held != null && held.weight() >= NOTICED) {
            notes.add(Note.remark("The prior row's case reserves have a weight of " + Numbers.percent(held.weight())
                    + ", at the " + Numbers.rounded(held.paidPerUnit(), 2) + " that each unit of them has cost."));
        }
        return notes;
    }

    private List<Weighing.Candidate> candidates(@Nullable SortedMap<Integer, Double> future) {
        List<Weighing.Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            Fit fit = fits.get(i);
            List<Double> backCast = IntStream.range(0, fit.fitted().size())
                    .filter(at -> fitter.movements().get(at).ofRow())
                    .mapToObj(fit.fitted()::get)
                    .toList();
            candidates.add(new Weighing.Candidate(
                    fit.curve(),
                    tail(fit),
                    misfit(fit),
                    weights[i],
                    future == null ? null : Fit.sum(future, fit.ofRow()),
                    backCast));
        }
        return candidates;
    }
}
