package dev.reservewatch.report.benchmarks;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.benchmark.Group;
import dev.reservewatch.actuarial.benchmark.Member;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.book.Label;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunStore;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The segments of one class or tag, each at its last run on or before a date. */
public record Peers(Label label, List<LoadedRun> runs) {

    /** Segments count by the labels that they have now. */
    public static Peers of(SegmentStore book, RunStore runs, Label label, LocalDate asOf) {
        return new Peers(
                label,
                segments(book, label).stream()
                        .flatMap(segment -> runs.lastBy(segment, asOf).stream())
                        .toList());
    }

    public static List<String> segments(SegmentStore book, Label label) {
        return Optional.ofNullable(book.labels().get(label))
                .orElseThrow(() -> Api.notFound("no segment has " + Problem.quote(label.toString())));
    }

    /** The same as the command line makes from the same cells. */
    public Outcome<Group> benchmark() {
        List<Member> members = runs.stream()
                .flatMap(run -> Member.of(
                        run.header().segment(),
                        Experience.of(run.input().cells()),
                        run.header().valuation(),
                        run.study().assumptions().units())
                        .stream())
                .toList();
        return Group.of(members, label.value(), "The segments with " + label);
    }

    /** What a benchmark would do to each one's selected unpaid. Both figures are by today's engine. */
    public Sheet effect(Benchmark benchmark) {
        Sheet.Builder sheet = Sheet.titled("Effect on the selected unpaid")
                .text("segment", "as_at", "amounts_in")
                .amounts("now", "with_benchmark", "change");
        for (LoadedRun run : runs) {
            Study study = run.input().study();
            Double now = unpaid(study);
            Double then = unpaid(study.under(study.assumptions().withBenchmark(benchmark)));
            sheet.row(
                    run.header().segment(),
                    run.header().valuation(),
                    new Money(
                                    study.assumptions().currency(),
                                    study.assumptions().units())
                            .label(),
                    now,
                    then,
                    now == null || then == null ? null : then - now);
        }
        benchmark.warning().ifPresent(sheet::note);
        return sheet.note("Nothing has been saved.").build();
    }

    private static @Nullable Double unpaid(Study study) {
        return Run.of(study, List.of(Methods.SELECTED))
                .reserves()
                .get(0)
                .total()
                .unpaid();
    }
}
