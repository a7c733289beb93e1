package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.events.CloseApproved;

/** What a ledger is told of an approved close. */
final class ApprovalEvent {
    private ApprovalEvent() {}

    static CloseApproved of(Close close, Close.Decision decision) {
        return new CloseApproved(
                close.id(),
                close.valuation(),
                close.accountingDate(),
                close.reviewDate(),
                close.request().supersedes(),
                close.preparedBy(),
                decision.by(),
                decision.at(),
                close.currency(),
                close.units(),
                decision.chainPosition(),
                decision.chainHead(),
                close.total(Position.Held::unpaid).toPlainString(),
                close.segments().stream().map(ApprovalEvent::totals).toList());
    }

    private static CloseApproved.Segment totals(SegmentClose segment) {
        Position position = segment.position();
        return new CloseApproved.Segment(
                segment.segment(),
                segment.run(),
                segment.revision(),
                segment.method(),
                position.total(Position.Held::paid).toPlainString(),
                position.total(Position.Held::caseReserve).toPlainString(),
                position.total(Position.Held::ibnr).toPlainString(),
                position.total(Position.Held::ultimate).toPlainString());
    }
}
