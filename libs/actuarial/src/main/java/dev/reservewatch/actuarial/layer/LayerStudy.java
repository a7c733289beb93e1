package dev.reservewatch.actuarial.layer;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions.Curve;
import dev.reservewatch.actuarial.claims.Cover;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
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

    private static final Note BORROWED = Note.fallback(
            "The layer has too few losses for a pattern, so that of the losses above the data limit stands in. A layer usually reports more slowly.");
    private static final Note NOTHING_EXPECTED = Note.remark(
            "The estimate is zero because nothing that the method reads points to the layer. Losses may yet reach it.");

    private final Study study;
    private final Cover cover;
    private final Map<Curve, Outcome<Development>> developments = new EnumMap<>(Curve.class);

    /** One origin's amount of some measure, the share of its ultimate that this is, and the notes on that pattern. */
    public record Emerged(double amount, int age, double share, List<Note> notes) {}

    /** That amount, and its ultimate with the notes on it. */
    record Developed(Emerged emerged, Ultimate estimate) {
        double amount() {
            return emerged.amount;
        }

        double ultimate() {
            return estimate.amount();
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

    /** Whether an origin with nothing to develop yet takes what the others lead it to expect. */
    boolean expectsForEmpty() {
        return study.rules().expectedForEmptyLayers();
    }

    /** The layer's reported losses and their share. A layer too empty for a pattern borrows that of the large claims. */
    public Outcome<Emerged> reported(Origin origin) {
        Outcome<Emerged> own = emerged(Measure.REPORTED, origin);
        if (own.isMade() || !expectsForEmpty() || !layer().supplied(Curve.LAYER).isEmpty()) {
            return own;
        }
        return study.snapshot()
                .losses(Basis.REPORTED, origin)
                .flatMap(losses -> emerged(Measure.ABOVE_DATA_LIMIT, origin)
                        .map(large -> new Emerged(
                                losses.latest(), large.age, large.share, Notes.union(List.of(BORROWED), large.notes))))
                .or(() -> own);
    }

    /** On the pattern that is supplied, or else on the measure's own. The layer's own is that of the detrended layer. */
    Outcome<Emerged> emerged(Measure measure, Origin origin) {
        return emerged(measure, measure == Measure.REPORTED ? Curve.LAYER : Curve.valueOf(measure.name()), origin);
    }

    Outcome<Emerged> emerged(Measure measure, Curve curve, Origin origin) {
        Series row = study.snapshot().triangle(measure).find(origin).orElse(null);
        if (row == null) {
            return Outcome.declined("There is no " + measure.label() + " for it.");
        }
        int age = origin.ageAt(row.latestMonth());
        return developments
                .computeIfAbsent(curve, added -> fit(measure, curve))
                .because(() -> "There is no pattern for " + measure.label() + ".")
                .flatMap(development -> share(development.pattern(), age)
                        .map(share -> new Emerged(row.latest(), age, share, development.notesFrom(age))));
    }

    /** At an age where no origin had anything yet there is no factor, but there is a share: zero. */
    private Outcome<Double> share(DevelopmentPattern pattern, int age) {
        Outcome<Double> share = pattern.toUltimate(age).map(factor -> 1 / factor);
        return expectsForEmpty() ? share.or(() -> pattern.shareDeveloped(age)) : share;
    }

    Outcome<Developed> develop(Measure measure, Origin origin) {
        return emerged(measure, origin)
                .flatMap(emerged -> ultimate(measure, origin, emerged.amount, emerged.share)
                        .map(ultimate -> new Developed(emerged, ultimate.restingOn(emerged.notes))));
    }

    /** An amount over its share. Where that would make nothing of an unfinished origin, the expected rest is added. */
    Outcome<Ultimate> ultimate(Measure measure, Origin origin, double amount, double share) {
        return expectsForEmpty() && (share == 0 || (amount == 0 && share < 1))
                ? new Expectation(this, measure, origin).added(amount, share)
                : Outcome.of(Ultimate.of(amount / share));
    }

    /** An estimate with the notes on an origin's ultimate of that measure, if there is one. */
    Ultimate builtOn(Ultimate estimate, Measure measure, Origin origin) {
        return develop(measure, origin)
                .map(developed -> estimate.builtOn(developed.estimate))
                .optional()
                .orElse(estimate);
    }

    /** An estimate with the notes on an origin's known claims, and on those still to come if there can be any. */
    Ultimate builtOnClaims(Ultimate estimate, Origin origin) {
        Ultimate known = estimate.restingOn(claims().notes(origin));
        return layer().unreportedClaims() ? builtOn(known, Measure.LARGE_COUNT, origin) : known;
    }

    /** Zero needs a note, unless the layer's pattern says that nothing more is to come. */
    Ultimate notingZero(Origin origin, Ultimate estimate) {
        boolean unexplained = expectsForEmpty()
                && estimate.amount() == 0
                && emerged(Measure.REPORTED, origin)
                        .optional()
                        .filter(losses -> losses.share >= 1)
                        .isEmpty();
        return unexplained ? estimate.noting(NOTHING_EXPECTED) : estimate;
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
        return notingZero(origin, estimate).heldAt(cover.capped(origin, estimate.amount()), AT_AGGREGATE);
    }
}
