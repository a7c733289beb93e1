package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.BenchmarkPattern;
import dev.reservewatch.actuarial.development.DecayCurve;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.LinkRatios;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.tail.Tail;
import dev.reservewatch.actuarial.tail.TailEvidence;
import dev.reservewatch.actuarial.tail.Tails;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.Optional;

/** The factors and tail of any triangle: losses, counts, severities, ratios or recoveries. */
public final class TriangleDevelopment {
    private final Triangle triangle;
    private final Quantity quantity;
    private final DevelopmentAssumptions assumptions;
    private final Selection selection;
    private final Outcome<DecayCurve> curve;
    private final Tail tail;

    // Worded once, for every figure to share.
    private final List<Note> tailNotes;
    private final List<Note> allNotes;

    private TriangleDevelopment(
            Triangle triangle,
            Quantity quantity,
            DevelopmentAssumptions assumptions,
            Selection selection,
            Outcome<DecayCurve> curve,
            Tail tail) {
        this.triangle = triangle;
        this.quantity = quantity;
        this.assumptions = assumptions;
        this.selection = selection;
        this.curve = curve;
        this.tail = tail;
        this.tailNotes = Notes.about(quantity.name(), tail.notes());
        this.allNotes = Notes.union(Notes.about(quantity.name(), selection.notes()), tailNotes);
    }

    /** A triangle on its own has no books or prior row, so the tails that need those decline. */
    public static Outcome<TriangleDevelopment> of(
            Triangle triangle, Quantity quantity, DevelopmentAssumptions factors, TailAssumptions tail) {
        return of(
                triangle,
                quantity,
                BasisAssumptions.DEFAULT.withDevelopment(factors).withTail(tail),
                Optional.empty(),
                TailEvidence.NONE,
                Rules.DEFAULT);
    }

    static Outcome<TriangleDevelopment> of(
            Triangle triangle,
            Quantity quantity,
            BasisAssumptions written,
            Optional<BenchmarkPattern> benchmark,
            TailEvidence evidence,
            Rules rules) {
        if (triangle.origins().isEmpty()) {
            return Outcome.declined("There are no " + quantity.name() + ".");
        }
        BasisAssumptions assumptions = written.withSuppliedPattern();
        LinkRatios ratios = LinkRatios.of(triangle, assumptions, benchmark);
        Outcome<DecayCurve> curve = DecayCurve.fit(ratios, assumptions.tail(), quantity.course(), rules);
        Outcome<Selection> chosen = Selection.of(ratios, curve, assumptions);
        if (!(chosen instanceof Outcome.Made<Selection> made)) {
            return Outcome.declined(chosen.whyDeclined());
        }
        Selection selection = made.value();
        if (!selection.hasAnyFactor()
                && benchmark.isEmpty()
                && !isAllTail(selection, assumptions.tail().method())) {
            return Outcome.declined("The " + quantity.name()
                    + " have no link ratio yet, and the assumptions supply no pattern or benchmark.");
        }
        return new Tails(selection, curve, evidence, assumptions.tail(), rules)
                .estimate()
                .map(tail ->
                        new TriangleDevelopment(triangle, quantity, written.development(), selection, curve, tail));
    }

    private static boolean isAllTail(Selection selection, TailMethod method) {
        return selection.size() == 0 && (method == TailMethod.CONSTANT || method == TailMethod.BOOKED);
    }

    /** The same factors, with another tail joined to them. */
    public TriangleDevelopment withTail(Tail other) {
        return new TriangleDevelopment(triangle, quantity, assumptions, selection, curve, other);
    }

    /** With a note that every figure is to carry, as those on the tail are. */
    TriangleDevelopment notingTail(Note note) {
        return withTail(tail.withNote(note));
    }

    /** Those by which the link ratios were picked. */
    public DevelopmentAssumptions assumptions() {
        return assumptions;
    }

    public Selection selection() {
        return selection;
    }

    /** As fitted to the averages, whether or not the tail follows it. */
    public Outcome<DecayCurve> curve() {
        return curve;
    }

    public Tail tail() {
        return tail;
    }

    public DevelopmentPattern pattern() {
        return tail.pattern();
    }

    /** The notes for a figure that rests on the development after that age, each under the quantity's name. */
    public List<Note> notesFrom(int age) {
        return age < selection.notedUntil() ? allNotes : tailNotes;
    }

    /** The notes on the factors and the tail, for a reader who knows which triangle this is. */
    public List<Note> ownNotes() {
        return Notes.union(selection.notes(), tail.notes());
    }

    /** An origin's latest value, taken to ultimate. */
    public Outcome<Ultimate> ultimate(Origin origin) {
        Series row = triangle.find(origin).orElse(null);
        if (row == null) {
            return Outcome.declined("There are no " + quantity.name() + " for " + origin + ".");
        }
        int age = origin.ageAt(row.latestMonth());
        // Before its first age a pattern grows from nothing, which a severity or a ratio does not.
        if (age < selection.grid().firstAge() && quantity.course() != Quantity.Course.ACCUMULATING) {
            return Outcome.declined("Nothing shows how " + quantity.name() + " develop before "
                    + selection.grid().firstAge() + " months.");
        }
        return pattern().develop(origin, row).map(amount -> Ultimate.of(amount).restingOn(notesFrom(age)));
    }
}
