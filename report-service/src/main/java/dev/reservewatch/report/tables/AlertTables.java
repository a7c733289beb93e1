package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.alert.BookedPosition;
import dev.reservewatch.actuarial.alert.Divergence;
import dev.reservewatch.actuarial.alert.PriorRowCover;
import dev.reservewatch.actuarial.alert.Surprise;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.drift.ActualVersusExpected;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The figures that the alert rules test, each on the tab that its alerts link to. They are shown whether or not one is raised. */
public final class AlertTables {
    private AlertTables() {}

    /** The tab that has every amount in the rule's sentence. */
    public static Tab tabOf(Rule rule) {
        return switch (rule) {
            case EMERGENCE, CALENDAR_SHOCK, CREEP, DIVERGENCE -> Tab.CHANGE;
            case BOOKED_OUTSIDE_RANGE, BOOKED_PERSISTENTLY_LOW -> Tab.SCORECARD;
            case TAIL_CHECK, PRIOR_CASE_SHORT -> Tab.TAIL;
            case BOOKED_SHORT -> Tab.RANGES;
            case SETTLEMENT_SHIFT, CASE_RESERVE_SHIFT -> Tab.BERQUIST_SHERMAN;
            case VIEWS_DISAGREE -> Tab.OVERVIEW;
            case INCOMPLETE -> Tab.TRIANGLE;
            case RESTATED, OVERDUE -> Tab.HISTORY;
        };
    }

    static Stream<Panel> on(Tab tab, RunView view) {
        Study study = view.run().study();
        Stream<Sheet.Builder> sheets = switch (tab) {
            case CHANGE -> emergence(study).stream();
            case SCORECARD -> BookedPosition.of(study).map(AlertTables::booked).stream();
            case TAIL -> PriorRowCover.of(study).map(AlertTables::cover).stream();
            case HISTORY -> Stream.of(view.restatements());
            default -> Stream.empty();
        };
        return sheets.map(Panel::of);
    }

    private static List<Sheet.Builder> emergence(Study study) {
        List<Sheet.Builder> sheets = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            Surprise.of(study, basis).ifPresent(surprise -> sheets.add(ranges(surprise)));
            List<Surprise> recent = Surprise.recent(study, basis);
            if (recent.size() > 1) {
                sheets.add(trend(basis, recent));
            }
        }
        Divergence.of(study).ifPresent(apart -> sheets.addAll(List.of(gap(apart), widening(apart))));
        return sheets;
    }

    private static Sheet.Builder ranges(Surprise surprise) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(surprise.basis(), "movements and their ranges"))
                .text("origin")
                .amounts("expected", "actual", "difference", "usual_range", "carried_to_ultimate");
        surprise.measured().forEach(move -> add(sheet, move));
        if (surprise.hasTotal()) {
            sheet.row(
                    "Measured origins",
                    surprise.expected(),
                    surprise.actual(),
                    surprise.difference(),
                    Numbers.orNull(surprise.range()),
                    surprise.effect());
        }
        surprise.unmeasured().forEach(move -> add(sheet, move));
        sheet.note("Expected is by the previous valuation's pattern, fitted under this run's data and assumptions.");
        return surprise.unmeasured().isEmpty()
                ? sheet
                : sheet.note(
                        "An origin is measured if it had losses, and others have passed its age. The rest, and a prior row, are in no total.");
    }

    private static void add(Sheet.Builder sheet, Surprise.Move move) {
        ActualVersusExpected.Row row = move.row();
        sheet.row(
                row.origin(),
                row.expected(),
                row.actual(),
                row.difference(),
                Numbers.orNull(move.range()),
                move.effect());
    }

    private static Sheet.Builder trend(Basis basis, List<Surprise> recent) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "differences by valuation"))
                .text("period_end")
                .amounts("expected", "actual", "difference", "carried_to_ultimate");
        List<ToDoubleFunction<Surprise>> amounts =
                List.of(Surprise::expected, Surprise::actual, Surprise::difference, Surprise::effect);
        for (int i = recent.size() - 1; i >= 0; i--) {
            sheet.row(recent.get(i).valuation(), sums(List.of(recent.get(i)), amounts));
        }
        return sheet.row(Line.TOTAL, sums(recent, amounts))
                .note("These are over the measured origins, each time on the previous valuation's pattern."
                        + " Ultimates also move with refitted factors, the tail and new origins.");
    }

    private static Sheet.Builder gap(Divergence apart) {
        Sheet.Builder sheet =
                Sheet.titled("Gap between the chain ladders").text("origin").amounts("on_paid", "on_reported", "gap");
        List<ToDoubleFunction<Divergence.Row>> amounts =
                List.of(Divergence.Row::onPaid, Divergence.Row::onReported, Divergence.Row::gap);
        apart.origins().forEach(row -> sheet.row(row.origin(), sums(List.of(row), amounts)));
        return sheet.row(Line.TOTAL, sums(apart.origins(), amounts))
                .note(
                        "These are the origins' ultimates, without any prior row. An unfinished origin counts as it does in the reserve.");
    }

    private static Sheet.Builder widening(Divergence apart) {
        return Sheet.titled("What this diagonal did to the gap")
                .text("differences")
                .amounts("carried_to_ultimate")
                .row("Paid", apart.paid().effect())
                .row("Reported", apart.reported().effect())
                .row("Paid less reported", apart.widening());
    }

    private static Sheet.Builder booked(BookedPosition position) {
        List<BookedPosition.Estimate> estimates = position.estimates();
        Sheet.Builder sheet = Sheet.titled("Finished origins by mechanical method")
                .text("origin")
                .amounts("booked")
                .columns(
                        Sheet.Kind.AMOUNT,
                        estimates.stream().map(one -> one.method().name()).toList())
                .amounts("low", "high", "outside");
        for (int i = 0; i < position.origins().size(); i++) {
            int at = i;
            sheet.row(
                    position.origins().get(at),
                    position.booked().get(at),
                    estimates.stream().map(one -> one.ultimates().get(at)).toList(),
                    Collections.nCopies(3, null));
        }
        return sheet.row(
                        Line.TOTAL,
                        position.bookedTotal(),
                        estimates.stream().map(BookedPosition.Estimate::total).toList(),
                        position.low(),
                        position.high(),
                        position.outside())
                .note(
                        "The alerts test this total. It leaves out a prior row, and origins that are unfinished or not booked.");
    }

    private static Sheet.Builder cover(PriorRowCover row) {
        return Sheet.titled("Reserves of the prior row")
                .text("figure")
                .amounts("amount")
                .row("Reported", row.reported())
                .row("Paid", row.paid())
                .row("Case reserves", row.caseReserves())
                .row("IBNR on the reported basis, if positive", row.ibnr())
                .row("Still to pay, on the paid basis", row.toPay())
                .row("Still to pay, less case reserves", row.shortfall());
    }

    static <T> List<Double> sums(List<T> rows, List<ToDoubleFunction<T>> amounts) {
        return amounts.stream()
                .map(amount -> rows.stream().mapToDouble(amount).sum())
                .toList();
    }
}
