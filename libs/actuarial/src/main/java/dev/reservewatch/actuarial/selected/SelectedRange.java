package dev.reservewatch.actuarial.selected;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.SelectedAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.method.CapeCod;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Range;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.range.Reserve;
import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The range of the selected reserve, whoever selected it. Its constants were fitted to how reserves ran off in the
 * CAS database, and {@code backtest} scores them on any other book.
 */
public final class SelectedRange {

    // What each source of error counts for.
    private static final double COMMON = 0.11;
    private static final double MODEL = 1.25;
    private static final double NOISE = 0.8;
    private static final double TAIL = 0.4;

    // As shares of the reserve: the most that is believed of a measure, and the stand-in for a missing one.
    private static final double MOST_DISTANCE = 1;
    private static final double MOST_NOISE = 1.5;
    private static final double UNMEASURED_DISTANCE = 0.15;
    private static final double UNMEASURED_NOISE = 0.3;

    // A selection that rests on less errs by more.
    private static final double WITHOUT_BENCHMARK = 1.15;
    private static final double ON_ONE_BASIS = 1.5;

    /** An origin that is thought to be settled can still move. Its size is at least this share of its ultimate. */
    private static final double LEAST_SIZE = 0.005;

    /** A thin book's selection can be small by luck. Its size is at least this share of what its premium points to. */
    private static final double OF_EXPECTED = 0.7;

    private static final int BY_PREMIUM = DefaultBlend.PARTS.indexOf(new CapeCod(Basis.PAID));

    /** A reserve can turn out below zero, but seldom does. An ultimate cannot. */
    private static final double ROOM = 1.5;

    /** This much of the error shows in a year, or more where most of the reserve is paid in it. */
    private static final double IN_ONE_YEAR = 0.7;

    private static final Note NOISE_GUESSED =
            Note.guess("The link ratios are too few to measure noise, so the range allows a usual amount.");
    private static final Note OF_LAYER =
            Note.guess("The range is calibrated on ground-up losses, and a layer's may be wider.");

    private static final Note FAR_FROM_METHODS = Note.remark(
            "The range is wide mostly because the mechanical methods lie far from this selection. If they are known to be wrong, lower range.scale.");

    /** What one cohort brings. {@code distances} are the blend's methods' from the selection, NaN for one that declines. */
    private record Exposure(Reserve reserve, List<Double> distances, double inTail, double dueInYear) {

        double byPremium() {
            return Double.isNaN(distances.get(BY_PREMIUM)) ? 0 : reserve.unpaid() + distances.get(BY_PREMIUM);
        }

        double leastSize() {
            return LEAST_SIZE * Math.abs(reserve.paid() + reserve.unpaid());
        }
    }

    private final Study given;
    private final Study blend;
    private final OptionalDouble dispersion;
    private final Map<Cohort, Uncertainty> cohorts = new LinkedHashMap<>();
    private final Uncertainty total;

    private SelectedRange(Study given, List<Reserve> reserves) {
        this.given = given;
        this.blend = DefaultBlend.of(given).study();
        this.dispersion = Dispersion.of(blend);
        List<Exposure> exposures = reserves.stream().map(this::exposure).toList();
        exposures.forEach(exposure -> cohorts.put(exposure.reserve.cohort(), uncertainty(List.of(exposure))));
        this.total = uncertainty(exposures)
                .heldAt(cohorts.values().stream()
                        .mapToDouble(Uncertainty::scale)
                        .sum());
    }

    /** The reserves are the selection's in that study, one for each cohort. */
    public static Outcome<SelectedRange> of(Study study, List<Reserve> reserves) {
        if (lacksTail(study)) {
            return Outcome.declined(
                    "There is no range, since the book is too young to show its tail. The selection takes the booked one, or else is likely to be far too low. Give a benchmark, a tail or a pattern.");
        }
        SelectedRange range = new SelectedRange(study, reserves);
        if (range.total.size() == 0
                && study.snapshot().origins().stream()
                        .anyMatch(origin -> study.premiums().of(origin).orElse(0) > 0)) {
            return Outcome.declined(
                    "There is no range, since the book has premium and no losses to go by. Give a benchmark.");
        }
        return Double.isFinite(range.total.scale())
                ? Outcome.of(range)
                : Outcome.declined("The range is too wide to mean anything.");
    }

    /** Whether the mechanical blend stands alone on a book of under three years that is still developing. */
    private static boolean lacksTail(Study given) {
        Study blend = DefaultBlend.of(given).study();
        BasisAssumptions choices = given.assumptions().on(blend.leadingBasis());
        boolean judged = !given.assumptions().selected().equals(SelectedAssumptions.DEFAULT)
                || choices.withSuppliedPattern().tail().method() != TailMethod.AUTO
                || choices.expectedLossRatio() != null
                || Stream.of(Basis.values()).anyMatch(basis -> BlendAssumptions.leansWhileYoung(given, basis));
        if (judged || !BlendAssumptions.isYoung(blend.snapshot())) {
            return false;
        }
        return blend.development(Basis.PAID)
                .map(Development::selection)
                .optional()
                .filter(factors -> factors.size() > 2)
                .map(factors -> (factors.factor(factors.size() - 1).orElse(2) - 1)
                                * 12
                                / factors.grid().step()
                        > 0.05)
                .orElse(true);
    }

