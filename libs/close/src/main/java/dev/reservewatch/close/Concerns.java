package dev.reservewatch.close;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.SelectedAssumptions;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.formats.runs.RecordedRun;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds what looks wrong in one segment's share of a close. */
public final class Concerns {
    /** Adjustments are large if they move the method's unpaid by more than this share, up and down together. */
    private static final BigDecimal LARGE = new BigDecimal("0.1");

    private Concerns() {}

    public static List<Concern> of(SegmentClose segment, RecordedRun run, CloseRequest request) {
        List<Concern> concerns = new ArrayList<>();
        BiConsumer<Concern.Kind, Optional<String>> add =
                (kind, text) -> text.ifPresent(said -> concerns.add(new Concern(kind, segment.segment(), said)));
        add.accept(Concern.Kind.NEGATIVE_UNPAID, negative(segment));
        add.accept(Concern.Kind.LARGE_ADJUSTMENT, adjusted(segment, run, request));
        add.accept(Concern.Kind.LARGE_ADJUSTMENT, overridden(segment, run, request));
        add.accept(Concern.Kind.GUESS, guessed(segment, run));
        add.accept(Concern.Kind.CLOSE_SKIPPED, skipped(segment));
        return concerns;
    }

    public static Concern leftOut(String segment, LocalDate closed) {
        return new Concern(
                Concern.Kind.SEGMENT_LEFT_OUT,
                segment,
                "It was closed at " + closed + ", and no close has it at this date.");
    }

    private static Optional<String> negative(SegmentClose segment) {
        return listed(
                "Unpaid is negative: ",
                segment.position().cohorts().stream()
                        .filter(held -> held.unpaid().signum() < 0)
                        .map(held ->
                                money(held.unpaid()) + " for " + held.origin().label()));
    }

    private static Optional<String> adjusted(SegmentClose segment, RecordedRun run, CloseRequest request) {
        if (request.adjustments().stream()
                .noneMatch(adjustment -> adjustment.segment().equals(segment.segment()))) {
            return Optional.empty();
        }
        Position unadjusted = Booking.unadjusted(run, request).optional().orElse(null);
        if (unadjusted == null) {
            return Optional.of("An adjustment stands in for an origin that the method has no answer for.");
        }
        return ifLarge(
                "Adjustments",
                unadjusted,
                segment.position(),
                cohort -> request.adjustment(segment.segment(), cohort).isPresent());
    }

    /** An override moves the selection as an adjustment does, and the same person can make either. */
    private static Optional<String> overridden(SegmentClose segment, RecordedRun run, CloseRequest request) {
        Assumptions assumptions = run.study().assumptions();
        if (!segment.method().equals(Selected.NAME)
                || assumptions.selected().overrides().isEmpty()) {
            return Optional.empty();
        }
        Study unaided = run.study()
                .under(assumptions.withSelected(
                        new SelectedAssumptions(assumptions.selected().weights(), List.of())));
        Position blended = Booking.of(
                        unaided,
                        Run.of(unaided, List.of(Methods.SELECTED)).reserves().get(0),
                        run.input(),
                        request,
                        false,
                        Map.of())
                .optional()
                .orElse(null);
        return blended == null
                ? Optional.of("An override stands in for an origin that the selection has no answer for.")
                : Booking.unadjusted(run, request)
                        .optional()
                        .flatMap(selected -> ifLarge("Overrides", blended, selected, any -> true));
    }

    private static Optional<String> ifLarge(String what, Position from, Position to, Predicate<Cohort> touched) {
        Map<String, BigDecimal> moved = new LinkedHashMap<>();
        for (int i = 0; i < from.cohorts().size(); i++) {
            Position.Held held = to.cohorts().get(i);
            if (touched.test(held.origin())) {
                moved.put(
                        held.origin().label(),
                        held.ultimate().subtract(from.cohorts().get(i).ultimate()));
            }
        }
        moved.values().removeIf(amount -> amount.signum() == 0);
        BigDecimal unpaid = from.total(Position.Held::unpaid);
        BigDecimal size = moved.values().stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
        return size.compareTo(LARGE.multiply(unpaid.abs())) > 0
                ? listed(
                        what + " move the method's unpaid of " + money(unpaid) + " by ",
                        moved.entrySet().stream().map(origin -> money(origin.getValue()) + " for " + origin.getKey()))
                : Optional.empty();
    }

    private static Optional<String> guessed(SegmentClose segment, RecordedRun run) {
        String guesses = run.earned(segment.method()).stream()
                .flatMap(indication -> indication.total().notes().stream())
                .filter(note -> note.kind() == Note.Kind.GUESS)
                .map(Note::text)
                .collect(joining(" "));
        return guesses.isEmpty() ? Optional.empty() : Optional.of("The estimate rests on a guess. " + guesses);
    }

    private static Optional<String> skipped(SegmentClose segment) {
        return segment.opening()
                .filter(opening -> opening.source() == Position.Source.BOOKED && segment.superseded() == null)
                .flatMap(opening -> segment.earlier().stream()
                        .filter(held -> held.source() == Position.Source.CLOSED)
                        .reduce((older, later) -> later)
                        .map(closed -> "It was last closed at " + closed.valuation() + ". The journal opens on the "
                                + money(opening.total(Position.Held::unpaid)) + " that its data says was booked at "
                                + opening.valuation() + ", which the ledger must hold."));
    }

    private static Optional<String> listed(String start, Stream<String> items) {
        return Optional.of(items.collect(joining(", ")))
                .filter(list -> !list.isEmpty())
                .map(list -> start + list + ".");
    }

    private static String money(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,." + Math.max(0, amount.scale()) + "f", amount);
    }
}
