package dev.reservewatch.actuarial.layer;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions.Curve;
import dev.reservewatch.actuarial.claims.Cover;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;

/** A study of a layer, with the steps that its methods share. */
public final class LayerStudy {
    private static final Note AT_AGGREGATE = Note.cap("An estimate is held at the aggregate limit.");

    private final Study study;
    private final Cover cover;
    private final Map<Curve, Outcome<Development>> developments = new EnumMap<>(Curve.class);

    /** One origin's amount of some measure, the share of its ultimate that this is, and the notes on that pattern. */
    public record Developed(double amount, int age, double share, List<Note> notes) {
        public double ultimate() {
            return amount / share;
        }
    }

    private LayerStudy(Study study, Cover cover) {
        this.study = study;
        this.cover = cover;
    }

    public static Outcome<LayerStudy> of(Study study) {
        LayerAssumptions layer = study.assumptions().layer();
        List<Origin> origins = study.snapshot().origins();
        if (layer == null || origins.isEmpty()) {
            return Outcome.declined(
                    layer == null ? "The assumptions define no layer for this segment." : "There are no losses.");
        }
        return Outcome.of(study.once(
                LayerStudy.class, () -> new LayerStudy(study, new Cover(layer, origins.get(origins.size() - 1)))));
    }

    public Study study() {
        return study;
    }

    Cover cover() {
        return cover;
    }

    LayerAssumptions layer() {
        return cover.layer();
    }

    KnownClaims claims() {
        return study.once(KnownClaims.class, () -> new KnownClaims(this));
    }

    ExcessPatterns excessPatterns() {
        return study.once(ExcessPatterns.class, () -> new ExcessPatterns(this));
    }

    SeverityModel severity() {
        return study.once(SeverityModel.class, () -> new SeverityModel(this));
    }

    boolean has(Measure measure) {
        return !study.snapshot().triangle(measure).origins().isEmpty();
    }

    /** The layer's reported losses, on the pattern that is supplied, or else on that of the detrended layer. */
    public Outcome<Developed> reported(Origin origin) {
        return develop(Measure.REPORTED, Curve.LAYER, origin);
    }

    Outcome<Developed> develop(Measure measure, Origin origin) {
        return develop(measure, Curve.valueOf(measure.name()), origin);
    }

    Outcome<Developed> develop(Measure measure, Curve curve, Origin origin) {
        Series row = study.snapshot().triangle(measure).find(origin).orElse(null);
        if (row == null) {
            return Outcome.declined("There is no " + measure.label() + " for it.");
        }
        int age = origin.ageAt(row.latestMonth());
        return developments
                .computeIfAbsent(curve, added -> fit(measure, curve))
                .because(() -> "There is no pattern for " + measure.label() + ".")
                .flatMap(development -> development
                        .pattern()
                        .toUltimate(age)
                        .map(factor -> new Developed(row.latest(), age, 1 / factor, development.notesFrom(age))));
    }

    /** The notes on the pattern that develops an origin's amount of that measure, if there is one. */
    List<Note> notes(Measure measure, Origin origin) {
        return notes(develop(measure, origin));
    }

    List<Note> reportedNotes(Origin origin) {
        return notes(reported(origin));
    }

    /** The notes on the number of claims that are still to come, if the assumptions allow for any. */
    List<Note> unreportedNotes(Origin origin) {
        return layer().unreportedClaims() ? notes(Measure.LARGE_COUNT, origin) : List.of();
    }

    private static List<Note> notes(Outcome<Developed> developed) {
        return developed.isMade() ? developed.orThrow().notes() : List.of();
    }

    /** The layer's own curve follows all the reported assumptions. The others share only their way of averaging. */
    private Outcome<Development> fit(Measure measure, Curve curve) {
        BasisAssumptions reported = study.assumptions().reported();
        BasisAssumptions own = curve == Curve.LAYER ? reported : averagingOnly();
        SortedMap<Integer, Double> supplied = layer().supplied(curve);
        return study.view(
                        curve == Curve.LAYER && has(Measure.DETRENDED_LAYER) ? Measure.DETRENDED_LAYER : measure,
                        supplied.isEmpty()
                                ? own
                                : own.withDevelopment(own.development().withPattern(supplied)))
                .development(Basis.REPORTED);
    }

    BasisAssumptions averagingOnly() {
        return BasisAssumptions.DEFAULT.withDevelopment(DevelopmentAssumptions.DEFAULT.withAveraging(
                study.assumptions().reported().development().averaging()));
    }

    /** A projection from each origin's row of working. */
    <R> Projection projection(
            Function<Origin, Outcome<R>> row, Function<R, Ultimate> ultimate, Function<List<R>, Working> working) {
        Map<Origin, Outcome<R>> rows = new LinkedHashMap<>();
        study.snapshot().origins().forEach(origin -> rows.put(origin, row.apply(origin)));
        return Projection.of(
                study.snapshot(),
                () -> Outcome.declined("A prior row has no layer."),
                origin -> requireNonNull(rows.get(origin)).map(ultimate).map(estimate -> capped(origin, estimate)),
                () -> working.apply(Outcome.answers(rows.values(), steps -> steps)));
    }

    private Ultimate capped(Origin origin, Ultimate estimate) {
        return estimate.heldAt(cover.capped(origin, estimate.amount()), AT_AGGREGATE);
    }
}
