package dev.reservewatch.report.alerts;

import dev.reservewatch.formats.writing.Sheet;
import java.util.List;

/** Alerts as a table. */
public final class AlertSheet {
    private AlertSheet() {}

    public static Sheet of(List<Alert> alerts) {
        Sheet.Builder sheet = Sheet.titled("Alerts")
                .text("segment", "valuation", "rule", "basis")
                .amounts("at_stake")
                .text("currency", "status", "message", "acknowledged_by", "comment");
        alerts.forEach(alert -> sheet.row(
                alert.segment(),
                alert.valuation(),
                alert.rule(),
                alert.basis(),
                alert.atStake(),
                alert.currency(),
                alert.status(),
                alert.message(),
                alert.acknowledgement() == null ? null : alert.acknowledgement().by(),
                alert.acknowledgement() == null ? null : alert.acknowledgement().comment()));
        return sheet.build();
    }
}
