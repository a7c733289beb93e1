package dev.reservewatch.close;

import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Balanced entries that take the ledger from what it holds to what is closed. */
final class Journal {
    private final Close close;
    private final Postings postings;

    private Journal(Close close) {
        this.close = close;
        this.postings = new Postings(close, "segment");
    }

    static Sheet of(Close close) {
        Journal journal = new Journal(close);
        close.segments().forEach(journal::enter);
        return journal.postings
                .withTotal()
                .note(
                        "A segment with no earlier close and no booked ultimates is entered from nothing: its whole reserve.")
                .build();
    }

    private void enter(SegmentClose segment) {
        Optional<Position> before = segment.inLedger(close);
        String since = before.map(held -> " since " + opening(segment, held)).orElse(", from nothing");
        CloseRequest.Accounts accounts = close.request().accounts();
        enter(
                segment,
                before,
                Position.Held::caseReserve,
                List.of(accounts.caseExpense(), accounts.caseLiability()),
                "Change in case reserves" + since);
        enter(
                segment,
                before,
                Position.Held::ibnr,
                List.of(accounts.ibnrExpense(), accounts.ibnrLiability()),
                "Change in IBNR" + since);
    }

    private String opening(SegmentClose segment, Position held) {
        if (segment.superseded() != null) {
            return "the superseded close";
        }
        return held.valuation().equals(close.valuation())
                ? "what was booked at this date"
                : held.valuation().toString();
    }

    /** The accounts are the expense and the liability. */
    private void enter(
            SegmentClose segment,
            Optional<Position> before,
            Function<Position.Held, BigDecimal> reserve,
            List<String> accounts,
            String description) {
        BigDecimal change = segment.position()
                .total(reserve)
                .subtract(before.map(held -> held.total(reserve)).orElse(BigDecimal.ZERO));
        postings.enter(segment.segment(), accounts, description, change, segment.next());
    }
}
