package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.Item;
import dev.reservewatch.events.CloseApproved;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.platform.http.Api;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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
                close.unpaid().toPlainString(),
                close.segments().stream().map(ApprovalEvent::totals).toList(),
                close.whole() == null ? null : amounts(close.whole().closing()),
                Api.ROOT + "/closes/" + close.id(),
                null);
    }

    private static List<CloseApproved.Amount> amounts(Balance balance) {
        List<CloseApproved.Amount> amounts = new ArrayList<>();
        balance.byClass()
                .forEach((name, own) -> Stream.of(Item.values())
                        .filter(item -> !own.of(item).isZero())
                        .forEach(item -> {
                            List<String> sides = own.of(item).columns(balance.decimals()).stream()
                                    .map(BigDecimal::toPlainString)
                                    .toList();
                            amounts.add(new CloseApproved.Amount(
                                    name, Labels.of(item), sides.get(0), sides.get(1), sides.get(2)));
                        }));
        return amounts;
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
