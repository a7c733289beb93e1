package dev.reservewatch.close;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.formats.writing.Spreadsheet;
import dev.reservewatch.formats.writing.WorkbookPage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A close's exhibits as a workbook in which an auditor can follow the arithmetic. */
public final class CloseWorkbook {
    /** A workbook with more worksheets than these take is of no use to a reader. */
    private static final int MOST_PROJECTED = 100;

    private static final Map<String, String> ACROSS = Map.of(
            "unpaid",
            "+case_reserve +ibnr",
            "ultimate",
            "+paid +unpaid",
            "closing_unpaid",
            "+opening_unpaid +incurred_current_year +incurred_prior_years -paid_current_year -paid_prior_years -paid_restated",
            "all_years",
            "+current_year +prior_years",
            "net",
            "+gross -ceded");

    private CloseWorkbook() {}

    public static byte[] of(Close close, Close.@Nullable Decision decision, List<Sheet> exhibits) {
        List<WorkbookPage> pages = new ArrayList<>(List.of(WorkbookPage.of(cover(close, decision))));
        exhibits.forEach(exhibit -> pages.add(page(close, exhibit)));
        Set<String> largest = close.segments().stream()
                .sorted(Comparator.comparing((SegmentClose segment) ->
                                segment.position().total(Position.Held::unpaid).abs())
                        .reversed())
                .limit(MOST_PROJECTED)
                .map(SegmentClose::segment)
                .collect(toSet());
        for (int i = 0; i < close.segments().size(); i++) {
            SegmentClose segment = close.segments().get(i);
            for (Projected projected :
                    largest.contains(segment.segment()) ? segment.projections() : List.<Projected>of()) {
                pages.add(ProjectionPage.of(i + 1, segment, projected));
            }
        }
        return Spreadsheet.ofPages(pages);
    }

    /** Some exhibits alone. */
    public static byte[] of(Close close, List<Sheet> exhibits) {
        return Spreadsheet.ofPages(
                exhibits.stream().map(exhibit -> page(close, exhibit)).toList());
    }

    private static Sheet cover(Close close, Close.@Nullable Decision decision) {
        Sheet.Builder cover = Sheet.titled("Close")
                .text("item", "value")
                .row("Close", close.id())
                .row("Valuation date", close.valuation())
                .row("Accounting date", close.accountingDate())
                .row("Review date", close.reviewDate())
                .row("Currency", close.currency())
                .row("Units", close.units())
                .row("Prepared by", close.preparedBy())
                .row("Prepared at", close.preparedAt())
                .row("Comment", close.request().comment())
                .row("Supersedes", close.request().supersedes())
                .row(
                        "Status",
                        decision == null ? "prepared, not approved" : decision.approved() ? "approved" : "rejected");
        if (decision != null) {
            cover.row("Decided by", decision.by())
                    .row("Decided at", decision.at())
                    .row("Audit trail head", decision.chainHead());
        }
        if (close.segments().size() > MOST_PROJECTED && !close.inFirstEdition()) {
            cover.note("Only the " + MOST_PROJECTED
                    + " largest segments have worksheets of factors. The close pack has the working of all.");
        }
        return cover.build();
    }

    private static WorkbookPage page(Close close, Sheet exhibit) {
        WorkbookPage page = new WorkbookPage(exhibit.title());
        WorkbookPage.Placed table = page.add(exhibit);
        if (!close.inFirstEdition()) {
            ACROSS.forEach((column, terms) -> addAcross(table, column, terms));
            addDown(table);
        }
        return page;
    }

    private static void addAcross(WorkbookPage.Placed table, String column, String signedColumns) {
        Sheet sheet = table.sheet();
        List<String> terms = List.of(signedColumns.split(" ", -1));
        if (sheet.indexOf(column) < 0 || terms.stream().anyMatch(term -> sheet.indexOf(term.substring(1)) < 0)) {
            return;
        }
        for (int row = 0; row < sheet.rows().size(); row++) {
            StringBuilder formula = new StringBuilder();
            double result = 0;
            for (String term : terms) {
                int source = sheet.indexOf(term.substring(1));
                formula.append(term.charAt(0)).append(table.address(row, source));
                result += (term.startsWith("-") ? -1 : 1) * table.figure(row, source);
            }
            table.derive(row, sheet.indexOf(column), formula.substring(1), result);
        }
    }

    private static void addDown(WorkbookPage.Placed table) {
        List<List<@Nullable Object>> rows = table.sheet().rows();
        int last = rows.size() - 1;
        if (last < 1 || !Sheet.isTotal(rows.get(last))) {
            return;
        }
        for (int column = 0; column < table.sheet().columns().size(); column++) {
            BigDecimal sum = BigDecimal.ZERO;
            for (List<@Nullable Object> row : rows.subList(0, last)) {
                sum = row.get(column) instanceof BigDecimal amount ? sum.add(amount) : sum;
            }
            table.derive(
                    last,
                    column,
                    "SUM(" + table.address(0, column) + ":" + table.address(last - 1, column) + ")",
                    sum.doubleValue());
        }
    }
}
