package dev.reservewatch.close;

import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A journal's rows: a debit and a credit for each change. */
final class Postings {
    private final Close close;
    private final Sheet.Builder sheet;
    private final Totals totals = new Totals(2);

    /** The column that says what each row is for has that name. */
    Postings(Close close, String subject) {
        this.close = close;
        this.sheet = Sheet.titled("Journal")
                .text("date", subject, "account", "description")
                .amounts("debit", "credit");
    }

    /**
     * The accounts are the expense and the liability.
     *
     * @param next a later close, which has brought the ledger to its own position already
     */
    void enter(
            String subject,
            List<String> accounts,
            String description,
            BigDecimal cost,
            SegmentClose.@Nullable Next next) {
        post(close.accountingDate(), subject, accounts, description, cost);
        if (next != null) {
            post(
                    next.accountingDate(),
                    subject,
                    accounts,
                    "Reversed, as the close at " + next.valuation() + " has it: " + description,
                    cost.negate());
        }
    }

    private void post(LocalDate date, String subject, List<String> accounts, String description, BigDecimal cost) {
        BigDecimal zero = close.request().round(BigDecimal.ZERO);
        if (cost.signum() != 0) {
            int debited = cost.signum() > 0 ? 0 : 1;
            sheet.row(date, subject, accounts.get(debited), description, totals.add(List.of(cost.abs(), zero)));
            sheet.row(date, subject, accounts.get(1 - debited), description, totals.add(List.of(zero, cost.abs())));
        }
    }

    Sheet.Builder withTotal() {
        return sheet.row(Sheet.TOTAL, null, null, null, totals.sums());
    }
}