    private Exposure exposure(Reserve reserve) {
        // The methods estimate whole periods, so their distances are cut as the reserve was.
        double earned = reserve.isCut() && reserve.whole() != 0
                ? Math.max(0, Math.min(1, reserve.unpaid() / reserve.whole()))
                : 1;
        List<Double> distances = DefaultBlend.PARTS.stream()
                .map(method ->
                        blend.ultimate(method, reserve.cohort()).optional().orElse(Double.NaN))
                .map(ultimate -> earned * (ultimate - reserve.paid() - reserve.whole()))
                .toList();
        Optional<Development> paid = blend.development(Basis.PAID).optional();
        int month = blend.snapshot().month();
        double dueInYear = paid.map(pattern -> pattern.shareOfFuture(reserve.cohort(), month, month + 12)
                        .orElse(0))
                .orElse(0.0);
        return new Exposure(
                reserve,
                distances,
                paid.map(pattern -> inTail(reserve, pattern)).orElse(0.0),
                Math.max(0, Math.min(1, dueInYear)));
    }

    /** What a benchmark's factors bring after the triangle ends is measured, though on other books, so half of it counts. */
    private double inTail(Reserve reserve, Development paid) {
        if (!(reserve.cohort() instanceof Origin origin)) {
            return Math.abs(reserve.unpaid());
        }
        IntToDoubleFunction after = age -> {
            double share = paid.pattern()
                    .shareDeveloped(Math.max(age, origin.ageAt(blend.snapshot().month())))
                    .optional()
                    .orElse(1.0);
            return Math.min(Math.abs(reserve.unpaid()), Math.abs((reserve.paid() + reserve.unpaid()) * (1 - share)));
        };
        int own = paid.selection().tailAge();
        int borrowed = Math.max(
                own,
                paid.credibility().map(leaning -> leaning.pattern().lastAge()).orElse(0));
        return (after.applyAsDouble(own) + after.applyAsDouble(borrowed)) / 2;
    }

    private Uncertainty uncertainty(List<Exposure> of) {
        double gross = sum(of, exposure -> Math.abs(exposure.reserve.unpaid()));
        double size = Math.max(
                Math.max(gross, OF_EXPECTED * sum(of, Exposure::byPremium)),
                of.stream().mapToDouble(Exposure::leastSize).max().orElse(0));
        double common = COMMON * size;
        double model = MODEL * Math.min(MOST_DISTANCE * size, distance(of, size));
        double noise = NOISE
                * (dispersion.isPresent()
                        ? Math.min(MOST_NOISE * size, Math.sqrt(dispersion.getAsDouble() * size))
                        : UNMEASURED_NOISE * size);
        double tail = TAIL * sum(of, Exposure::inTail);
        double dueInYear =
                gross == 0 ? 0 : sum(of, exposure -> exposure.dueInYear * Math.abs(exposure.reserve.unpaid())) / gross;
        double ultimate = sum(of, exposure -> exposure.reserve.paid() + exposure.reserve.unpaid());
        return new Uncertainty(
                sum(of, exposure -> exposure.reserve.unpaid()),
                size,
                ultimate < 0 ? ROOM * size : Math.min(ROOM * size, Math.max(ultimate, 1e-9 * size)),
                common,
                model,
                noise,
                tail,
                widening() * Math.sqrt(common * common + model * model + noise * noise + tail * tail),
                Math.min(1, given.assumptions().range().oneYearScale() * Math.max(IN_ONE_YEAR, Math.sqrt(dueInYear))));
    }

    /** The median, among the methods that answer for all these cohorts. One method alone cannot show how they differ. */
    private static double distance(List<Exposure> of, double size) {
        List<Double> distances = IntStream.range(0, DefaultBlend.PARTS.size())
                .mapToObj(method -> Math.abs(sum(of, exposure -> exposure.distances.get(method))))
                .filter(Double::isFinite)
                .toList();
        double median = distances.isEmpty() ? 0 : Numbers.median(distances);
        return distances.size() < 2 ? Math.max(median, UNMEASURED_DISTANCE * size) : median;
    }

    private static double sum(List<Exposure> of, ToDoubleFunction<Exposure> figure) {
        double sum = 0;
        for (Exposure exposure : of) {
            sum += figure.applyAsDouble(exposure);
        }
        return sum;
    }

    /** What the root of the sources' squares is multiplied by. */
    private double widening() {
        boolean leans = Stream.of(Basis.values())
                .anyMatch(basis -> blend.development(basis)
                        .optional()
                        .flatMap(Development::credibility)
                        .isPresent());
        return given.assumptions().range().scale()
                * (leans ? 1 : WITHOUT_BENCHMARK)
                * (blend.leadingBasis() == Basis.PAID ? ON_ONE_BASIS : 1);
    }

    /** Oldest first. */
    public Map<Cohort, Uncertainty> cohorts() {
        return Collections.unmodifiableMap(cohorts);
    }

    public Uncertainty total() {
        return total;
    }

    public TotalRange ofTotal() {
        return new TotalRange(
                total.range(Horizon.ULTIMATE),
                total.oneYearShare(),
                given.assumptions().range().correlation());
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (dispersion.isEmpty()) {
            notes.add(NOISE_GUESSED);
        }
        if (given.assumptions().layer() != null) {
            notes.add(OF_LAYER);
        }
        if (!given.assumptions().selected().equals(SelectedAssumptions.DEFAULT) && total.model() > total.size() / 2) {
            notes.add(FAR_FROM_METHODS);
        }
        return notes;
    }

    public RangeWorking working() {
        Map<String, Uncertainty> byLabel = new LinkedHashMap<>();
        cohorts.forEach((cohort, uncertainty) -> byLabel.put(cohort.label(), uncertainty));
        return new RangeWorking(Collections.unmodifiableMap(byLabel), total, widening(), Notes.texts(notes()));
    }

    Ranges over(Horizon horizon) {
        Map<Cohort, Range> ranges = new HashMap<>();
        cohorts.forEach((cohort, uncertainty) -> ranges.put(cohort, uncertainty.range(horizon)));
        return new Ranges(ranges, Optional.of(total.range(horizon)), notes());
    }
}
