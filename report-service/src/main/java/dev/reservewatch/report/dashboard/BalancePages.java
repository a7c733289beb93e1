package dev.reservewatch.report.dashboard;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.Entry;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.balance.Balances;
import dev.reservewatch.report.balance.BookBalance;
import dev.reservewatch.report.book.Label;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.rest.BalanceParameters;
import dev.reservewatch.report.tables.Panel;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The whole liability. */
@Path("/balance")
@Blocking
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class BalancePages {
    private final Balances balances;
    private final SegmentStore book;

    /** What was asked for, as the form shows it again, with the choices. */
    public record Form(
            String valuation,
            String currency,
            String method,
            String tag,
            List<String> currencies,
            List<String> methods,
            List<String> tags) {}

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance balance(Form form, @Nullable Balance balance, String refusal, List<Card> cards);
    }

    BalancePages(Balances balances, SegmentStore book) {
        this.balances = balances;
        this.book = book;
    }

    /** Unless another is asked for, it is in the currency that most segments have. */
    @GET
    @Operation(hidden = true)
    public TemplateInstance balance(@BeanParam BalanceParameters parameters) {
        Balances.Query asked = parameters.query(2);
        List<String> currencies = book.currencies();
        Balances.Query query = new Balances.Query(
                asked.valuation(),
                asked.method(),
                asked.currency() != null || currencies.isEmpty() ? asked.currency() : currencies.get(0),
                asked.label(),
                asked.decimals());
        Outcome<BookBalance> outcome = book.names(query.label()).isEmpty()
                ? Outcome.declined("No segment has a run yet.")
                : balances.of(query);
        Form form = new Form(
                outcome.map(made -> made.balance().valuation().toString())
                        .optional()
                        .orElse(Objects.toString(query.valuation(), "")),
                requireNonNullElse(query.currency(), ""),
                query.method(),
                Objects.toString(query.label(), ""),
                currencies,
                Methods.names(),
                book.labels().keySet().stream()
                        .filter(label ->
                                !Set.of(Assumptions.VIEW, Assumptions.COMPONENT).contains(label.key()))
                        .map(Label::toString)
                        .toList());
        return Templates.balance(
                form,
                outcome.map(BookBalance::balance).optional().orElse(null),
                outcome.whyDeclined(),
                outcome.map(made -> cards(made, form)).optional().orElse(List.of()));
    }

    private static List<Card> cards(BookBalance made, Form form) {
        String download = Api.ROOT + "/balance?format=csv&decimals=2&valuation=" + form.valuation + "&method="
                + form.method + "&currency=" + Api.encode(form.currency) + "&tag=" + Api.encode(form.tag) + "&table=";
        Set<Object> absent = Stream.concat(made.stale().stream(), made.missing().stream())
                .map(BookBalance.Absent::segment)
                .collect(toSet());
        Set<Object> counted =
                made.balance().entries().stream().map(Entry::segment).collect(toSet());
        Card.Links links = (column, row) -> {
            Object segment = row.get("segment");
            return !column.name().equals("segment") || !(absent.contains(segment) || counted.contains(segment))
                    ? null
                    : "/segment?name=" + Api.encode(String.valueOf(segment))
                            + (absent.contains(segment)
                                    ? ""
                                    : "&valuation=" + form.valuation + "&method=" + form.method);
        };
        return made.tables().stream()
                .filter(sheet -> !sheet.rows().isEmpty())
                .map(sheet -> Card.of(Panel.of(sheet), download + sheet.id(), links))
                .toList();
    }
}
