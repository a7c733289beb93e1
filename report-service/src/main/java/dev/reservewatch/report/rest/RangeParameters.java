package dev.reservewatch.report.rest;

import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Percentiles;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.book.RangeRequest;
import org.jspecify.annotations.Nullable;

/** The parameters that ask for ranges. */
public final class RangeParameters {

    private RangeParameters() {}

    public static Percentiles percentiles(@Nullable String levels, @Nullable String horizon) {
        Percentiles percentiles =
                Parameters.optional("percentiles", levels, Percentiles::parse).orElse(Percentiles.NONE);
        if (percentiles.isEmpty() && horizon != null && !horizon.isEmpty()) {
            throw new BadInputException(null, "horizon", "it applies to percentiles, so give those too");
        }
        return percentiles.over(Parameters.choice("horizon", horizon, Horizon.ULTIMATE));
    }

    public static RangeRequest request(Percentiles percentiles, @Nullable String correlation) {
        return new RangeRequest(
                percentiles,
                Parameters.optional("correlation", correlation, RangeParameters::correlation)
                        .orElse(null));
    }

    private static double correlation(String text) {
        if (!text.matches("0?\\.\\d{1,9}|0|1(\\.0+)?")) {
            throw new IllegalArgumentException(Problem.quote(text) + " is not a number from 0 to 1");
        }
        return Double.parseDouble(text);
    }
}
