package dev.reservewatch.actuarial.selected;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.CapeCodAssumptions;
import dev.reservewatch.actuarial.assumptions.CredibilityAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.Optional;

/** The default blend's own choices, which yield to any that the assumptions make. */
final class BlendAssumptions {
    private static final int YEARS = 5;
    private static final double DECAY = 0.75;

    /** The most that a tail may add from ten years on. It may add more before, by the square of how much younger. */
    private static final double MOST_IN_TAIL = 0.3;

    private static final int TEN_YEARS = 120;

    /** An oldest origin with less than this share of an average one's losses says nothing of the others' tail. */
    private static final double LEAST_SHARE = 0.1;

    /** The booked tail and a benchmark's err by about as much, and apart from each other. */
    private static final double BOOKED_AGAINST_BENCHMARK = 0.5;

    private BlendAssumptions() {}

    static Assumptions of(Study given) {
        Assumptions assumptions = given.assumptions();
        for (Basis basis : Basis.values()) {
            assumptions = assumptions.with(basis, settled(given, basis));
        }
        return assumptions;
    }

    static String describe(Rules rules) {
        return "The parts of a median can differ from the methods of the same name. Where the assumptions are silent, they use five years of link ratios, "
                + (rules.temperedSelection()
                        ? "tempered, a Cape Cod decay of 0.75 and, with no prior row that shows a tail, the booked tail, or else the fitted one, within bounds that suit its age."
                        : "a Cape Cod decay of 0.75 and, with no prior row, the booked tail held within 1 to 1.3.");
    }

    private static BasisAssumptions settled(Study given, Basis basis) {
        BasisAssumptions own = given.assumptions().on(basis);
        BasisAssumptions settled = own.withDevelopment(factors(given, basis))
                .withCapeCod(new CapeCodAssumptions(
                        requireNonNullElse(own.capeCod().decay(), DECAY),
                        own.capeCod().trend()));
        // A prior row is evidence of the tail that owes nothing to the books.
        Optional<Series> row = given.snapshot().prior().flatMap(given.snapshot().triangle(basis)::find);
        boolean rowDecides = given.rules().temperedSelection()
                ? row.filter(PriorRow::showsTail).isPresent()
                : given.snapshot().prior().isPresent();
        if (!isUsual(own.tail()) || rowDecides) {
            return settled;
        }
        double largest = largestTail(given);
        BasisAssumptions booked =
                leaning(settled).withTail(TailAssumptions.of(TailMethod.BOOKED).withBounds(1, largest));
        if (!oldestIsTiny(given, basis)
                && !leansWhileYoung(given, basis)
                && given.under(given.assumptions().with(basis, booked))
                        .development(basis)
                        .isMade()) {
            return booked;
        }
        return given.rules().temperedSelection()
                ? settled.withTail(own.tail().withBounds(1 / largest, largest))
                : settled;
    }

    private static BasisAssumptions leaning(BasisAssumptions own) {
        CredibilityAssumptions fixed = own.credibility();
        return own.benchmark() == null || fixed.tail() != null
                ? own
                : own.withBenchmark(
                        own.benchmark(), fixed.withTail(requireNonNullElse(fixed.weight(), BOOKED_AGAINST_BENCHMARK)));
    }

    /** A young book's booked tail is most of its reserve, so a selection that took it would be no check on the books. */
    static boolean leansWhileYoung(Study study, Basis basis) {
        return isYoung(study.snapshot())
                && study.development(basis)
                        .optional()
                        .filter(Development::borrowsTail)
                        .isPresent();
    }

    /** Under three years old. */
    static boolean isYoung(Snapshot snapshot) {
        return snapshot.prior().isEmpty()
                && snapshot.origins().stream().allMatch(origin -> origin.ageAt(snapshot.month()) < 36);
    }

    /** Writing out the usual length is no choice of tail, though it also sets that of a weighed one. */
    private static boolean isUsual(TailAssumptions tail) {
        return tail.withYears(tail.years()).equals(TailAssumptions.DEFAULT.withYears(TailAssumptions.DEFAULT.years()));
    }

    private static DevelopmentAssumptions factors(Study given, Basis basis) {
        DevelopmentAssumptions own = given.assumptions().on(basis).development();
        int step = given.development(basis)
                .map(made -> made.pattern().grid().step())
                .optional()
                .orElse(12);
        int ratiosInYear = given.snapshot().origins().stream()
                .findFirst()
                .map(origin -> 12 / Math.max(step, origin.months()))
                .orElse(1);
        DevelopmentAssumptions recent = own.withAveraging(new FactorChoice.Averaged(
                own.average(), requireNonNullElse(own.periods(), YEARS * ratiosInYear), own.excludeHighLow()));
        return given.rules().temperedSelection() ? recent.withTempering() : recent;
    }

    private static double largestTail(Study given) {
        Snapshot snapshot = given.snapshot();
        if (!given.rules().temperedSelection() || snapshot.origins().isEmpty()) {
            return 1 + MOST_IN_TAIL;
        }
        double youth = (double) TEN_YEARS
                / Math.max(12, Math.min(TEN_YEARS, snapshot.origins().get(0).ageAt(snapshot.month())));
        return 1 + MOST_IN_TAIL * youth * youth;
    }

    private static boolean oldestIsTiny(Study given, Basis basis) {
        Triangle losses = given.snapshot().triangle(basis);
        if (!given.rules().temperedSelection() || losses.origins().isEmpty()) {
            return false;
        }
        double average = losses.origins().stream()
                .mapToDouble(origin -> losses.row(origin).latest())
                .average()
                .orElseThrow();
        return losses.row(losses.origins().get(0)).latest() < LEAST_SHARE * average;
    }
}
