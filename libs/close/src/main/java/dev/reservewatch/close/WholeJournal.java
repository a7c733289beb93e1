package dev.reservewatch.close;

import dev.reservewatch.close.balance.Side;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Balanced entries, by class, for each part of the whole liability. What is ceded is an asset. */
final class WholeJournal {
    private final Ledger ledger;
    private final Postings postings;
    private final SegmentClose.@Nullable Next next;

    private WholeJournal(Close close) {
        this.postings = new Postings(close, "class");
        this.next = close.segments().stream()
                .flatMap(segment -> Stream.ofNullable(segment.next()))
                .min(Comparator.comparing(SegmentClose.Next::valuation))
                .orElse(null);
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
        Sheet.Builder sheet = journal.postings.withTotal();
        return (opening.recorded() ? sheet : sheet.note(WholeBook.FIRST_JOURNAL)).build();
    }

    private void enter(Changes.Account account, String against, String description, BigDecimal change) {
        List<String> accounts =
                List.of(ledger.named(against), ledger.named(Ledger.balance(account.side(), account.item())));
        postings.enter(
                account.reservingClass(),
                accounts,
                description,
                account.side() == Side.GROSS ? change : change.negate(),
                next);
    }
}
