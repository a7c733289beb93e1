package dev.reservewatch.actuarial.assumptions;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.triangle.Basis;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a group of books develops, for one of them or a book like them to lean on.
 *
 * @param source where it comes from, for the reader
 * @param asOf the latest valuation that it knows of
 * @param segments how many books it was made from
 * @param originMonths the length of the origins that its ages count from; a year unless it is given
 */
public record Benchmark(
        @Nullable String name,
        @Nullable String source,
        @Nullable LocalDate asOf,
        @Nullable Integer segments,
        @Nullable Integer originMonths,
        @Nullable BenchmarkBasis paid,
        @Nullable BenchmarkBasis reported) {

    public Benchmark {
        checkWords(name, source);
        Checks.between("segments", segments, 1, 1e9);
        int months = requireNonNullElse(originMonths, 12);
        if (!Set.of(1, 3, 6, 12).contains(months)) {
            throw new IllegalArgumentException("originMonths must be 1, 3, 6 or 12, not " + months);
        }
        if (paid == null && reported == null) {
            throw new IllegalArgumentException("a benchmark needs a paid or a reported pattern");
        }
        for (BenchmarkBasis basis : Arrays.asList(paid, reported)) {
            if (basis != null && months % basis.step(months) != 0) {
                throw new IllegalArgumentException("ages that are " + basis.step(months)
                        + " months apart do not divide origins of " + months + " months");
            }
            if (basis != null && basis.cumulative(months).lastKey() < months) {
                throw new IllegalArgumentException(
                        "the ages end before an origin of " + months + " months does; give them in months, not years");
            }
        }
    }

    /** Refuses a name or a source that no benchmark could have, before the work of making one is done. */
    public static void checkWords(@Nullable String name, @Nullable String source) {
        Checks.label("name", name);
        Checks.sentence("source", source);
    }

    public Optional<BenchmarkBasis> on(Basis basis) {
        return Optional.ofNullable(basis == Basis.PAID ? paid : reported);
    }

    /** What its user must know, if a pattern of it ends too soon. */
    public Optional<String> warning() {
        return Stream.of(Basis.values())
                .flatMap(basis -> warning(basis).stream())
                .findFirst();
    }

    public Optional<String> warning(Basis basis) {
        return on(basis)
                .filter(own -> own.endsTooSoon(months()))
                .map(
                        own -> "The " + basis.label() + " pattern of " + title() + " ends at "
                                + own.cumulative(months()).lastKey()
                                + " months with no tail, while it is still developing, so reserves will be too low. Give it a tail.");
    }

    /** The length of its origins. */
    public int months() {
        return requireNonNullElse(originMonths, 12);
    }

    /** As a sentence names it. */
    public String title() {
        return name == null ? "the benchmark" : "the benchmark " + name;
    }
}
