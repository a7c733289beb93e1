package dev.reservewatch.report.rest;

import dev.reservewatch.formats.Names;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.runs.RunFilter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parameters that pick runs and methods. */
public final class RunParameters {
    private RunParameters() {}

    public static RunFilter filter(@Nullable String segment, @Nullable String valuation, @Nullable String revision) {
        return filter(segment, valuation, revision, null);
    }

    public static RunFilter filter(
            @Nullable String segment, @Nullable String valuation, @Nullable String revision, @Nullable String at) {
        boolean all = "all".equals(revision);
        return new RunFilter(
                Parameters.optional("segment", segment, Names::segment).orElse(null),
                Parameters.date("valuation", valuation).orElse(null),
                all ? null : Parameters.positive("revision", revision).orElse(null),
                all,
                Parameters.instant("at", at).orElse(null));
    }

    public static Optional<String> method(@Nullable String name) {
        return Parameters.optional("method", name, given -> Names.method(given).name());
    }
}
