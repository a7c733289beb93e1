package dev.reservewatch.report.review;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.selected.Choice;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.document.StrictBinder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the review page shows of a draft.
 *
 * @param resolved every key, as the draft and the defaults leave it
 * @param basedOn the submission of the saved version, or {@code none}
 * @param methods of the grid, each with its ultimates for whole periods
 * @param selected its total, for the earned part
 */
public record Worksheet(
        ObjectNode settings,
        String yaml,
        ObjectNode resolved,
        String basedOn,
        Factors factors,
        @Nullable TailChoices tails,
        List<Indication> methods,
        List<Choice> choices,
        Total selected) {
    private static final List<String> USUAL =
            List.of("paid-chain-ladder", "reported-chain-ladder", "paid-bf", "reported-bf", "reported-cape-cod");

    /** It has no amounts where the selection declines. */
    public record Total(@Nullable Double ultimate, @Nullable Double unpaid, String note) {}

    public static Worksheet of(Draft draft, Basis basis, Optional<DevelopmentWorking> lastReview) {
        Study study = draft.study();
        List<String> names = Stream.of(
                        Stream.of(Selected.NAME),
                        USUAL.stream(),
                        study.assumptions().methods().stream().filter(name -> !name.endsWith("bootstrap")),
                        study.assumptions().selected().weights().stream()
                                .flatMap(weighting -> weighting.methods().keySet().stream()))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        Run run = Run.of(study, names.stream().map(Names::method).toList());
        Line total = run.reserves().get(0).total();
        return new Worksheet(
                draft.settings(),
                draft.settings().isEmpty() ? "" : Documents.yaml(draft.settings()),
                StrictBinder.tree(study.assumptions()),
                Objects.toString(draft.saved() == null ? null : draft.saved().submission(), "none"),
                Factors.of(study, basis, lastReview),
                TailChoices.of(study, basis).orElse(null),
                run.indications(),
                study.projection(Methods.SELECTED)
                        .map(made -> ((Selected.Steps) made.working().get()).origins())
                        .optional()
                        .orElse(List.of()),
                new Total(total.ultimate(), total.unpaid(), total.note()));
    }
}
