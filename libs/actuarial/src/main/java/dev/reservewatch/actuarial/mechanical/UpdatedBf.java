package dev.reservewatch.actuarial.mechanical;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Spans;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Wacek's Bornhuetter-Ferguson: it expects what was estimated a year earlier, updated for the change in the pattern. */
public record UpdatedBf(Basis basis) implements ReservingMethod {
    private static final int PRECEDING_YEARS = 5;
    private static final String NEEDS_EARLIER = "The pattern of a year earlier is needed.";

    /** The working, by origin. */
    public record Steps(LocalDate earlierValuation, List<Row> origins) implements Working {}

    /**
     * One origin's working.
     *
     * @param expected the expected losses, before they are updated
     * @param earlierToUltimate the factor for this same age as it stood a year earlier
     */
    public record Row(
            Origin origin,
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = AMOUNT, label = "Losses to date") double losses,

            @Figure(kind = AMOUNT, label = "Expected losses")
            double expected,

            @Figure(kind = FACTOR, label = "Factor to ultimate")
            double toUltimate,

            @Figure(kind = FACTOR, label = "Factor a year earlier")
            double earlierToUltimate) {
        double ultimate() {
            return losses + expected * (toUltimate / earlierToUltimate) * (1 - 1 / toUltimate);
        }
    }

    @Override
    public String name() {
        return basis.label() + "-updated-bf";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public boolean followsPaidPattern() {
        return basis == Basis.PAID;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return study.development(basis)
                .flatMap(now -> study.yearEarlier().flatMap(earlier -> project(study, now, earlier)));
    }

    private Outcome<Projection> project(Study study, Development now, Study earlier) {
        Outcome<Development> fitted = earlier.development(basis).because(() -> NEEDS_EARLIER);
        if (!(fitted instanceof Outcome.Made<Development> made)) {
            return Outcome.declined(fitted.whyDeclined());
        }
        Development then = made.value();
        List<Note> earlierNotes = Notes.about(
                basis.label() + " losses a year earlier", then.losses().ownNotes());
        Function<Origin, Outcome<Row>> row = origin -> row(study, earlier, origin, now.pattern(), then.pattern());
        return Outcome.of(Projection.of(
                study.snapshot(),
                now::priorUltimate,
                origin -> row.apply(origin).map(steps -> ultimate(steps, study, now, earlier, earlierNotes)),
                () -> new Steps(
                        earlier.snapshot().valuation(),
                        Outcome.answers(study.snapshot().origins(), row))));
    }

    private Ultimate ultimate(Row row, Study study, Development now, Study earlier, List<Note> earlierNotes) {
        Ultimate ultimate = Ultimate.of(row.ultimate()).restingOn(now.notesFrom(row.age()));
        if (row.toUltimate() == 1) {
            return ultimate;
        }
        boolean onPremium =
                earlier.snapshot().triangle(basis).find(row.origin()).isEmpty();
        return ultimate.restingOn(earlierNotes)
                .noting(onPremium ? study.premiums().notes(row.origin()) : List.of());
    }

    private Outcome<Row> row(
            Study study, Study earlier, Origin origin, DevelopmentPattern now, DevelopmentPattern then) {
        Outcome<Series> found = study.snapshot().losses(basis, origin);
        if (!(found instanceof Outcome.Made<Series> losses)) {
            return Outcome.declined(found.whyDeclined());
        }
        int age = origin.ageAt(losses.value().latestMonth());
        Outcome<Double> expected = earlier.snapshot()
                .triangle(basis)
                .find(origin)
                .map(before -> then.develop(origin, before))
                .orElseGet(() -> fromPrecedingOrigins(study, earlier, origin, age, then));
        if (!(expected instanceof Outcome.Made<Double> amount)) {
            return Outcome.declined(expected.whyDeclined());
        }
        Outcome<Double> earlierFactor = then.toUltimate(age).because(() -> NEEDS_EARLIER);
        return now.toUltimate(age)
                .flatMap(factor -> earlierFactor.map(
                        before -> new Row(origin, age, losses.value().latest(), amount.value(), factor, before)));
    }

    /** Their mean loss ratio at this age, developed. One that was not valued at this age counts as it last stood. */
    private Outcome<Double> fromPrecedingOrigins(
            Study study, Study earlier, Origin origin, int age, DevelopmentPattern then) {
        Triangle losses = earlier.snapshot().triangle(basis);
        double sum = 0;
        int count = 0;
        int wanted = Spans.origins(PRECEDING_YEARS, origin, study.rules());
        for (int i = losses.origins().size() - 1; i >= 0 && count < wanted; i--) {
            Origin before = losses.origins().get(i);
            double premium = earlier.premiums().of(before).orElse(0);
            OptionalDouble atAge = losses.atAge(before, age);
            Outcome<Double> ultimate = atAge.isPresent()
                    ? then.toUltimate(age).map(factor -> factor * atAge.getAsDouble())
                    : then.develop(before, losses.row(before));
            if (before.compareTo(origin) < 0 && premium > 0 && ultimate.isMade()) {
                sum += ultimate.orThrow() / premium;
                count++;
            }
        }
        return Outcome.of(
                Numbers.finite(sum / count * study.premiums().of(origin).orElse(Double.NaN)),
                () -> "An origin in its first year needs premium, for itself and for an origin before it.");
    }
}
