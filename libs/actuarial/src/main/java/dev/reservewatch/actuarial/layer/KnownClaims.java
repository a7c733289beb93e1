package dev.reservewatch.actuarial.layer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions.Curve;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.study.TriangleDevelopment;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.LargeClaim;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/** The large claims and their own history of development. */
final class KnownClaims {
    private record Place(Origin origin, int month) {}

    private final LayerStudy layer;
    private final Triangle shape;
    private final Map<Place, List<LargeClaim>> listed;
    private final Map<Place, Map<String, Double>> sizes = new HashMap<>();
    private final Map<Integer, Outcome<Double>> factors = new HashMap<>();
    private final Map<Origin, Integer> lastListed = new HashMap<>();

    KnownClaims(LayerStudy layer) {
        Snapshot snapshot = layer.study().snapshot();
        this.layer = layer;
        this.listed = snapshot.known().claims().stream()
                .collect(groupingBy(claim -> new Place(claim.origin(), Months.of(claim.valuation()))));
        // Only a listing gives this measure, so its cells say where each origin was listed.
        this.shape = snapshot.triangle(Measure.DETRENDED_LAYER);
        shape.origins()
                .forEach(origin -> lastListed.put(origin, shape.row(origin).latestMonth()));
    }

    boolean areListed() {
        return !listed.isEmpty() && !lastListed.isEmpty();
    }

    int age(Origin origin) {
        return origin.ageAt(
                lastListed.getOrDefault(origin, layer.study().snapshot().month()));
    }

    /** An origin's claims that are now over its data limit, smallest first. */
    List<LargeClaim> latest(Origin origin) {
        return over(origin, origin.monthAtAge(age(origin)));
    }

    private List<LargeClaim> over(Origin origin, int month) {
        double limit = Math.min(
                layer.cover().dataLimit(origin), layer.cover().terms(origin).attachment());
        return at(origin, month).stream()
                .filter(claim -> claim.reported() > limit)
                .toList();
    }

    private List<LargeClaim> at(Origin origin, int month) {
        return listed.getOrDefault(new Place(origin, month), List.of());
    }

    /** A claim that has vanished counts as nothing. */
    private double size(LargeClaim claim, int month) {
        return sizes.computeIfAbsent(
                        new Place(claim.origin(), month),
                        place -> at(place.origin, month).stream()
                                .collect(toMap(LargeClaim::code, LargeClaim::reported, Double::sum)))
                .getOrDefault(claim.code(), 0.0);
    }

    /** An origin's latest losses above a retention that is at the anchor's prices. */
    double excess(Origin origin, double retention) {
        return excess(origin, origin.monthAtAge(age(origin)), retention);
    }

    private double excess(Origin origin, int month, double retention) {
        double own = retention * layer.cover().level(origin);
        return at(origin, month).stream()
                .mapToDouble(claim -> Math.max(0, claim.reported() - own))
                .sum();
    }

    Triangle excessTriangle(double retention) {
        return triangle((origin, month) -> OptionalDouble.of(excess(origin, month, retention)));
    }

    /** The mean factor to ultimate of the claims that are over the limit at that origin's age: supplied, or as such claims have developed. */
    Outcome<Double> factor(Origin origin) {
        if (!layer.layer().supplied(Curve.KNOWN_CLAIMS).isEmpty()) {
            return layer.emerged(Measure.REPORTED, Curve.KNOWN_CLAIMS, origin).map(emerged -> 1 / emerged.share());
        }
        Outcome<Double> observed = factors.computeIfAbsent(age(origin), this::observedFactor);
        // An origin with no known claims needs no factor for them.
        return layer.expectsForEmpty() && latest(origin).isEmpty() ? observed.or(() -> Outcome.of(1.0)) : observed;
    }

    /** The notes on an origin's {@link #factor}. */
    List<Note> notes(Origin origin) {
        if (!layer.expectsForEmpty()
                || latest(origin).isEmpty()
                || !layer.layer().supplied(Curve.KNOWN_CLAIMS).isEmpty()) {
            return List.of();
        }
        int oldest = shape.origins().stream().mapToInt(this::age).max().orElse(0);
        return List.of(Note.guess(
                "Known claims are assumed not to develop past " + oldest + " months, the oldest age listed."));
    }

    private Outcome<Double> observedFactor(int age) {
        // Nothing measures the development of known claims past the oldest age, so none is assumed there.
        if (shape.origins().stream().allMatch(earlier -> age(earlier) <= age)) {
            return Outcome.of(1.0);
        }
        return TriangleDevelopment.of(
                        triangle((earlier, month) -> knownAt(age, earlier, month)),
                        Quantity.rising("known claims"),
                        layer.averagingOnly().development(),
                        TailAssumptions.of(TailMethod.NONE))
                .flatMap(development -> development.pattern().toUltimate(age))
                .because(() -> "No earlier claims show how those of this age develop.");
    }

    /** What an origin's claims that were over the limit at that age had become by a later month. */
    private OptionalDouble knownAt(int age, Origin origin, int month) {
        if (origin.ageAt(month) < age || shape.atAge(origin, age).isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(over(origin, origin.monthAtAge(age)).stream()
                .mapToDouble(claim -> size(claim, month))
                .sorted()
                .sum());
    }

    /** What each claim that was over the limit at that age has since become, as a factor. */
    double[] factorsSince(int age) {
        return shape.origins().stream()
                .filter(origin -> age(origin) > age)
                .flatMapToDouble(origin -> over(origin, origin.monthAtAge(age)).stream()
                        .mapToDouble(claim ->
                                Math.max(0, size(claim, origin.monthAtAge(age(origin)))) / claim.reported()))
                .sorted()
                .toArray();
    }

    /** Each origin's claims at ultimate and at the anchor's prices, with the limit that they were seen above. */
    List<SeverityFit.Sample> developedSamples() {
        return Outcome.answers(shape.origins(), origin -> factor(origin).map(factor -> sample(origin, factor)));
    }

    private SeverityFit.Sample sample(Origin origin, double factor) {
        double scale = factor / layer.cover().level(origin);
        double limit = layer.cover().dataLimit(origin);
        return new SeverityFit.Sample(
                limit * scale,
                latest(origin).stream()
                        .filter(claim -> claim.reported() > limit)
                        .map(claim -> claim.reported() * scale)
                        .toList());
    }

    private Triangle triangle(BiFunction<Origin, Integer, OptionalDouble> amount) {
        List<Cell> cells = new ArrayList<>();
        for (Origin origin : shape.origins()) {
            Series row = shape.row(origin);
            for (int i = 0; i < row.size(); i++) {
                LocalDate date = Months.lastDay(row.month(i));
                amount.apply(origin, row.month(i))
                        .ifPresent(
                                value -> cells.add(Cell.of(origin, date, Measure.REPORTED, BigDecimal.valueOf(value))));
            }
        }
        return Triangle.of(Experience.of(cells), Measure.REPORTED);
    }
}
