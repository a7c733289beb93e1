package dev.reservewatch.close;

import dev.reservewatch.close.balance.Side;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Balanced entries, by class, for each part of the whole liability. What is ceded is an asset. */
final class WholeJournal {
    private final Close close;
    private final Ledger ledger;
    private final Sheet.Builder sheet = Sheet.titled("Journal")
            .text("date", "class", "account", "description")
            .amounts("debit", "credit");
    private final Totals totals = new Totals(2);

    private WholeJournal(Close close) {
        this.close = close;
        this.ledger = new Ledger(close.request().accounts());
    }

    static Sheet of(Close close, WholeBook book) {
        WholeJournal journal = new WholeJournal(close);
        WholeBook.Opening opening = book.ledger();
        String since = close.request().supersedes() != null
                ? " since the superseded close"
                : opening.balance().entries().isEmpty()
                        ? ", from nothing"
                        : " since " + opening.balance().valuation();
        new Changes(opening, book.closing(), close.request()).byAccount().forEach((account, change) -> {
            String expense = Ledger.expense(account.side(), account.item());
            journal.enter(account, expense, expense + since, change.movement());
            journal.enter(account, Ledger.EXCHANGE, "Exchange difference" + since, change.exchange());
        });
        if (!opening.recorded()) {
            journal.sheet.note(WholeBook.FIRST_JOURNAL);
        }
        return journal.sheet
                .row(Sheet.TOTAL, null, null, null, journal.totals.sums())
                .build();
    }

    /** A later close that stands has brought the ledger to its own position already. */
    private void enter(Changes.Account account, String against, String description, BigDecimal change) {
        BigDecimal cost = account.side() == Side.GROSS ? change : change.negate();
        List<String> accounts =
                List.of(ledger.named(against), ledger.named(Ledger.balance(account.side(), account.item())));
        post(close.accountingDate(), account, accounts, description, cost);
        close.segments().stream()
                .flatMap(segment -> Stream.ofNullable(segment.next()))
                .min(Comparator.comparing(SegmentClose.Next::valuation))
                .ifPresent(next -> post(
                        next.accountingDate(),
                        account,
                        accounts,
                        "Reversed, as the close at " + next.valuation() + " has it: " + description,
                        cost.negate()));
    }

    private void post(
            LocalDate date, Changes.Account account, List<String> accounts, String description, BigDecimal cost) {
        BigDecimal zero = close.request().round(BigDecimal.ZERO);
        if (cost.signum() != 0) {
            int debited = cost.signum() > 0 ? 0 : 1;
            sheet.row(
                    date,
                    account.reservingClass(),
                    accounts.get(debited),
                    description,
                    totals.add(List.of(cost.abs(), zero)));
            sheet.row(
                    date,
                    account.reservingClass(),
                    accounts.get(1 - debited),
                    description,
                    totals.add(List.of(zero, cost.abs())));
        }
    }
}
