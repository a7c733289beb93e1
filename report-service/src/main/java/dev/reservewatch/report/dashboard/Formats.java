package dev.reservewatch.report.dashboard;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.alerts.Alert;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.tables.AlertTables;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How figures and links are written on a page. */
@TemplateExtension(namespace = "fmt")
final class Formats {
    private Formats() {}

    static String amount(@Nullable Number value) {
        return value == null
                ? "–"
                : String.format(Locale.ROOT, "%,d", Math.round(value.doubleValue()))
                        .replace('-', '−');
    }

    /** A chance in whole percent. One that is not certain is never shown as if it were. */
    static String chance(double chance) {
        return chance < 0.005 ? "<1%" : chance >= 0.995 ? ">99%" : Math.round(100 * chance) + "%";
    }

    static String count(Number count, String noun) {
        return amount(count) + " " + noun + (count.longValue() == 1 ? "" : "s");
    }

    static String signed(@Nullable Number value) {
        return (value != null && value.doubleValue() >= 0.5 ? "+" : "") + amount(value);
    }

    static String exact(BigDecimal value) {
        return Sheet.Kind.AMOUNT.show(value).replace('-', '−');
    }

    static String moment(Instant at) {
        return at.toString().substring(0, 16).replace('T', ' ') + " UTC";
    }

    /** Text made safe for one part of a URL. */
    static String url(String text) {
        return Api.encode(text);
    }

    static String money(@Nullable String currency, int units) {
        return new Money(currency, units).label();
    }

    static String label(Enum<?> constant) {
        return Labels.of(constant);
    }

    static String words(Enum<?> constant) {
        return Labels.words(constant);
    }

    /** The part of a segment's page that shows the cause of an alert. */
    static String tab(Alert alert) {
        return Labels.of(AlertTables.tabOf(Labels.parse(Rule.class, alert.rule())));
    }
}
