package dev.reservewatch.report.rest;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.View;
import dev.reservewatch.actuarial.liability.JointErrors;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.BalanceTables;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.balance.Balances;
import dev.reservewatch.report.balance.BookBalance;
import dev.reservewatch.report.balance.JointErrorTables;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.trail.RecordedSubmissionStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Balance")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class BalanceResource {
    /** Enough that its totals agree with the indications, which are not rounded. */
    private static final int DECIMALS = 6;

    private final Balances balances;
    private final RecordedSubmissionStore submissions;
    private final RunStore runs;

    /**
     * The whole liability. Gross, ceded and net are the total unpaid: undiscounted, and with no margin.
     *
     * @param complete whether no segment is stale or missing
     */
    public record Reply(
            LocalDate valuation,
            @Nullable String currency,
            int units,
            String method,
            BigDecimal gross,
            BigDecimal ceded,
            BigDecimal net,
            boolean complete,
            List<BookBalance.Absent> stale,
            List<BookBalance.Absent> missing,
            List<Balance.Remark> remarks,
            Map<String, BigDecimal> rates,
            List<Map<String, @Nullable Object>> lines,
            List<Map<String, @Nullable Object>> classes,
            List<Map<String, @Nullable Object>> segments,
            List<Map<String, @Nullable Object>> differences,
            List<Map<String, @Nullable Object>> confidence) {}

    BalanceResource(Balances balances, RecordedSubmissionStore submissions, RunStore runs) {
        this.balances = balances;
        this.submissions = submissions;
        this.runs = runs;
    }

    @GET
    @Path("balance")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            summary = "The whole liability: gross, ceded and net, by class and by segment",
            description =
                    "As CSV it is one table: balance-by-class, or the one that table names. With decimals, each origin is rounded as in a close.")
    @APIResponse(responseCode = "200", description = "It names the segments that are stale or missing.")
    @APIResponse(responseCode = "409", description = "An exchange rate is missing. Problem details name it.")
    public Response balance(
            @BeanParam BalanceParameters parameters,
            @QueryParam("decimals") @Nullable String decimals,
            @QueryParam("table") @Nullable String table,
            @QueryParam("format") @Nullable String format,
            @Context HttpHeaders headers) {
        if (decimals != null && !decimals.matches("[0-8]")) {
            throw new BadInputException(null, "decimals", "expected a number from 0 to 8");
        }
        Outcome<BookBalance> outcome =
                balances.of(parameters.query(decimals == null ? DECIMALS : Integer.parseInt(decimals)));
        BookBalance book = outcome.optional().orElseThrow(() -> Api.conflict(outcome.whyDeclined()));
        if (table == null && !Api.wantsCsv(format, headers)) {
            return Response.ok(reply(book), MediaType.APPLICATION_JSON).build();
        }
        String id = requireNonNullElse(table, "balance-by-class");
        return Api.table(
                book.tables().stream()
                        .filter(sheet -> sheet.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> Api.notFound("there is no table " + Problem.quote(id))),
                format,
                headers);
    }

    private static Reply reply(BookBalance book) {
        Balance balance = book.balance();
        List<BigDecimal> unpaid = balance.unpaid().columns(balance.decimals());
        List<Map<String, @Nullable Object>> classes = new ArrayList<>();
        balance.byClass().forEach((name, own) -> {
            Iterator<BigDecimal> sides =
                    own.unpaid().columns(balance.decimals()).iterator();
            Map<String, @Nullable Object> row = new LinkedHashMap<>(Map.of("class", name));
            Stream.of(View.values()).forEach(view -> row.put(Labels.of(view), sides.next()));
            row.put("lines", BalanceTables.lines(own).items());
            classes.add(row);
        });
        List<Map<String, @Nullable Object>> segments =
                BalanceTables.segments(balance).items();
        return new Reply(
                balance.valuation(),
                balance.currency(),
                balance.units(),
                book.method(),
                unpaid.get(0),
                unpaid.get(1),
                unpaid.get(2),
                book.stale().isEmpty() && book.missing().isEmpty(),
                book.stale(),
                book.missing(),
                balance.remarks(),
                balance.rates(),
                BalanceTables.lines(balance).items(),
                classes,
                segments.subList(0, segments.size() - 1),
                BalanceTables.differences(balance).items(),
                BalanceTables.confidence(balance).items());
    }

    @GET
    @Path("balance/exchange-rates")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(summary = "The exchange rates that stand, oldest first")
    public Response rates(@QueryParam("format") @Nullable String format, @Context HttpHeaders headers) {
        Sheet.Builder sheet =
                Sheet.titled("Exchange rates").text("date", "from", "to").factors("rate");
        submissions.rates().all().forEach(rate -> sheet.row(rate.date(), rate.from(), rate.to(), rate.rate()));
        return Api.table(sheet.build(), format, headers);
    }

    @GET
    @Path("joint-errors")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            summary = "The chain ladder's standard error for a sum of correlated segments",
            description =
                    "Give segment two or more times. The model is braun or multivariate. With table=steps, the factors and correlations by age.")
    @APIResponse(responseCode = "409", description = "The model does not suit those segments.")
    public Response jointErrors(
            @QueryParam("segment") List<String> segments,
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("basis") @Nullable String basis,
            @QueryParam("model") @Nullable String model,
            @QueryParam("jointSteps") @Nullable String jointSteps,
            @QueryParam("table") @Nullable String table,
            @QueryParam("format") @Nullable String format,
            @Context HttpHeaders headers) {
        List<String> names =
                segments.stream().map(Parameters::segment).distinct().toList();
        JointErrorTables tables = JointErrorTables.of(
                names.stream()
                        .map(name -> runs.require(RunParameters.filter(name, valuation, null)))
                        .toList(),
                Parameters.choice("basis", basis, Basis.PAID),
                Parameters.choice("model", model, JointErrors.Model.BRAUN),
                jointSteps == null
                        ? null
                        : (int) Math.min(Integer.MAX_VALUE, Parameters.position("jointSteps", jointSteps)));
        return Api.table("steps".equals(table) ? tables.steps() : tables.reserves(), format, headers);
    }
}
