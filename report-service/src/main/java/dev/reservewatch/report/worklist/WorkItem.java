package dev.reservewatch.report.worklist;

import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.runs.RunKey;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A segment's latest run, as the list of reviews has it.
 *
 * @param development of prior years since the previous valuation, if it can be told
 * @param alerts at this valuation, acknowledged or not
 * @param review of this run, or else of an earlier revision of it
 */
public record WorkItem(
        RunKey run,
        Money money,
        Status status,
        double atStake,
        @Nullable Double unpaid,
        @Nullable Double development,
        int alerts,
        @Nullable RunReview review) {
    /** Of the previous unpaid. A segment whose prior years moved by more did not run as expected. */
    static final double EXPECTED_DEVELOPMENT = 0.05;

    /** Where it stands. */
    public enum Status {
        TO_REVIEW,
        AS_EXPECTED,
        REVIEWED
    }

    /** Why it is to be reviewed; or else empty. */
    public String why() {
        if (status != Status.TO_REVIEW) {
            return "";
        }
        if (review != null) {
            return "Revised since " + review.by() + " reviewed revision " + review.revision() + ".";
        }
        if (alerts > 0) {
            return "It has " + alerts + (alerts == 1 ? " alert." : " alerts.");
        }
        return development == null
                ? "There is no earlier selection to hold it against."
                : "Prior years moved by over " + Math.round(100 * EXPECTED_DEVELOPMENT) + "% of the previous unpaid.";
    }

    public static Sheet sheet(List<WorkItem> items) {
        Sheet.Builder sheet = Sheet.titled("Reviews")
                .text("segment", "valuation")
                .counts("revision")
                .text("status", "currency")
                .counts("units")
                .amounts("at_stake", "unpaid", "prior_year_development")
                .counts("alerts")
                .text("reason", "reviewed_by", "reviewed_at", "comment");
        for (WorkItem item : items) {
            RunReview own = item.status == Status.REVIEWED ? item.review : null;
            sheet.row(
                    item.run.segment(),
                    item.run.valuation(),
                    item.run.revision(),
                    item.status,
                    item.money.currency(),
                    item.money.units(),
                    item.atStake,
                    item.unpaid,
                    item.development,
                    item.alerts,
                    item.why(),
                    own == null ? Collections.nCopies(3, null) : List.of(own.by(), own.at(), own.comment()));
        }
        return sheet.build();
    }
}
