package dev.reservewatch.actuarial.selected;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Cohort;
import java.util.ArrayList;
import java.util.List;

/** One cohort's selection: the figure with the notes that follow it, and the working behind it. */
record Decision(Ultimate ultimate, Choice choice) {
    /** One method's estimate, and its weight. */
    record Share(String method, Ultimate estimate, double weight) {
        Share weighing(double other) {
            return new Share(method, estimate, other);
        }
    }

    /** Those of the methods that answer, with no weight yet. */
    static List<Share> answers(Study study, List<ReservingMethod> methods, Cohort cohort) {
        return Outcome.answers(
                methods,
                method -> study.estimate(method, cohort).map(estimate -> new Share(method.name(), estimate, 0)));
    }

    /** A blend, which takes the notes of the shares that have weight. */
    static Decision blend(Cohort cohort, Choice.Rule rule, List<Share> shares) {
        List<Choice.Part> parts = new ArrayList<>(shares.size());
        for (Share share : shares) {
            parts.add(new Choice.Part(share.method, share.estimate.amount(), share.weight));
        }
        double amount = parts.stream()
                .mapToDouble(part -> part.ultimate() * part.weight())
                .sum();
        Ultimate ultimate = Ultimate.of(amount);
        for (Share share : shares) {
            if (share.weight > 0) {
                ultimate = ultimate.builtOn(share.estimate);
            }
        }
        return new Decision(ultimate, new Choice(cohort.label(), rule, parts, amount, ""));
    }

    /** An amount that owes nothing to any method. */
    static Decision fixed(Cohort cohort, Choice.Rule rule, double amount) {
        return new Decision(Ultimate.of(amount), new Choice(cohort.label(), rule, List.of(), amount, ""));
    }

    /** Another amount, with the methods' estimates still shown but given no weight. */
    Decision replacedBy(double amount) {
        List<Choice.Part> parts = choice.parts().stream()
                .map(part -> new Choice.Part(part.method(), part.ultimate(), 0))
                .toList();
        return new Decision(Ultimate.of(amount), new Choice(choice.origin(), Choice.Rule.FALLBACK, parts, amount, ""));
    }

    /** The reason comes before the notes that follow the figure, so it is closed with a full stop if it has none. */
    Decision because(Note.Kind kind, String reason) {
        Note note = new Note(kind, reason.endsWith(".") ? reason : reason + ".");
        return new Decision(
                Ultimate.of(ultimate.amount()).noting(note).builtOn(ultimate),
                new Choice(choice.origin(), choice.rule(), choice.parts(), choice.ultimate(), reason));
    }
}
