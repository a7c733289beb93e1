package dev.reservewatch.standalone.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.benchmark.Group;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.formats.Names;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A book as it could have been studied at past dates, each line with a benchmark of its own if that is asked for. */
final class PastBook {

    private record Vintage(String line, LocalDate date) {}

    private final Book book;
    private final Set<String> segments;
    private final boolean withBenchmarks;
    private final Map<Vintage, Optional<Benchmark>> benchmarks = new HashMap<>();

    /** Only those segments have a part in the benchmarks. */
    PastBook(Book book, Set<String> segments, boolean withBenchmarks) {
        this.book = book;
        this.segments = Set.copyOf(segments);
        this.withBenchmarks = withBenchmarks;
    }

    /** Its class, or else the file that it came in. */
    String lineOf(String segment, LocalDate date) {
        return requireNonNullElse(
                book.assumptions().at(segment, date).reservingClass(),
                requireNonNull(book.files().get(Names.source(segment))));
    }

    Study study(String segment, LocalDate valuation) {
        Study own = book.study(segment, valuation);
        return withBenchmarks && book.sources().containsKey(segment)
                ? benchmarks
                        .computeIfAbsent(new Vintage(lineOf(segment, valuation), valuation), this::make)
                        .map(benchmark -> own.under(own.assumptions().withBenchmark(benchmark)))
                        .orElse(own)
                : own;
    }

    /** Whether a benchmark that the assumptions give it was made from losses valued after that date. */
    boolean hasHindsight(String segment, LocalDate valuation) {
        Assumptions given = book.assumptions().at(segment, valuation);
        return !withBenchmarks
                && Stream.of(given.paid(), given.reported())
                        .flatMap(basis -> Stream.ofNullable(basis.benchmark()))
                        .anyMatch(benchmark ->
                                benchmark.asOf() != null && benchmark.asOf().isAfter(valuation));
    }

    private Optional<Benchmark> make(Vintage vintage) {
        List<String> ofLine = segments.stream()
                .filter(segment -> lineOf(segment, vintage.date).equals(vintage.line))
                .toList();
        return Group.of(book.members(ofLine, vintage.date), null, null)
                .map(Group::benchmark)
                .optional();
    }
}
