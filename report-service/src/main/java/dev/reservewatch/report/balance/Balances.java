package dev.reservewatch.report.balance;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.book.Label;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.trail.RecordedSubmissionStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Values the book from its current runs and the rates that stand. */
@ApplicationScoped
@Transactional
public class Balances {
    private final SegmentStore book;
    private final RunStore runs;
    private final RecordedSubmissionStore submissions;

    /**
     * What is asked for.
     *
     * @param valuation or null for the latest of any of the segments
     * @param label that the segments must have, or null for the whole book
     */
    public record Query(
            @Nullable LocalDate valuation,
            String method,
            @Nullable String currency,
            @Nullable Label label,
            int decimals) {}

    Balances(SegmentStore book, RunStore runs, RecordedSubmissionStore submissions) {
        this.book = book;
        this.runs = runs;
        this.submissions = submissions;
    }

    /** It declines for want of a rate. */
    public Outcome<BookBalance> of(Query query) {
        List<LoadedRun> nearest = book.names(query.label).stream()
                .flatMap(name -> nearest(name, query.valuation).stream())
                .toList();
        LocalDate valuation = Optional.ofNullable(query.valuation)
                .or(() -> nearest.stream().map(run -> run.header().valuation()).max(LocalDate::compareTo))
                .filter(date -> nearest.stream()
                        .anyMatch(run -> !run.header().valuation().isAfter(date)))
                .orElseThrow(() -> Api.notFound("no segment has a run by that valuation"));
        return BookBalance.of(
                nearest,
                behind(nearest, valuation),
                layer -> nearest(layer, valuation),
                CloseRequest.forBalance(valuation, query.method, query.decimals, query.currency),
                submissions.rates());
    }

    /** The sums that allocate to some runs, with all their parts, and the losses behind their ratios. */
    private List<LoadedRun> behind(List<LoadedRun> counted, LocalDate valuation) {
        Set<String> own = counted.stream().map(run -> run.header().segment()).collect(toSet());
        Set<String> wanted = new TreeSet<>(own);
        counted.forEach(
                run -> Optional.ofNullable(run.study().assumptions().ratioTo()).ifPresent(wanted::add));
        for (String name : book.sums()) {
            nearest(name, valuation)
                    .map(run -> run.study().assumptions().sum())
                    .filter(sum ->
                            sum.allocate() != null && (own.contains(name) || !Collections.disjoint(sum.of(), wanted)))
                    .ifPresent(sum -> {
                        wanted.add(name);
                        wanted.addAll(sum.of());
                    });
        }
        return wanted.stream()
                .filter(name -> !own.contains(name))
                .flatMap(name -> nearest(name, valuation).stream())
                .toList();
    }

    private Optional<LoadedRun> nearest(String segment, @Nullable LocalDate valuation) {
        return Optional.ofNullable(valuation)
                .flatMap(date -> runs.lastBy(segment, date))
                .or(() -> runs.latest(RunFilter.current(segment)));
    }
}
