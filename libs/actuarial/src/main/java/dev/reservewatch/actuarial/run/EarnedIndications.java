package dev.reservewatch.actuarial.run;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.mechanical.MechanicalAverage;
import dev.reservewatch.actuarial.method.ExpectedLoss;
import dev.reservewatch.actuarial.selected.Choice;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.study.EarnedPart;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts an indication down to its earned part. Only the unfinished origin's line and the total change. */
public final class EarnedIndications {
    private static final Note NO_ERROR =
            Note.remark("The standard error is known only for the whole period, so it is left blank.");
    private static final Note HELD_AT_PAID =
            Note.cap("The earned part would be under the paid losses, and is held at them.");

    private static final Note AS_BOOKED =
            Note.guess("The book shows nothing yet but its booked ultimate, which is taken as the earned part.");

    private final Study study;
    private final UnfinishedOrigin unfinished;
    private final Origin origin;

    private EarnedIndications(Study study, UnfinishedOrigin unfinished) {
        this.study = study;
        this.unfinished = unfinished;
        this.origin = unfinished.origin();
    }

    /** The indication is one that this study gave, now or when it was stored. */
    public static Indication of(Study study, Indication whole) {
        return UnfinishedOrigin.of(study.snapshot())
                .filter(unfinished -> whole.lines().size() > 1)
                .map(unfinished -> new EarnedIndications(study, unfinished).cut(whole))
                .orElse(whole);
    }

    /** The earned part of an ultimate that someone states for a whole origin, as an override's is worked out. */
    public static double ofStated(Study study, Cohort cohort, double whole) {
        double earned = EarnedPart.of(study, study.leadingBasis(), cohort, whole);
        double paid = study.snapshot().triangle(Basis.PAID).latest(cohort).orElse(Double.NEGATIVE_INFINITY);
        return whole >= paid ? Math.max(paid, earned) : earned;
    }

    private Indication cut(Indication whole) {
        List<Line> lines = new ArrayList<>(whole.lines());
        Line total = lines.remove(lines.size() - 1);
        Line last = lines.remove(lines.size() - 1);
        if (last.ultimate() == null) {
            return whole;
        }
        boolean booked = whole.method().equals(Booked.NAME);
        Ultimate earned = earned(whole.method(), last.ultimate())
                .noting(booked ? List.of() : study.premiums().earningNotes(origin));
        if (whole.method().equals(Selected.NAME) && study.rules().earnedReserve()) {
            if (isOnlyWhatWasBooked(last.ultimate())) {
                earned = Ultimate.of(last.ultimate()).noting(AS_BOOKED);
            }
            earned = Selected.statedAsEarned(study, origin).map(Ultimate::of).orElse(notBelowPaid(earned, last));
        }
        UnfinishedOrigin.Coverage before = unfinished.whole();
        UnfinishedOrigin.Coverage after =
                booked ? unfinished.asBooked() : unfinished.earned(EarnedPart.share(study, origin));
        lines.add(restated(last, earned.amount(), before.onOrigin(), after.onOrigin(), earned.notes()));
        lines.add(restated(
                total, Tabulation.sum(lines, Line::ultimate), before.onTotal(), after.onTotal(), earned.notes()));
        return new Indication(whole.method(), lines);
    }

    /** A first origin's booked tail gives its booked ultimate back, and that was for the earned part already. */
    private boolean isOnlyWhatWasBooked(double ultimate) {
        return study.snapshot().cohorts().size() == 1
                && study.assumptions().selected().overrides().isEmpty()
                && study.snapshot()
                        .booked(origin)
                        .optional()
                        .filter(booked -> Math.abs(booked - ultimate) <= 1e-9 * Math.abs(booked))
                        .isPresent();
    }

    /** Leaving out the months to come never makes a recovery of a selection that had none. */
    private static Ultimate notBelowPaid(Ultimate earned, Line whole) {
        Double paid = whole.paid();
        return paid != null && earned.amount() < paid && requireNonNull(whole.ultimate()) >= paid
                ? Ultimate.of(paid).builtOn(earned).noting(HELD_AT_PAID)
                : earned;
    }

    private Ultimate earned(String method, double ultimate) {
        if (method.equals(Booked.NAME)) {
            return Ultimate.of(ultimate);
        }
        if (study.rules().earnedReserve()) {
            if (method.equals(new ExpectedLoss().name())) {
                return Ultimate.of(ultimate * EarnedPart.share(study, origin));
            }
            List<Choice.Part> parts = parts(method);
            if (!parts.isEmpty()) {
                return blend(parts);
            }
        }
        return EarnedPart.estimate(
                study, method.startsWith("paid-") ? Basis.PAID : study.leadingBasis(), origin, ultimate);
    }

    /** A blend's earned part is the blend of its parts', so that one with all its weight on a method ties with it. */
    private Ultimate blend(List<Choice.Part> parts) {
        Ultimate sum = Ultimate.of(0);
        for (Choice.Part part : parts) {
            Ultimate earned = earned(part.method(), part.ultimate());
            sum = Ultimate.of(sum.amount() + part.weight() * earned.amount())
                    .builtOn(sum)
                    .builtOn(earned);
        }
        return sum;
    }

    /** Those that have weight, if the method is a blend. */
    private List<Choice.Part> parts(String method) {
        if (method.equals(new MechanicalAverage().name())) {
            return MechanicalAverage.PARTS.stream()
                    .map(part -> new Choice.Part(
                            part.name(), study.ultimate(part, origin).orThrow(), 1.0 / MechanicalAverage.PARTS.size()))
                    .toList();
        }
        if (!method.equals(Selected.NAME)) {
            return List.of();
        }
        Selected.Steps steps = (Selected.Steps)
                study.projection(Methods.SELECTED).orThrow().working().get();
        return steps.origins().stream()
                .filter(choice -> choice.origin().equals(origin.label()))
                .flatMap(choice -> choice.parts().stream())
                .filter(part -> part.weight() > 0)
                .toList();
    }

    private static Line restated(Line line, @Nullable Double ultimate, Note before, Note after, List<Note> more) {
        if (line.declined()) {
            return line;
        }
        List<Note> notes = Notes.union(Notes.union(without(line.notes(), before), more), List.of(after));
        return Line.of(
                line.origin(),
                line.paid(),
                line.reported(),
                requireNonNull(ultimate),
                null,
                line.stdError() == null ? notes : Notes.union(notes, List.of(NO_ERROR)));
    }

    /** By its text, since a line that was stored with no kinds has all its notes as one. */
    private static List<Note> without(List<Note> notes, Note unwanted) {
        return notes.stream()
                .filter(note -> !note.text().equals(unwanted.text()))
                .map(note -> new Note(
                        note.kind(),
                        note.text().replace(" " + unwanted.text(), "").replace(unwanted.text() + " ", "")))
                .toList();
    }
}
