package dev.reservewatch.report.rest;

import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.rates.ExchangeRate;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.balance.Balances;
import dev.reservewatch.report.book.Label;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** Which balance to give. */
public class BalanceParameters {
    @QueryParam("valuation")
    @Nullable
    String valuation;

    @QueryParam("currency")
    @Nullable
    String currency;

    @QueryParam("method")
    @Nullable
    String method;

    @QueryParam("tag")
    @Nullable
    String tag;

    /** Each origin's amounts are rounded to those decimals, as in a close. */
    public Balances.Query query(int decimals) {
        return new Balances.Query(
                Parameters.date("valuation", valuation).orElse(null),
                RunParameters.method(method).orElse(Selected.NAME),
                Parameters.optional("currency", currency, ExchangeRate::code).orElse(null),
                Parameters.optional("tag", tag, Label::parse).orElse(null),
                decimals);
    }
}
